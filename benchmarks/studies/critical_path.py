"""The time that a run would take with a core for every worker, from the traces of its ranks."""

from __future__ import annotations

import csv
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

NANOSECOND = 1e-9
MEMORY_BYTES_PER_SECOND = 10e9  # Every message is copied out of Java's heap and back into it.
PARTS = {
    "model": "Initial model",
    "background": "Background",
    "orbits": "Orbit averages",
    "assembly": "Assembly",
    "henyey": "Henyey",
    "density": "Density",
    "poisson": "Poisson",
    "mixing": "Mixing",
    "diagnostics": "Diagnostics",
    "control": "Control",
}


class Network(NamedTuple):
    latency: float
    bandwidth: float


class Collective(NamedTuple):
    """One row of a trace. The first two times are those that the rank's workers would take."""

    phase: str
    before_ns: int
    share_ns: int
    messages: int
    sent_bytes: int
    received_bytes: int
    thread_ns: int
    process_ns: int
    wall_ns: int

    @property
    def work(self) -> float:
        return NANOSECOND * (self.before_ns + self.share_ns)

    @property
    def background(self) -> float:
        """The time so far of the process's other threads."""
        return NANOSECOND * (self.process_ns - self.thread_ns)

    @property
    def stalled(self) -> float:
        """How long the rank's thread has so far not been running."""
        return NANOSECOND * (self.wall_ns - self.thread_ns)

    def passing(self, network: Network) -> float:
        if self.messages == 0:
            return 0
        wire = max(self.sent_bytes, self.received_bytes) / network.bandwidth
        copies = (self.sent_bytes + self.received_bytes) / MEMORY_BYTES_PER_SECOND
        return self.messages * network.latency + wire + copies


@dataclass
class CriticalPath:
    parts: dict[str, float]
    jitter: float

    @property
    def seconds(self) -> float:
        return sum(self.parts.values())


def read(file: Path) -> list[Collective]:
    with file.open(newline="", encoding="ascii") as text:
        return [Collective(row[0], *map(int, row[1:])) for row in list(csv.reader(text))[1:]]


def of(files: list[Path], lone: Path, threads: int, network: Network, share: float) -> CriticalPath:
    """The path of a run, of which a share was traced. The rest goes at the pace of the trace's second half.

    `lone` is the trace of one rank with as many threads.
    """
    traces = [read(file) for file in files]
    alone = read(lone)
    start = max(NANOSECOND * trace[0].process_ns for trace in traces) / min(threads, 2)
    traced = between(traces, alone[:-1], threads, network)
    parts = {"Start": max(start, NANOSECOND * alone[0].wall_ns) if threads > 1 else start, **traced.parts}
    if share < 1:
        warm = between([second_half(trace) for trace in traces], second_half(alone), threads, network)
        for name, seconds in warm.parts.items():
            parts[name] += 2 * seconds * (1 / share - 1)
    # The last collective waits for rank 0's files.
    parts["Closing files"] = NANOSECOND * (alone[-1].wall_ns - alone[-2].wall_ns)
    return CriticalPath(parts, traced.jitter / share)


def second_half(trace: list[Collective]) -> list[Collective]:
    """Counted in orbit averages, and without the last snapshot."""
    averages = [row for row, collective in enumerate(trace) if collective.phase == "orbits"]
    return trace[averages[(len(averages) - 1) // 2] : averages[-1] + 1]


def between(traces: list[list[Collective]], alone: list[Collective], threads: int, network: Network) -> CriticalPath:
    """From the first collective to the last. Each counts as a barrier, and includes the work that all ranks repeat before it.

    Collectives at one place in the step are summed before the slowest rank is chosen. Choosing it for each
    collective adds the jitter, most of which comes from ranks that share a core while they are traced.

    The rank that ran alone had a core to itself, so it stalled only for collections and for compilations that it
    had to await. Those stop every worker. What else the compiler does is spread over the rank's cores.
    """
    collectives = list(zip(*traces))
    phases = [ranks[0].phase for ranks in collectives]
    places = defaultdict(list)
    for before, after, ranks in zip(phases, [*phases[2:], ""], collectives[1:]):
        places[before, ranks[0].phase, after].append([rank.work for rank in ranks])
    parts = dict.fromkeys(PARTS.values(), 0.0)
    for (_, phase, _), visits in places.items():
        parts[PARTS[phase]] += max(map(sum, zip(*visits)))
    jitter = sum(max(visit) for visits in places.values() for visit in visits) - sum(parts.values())
    parts["Messages"] = sum(max(rank.passing(network) for rank in ranks) for ranks in collectives[1:])
    stalls = max(0, alone[-1].stalled - alone[0].stalled)
    parts["Collections and awaited compilation"] = stalls
    parts["Other compilation, and files"] = max(0, alone[-1].background - alone[0].background - stalls) / threads
    return CriticalPath(parts, max(0, jitter))
