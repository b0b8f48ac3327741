"""The time that a run would take with a core for every rank, from the traces of its ranks."""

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
    """One row of a trace."""

    phase: str
    before_ns: int
    share_ns: int
    messages: int
    sent_bytes: int
    received_bytes: int
    thread_ns: int
    process_ns: int

    @property
    def work(self) -> float:
        return NANOSECOND * (self.before_ns + self.share_ns)

    @property
    def background(self) -> float:
        """The time so far of the process's other threads."""
        return NANOSECOND * (self.process_ns - self.thread_ns)

    def passing(self, network: Network) -> float:
        if self.messages == 0:
            return 0
        wire = max(self.sent_bytes, self.received_bytes) / network.bandwidth
        copies = (self.sent_bytes + self.received_bytes) / MEMORY_BYTES_PER_SECOND
        return self.messages * network.latency + wire + copies


@dataclass
class CriticalPath:
    parts: dict[str, float]
    background: float
    jitter: float

    @property
    def seconds(self) -> float:
        return sum(self.parts.values())

    @property
    def on_one_core(self) -> float:
        return self.seconds + self.background


def read(file: Path) -> list[Collective]:
    with file.open(newline="", encoding="ascii") as text:
        return [Collective(row[0], *map(int, row[1:])) for row in list(csv.reader(text))[1:]]


def of(files: list[Path], network: Network) -> CriticalPath:
    """Every collective counts as a barrier. A phase includes the work that all ranks repeat before it.

    Collectives at one place in the step are summed before the slowest rank is chosen. Choosing it for each
    collective adds the jitter, most of which comes from ranks that share a core while they are traced.
    """
    traces = [read(file) for file in files]
    collectives = list(zip(*traces))
    phases = [ranks[0].phase for ranks in collectives]
    places = defaultdict(list)
    for before, after, ranks in zip(phases, [*phases[2:], ""], collectives[1:]):
        places[before, ranks[0].phase, after].append([rank.work for rank in ranks])
    parts = dict.fromkeys(["Start", *PARTS.values(), "Messages", "Closing files"], 0.0)
    for (_, phase, _), visits in places.items():
        parts[PARTS[phase]] += max(map(sum, zip(*visits)))
    jitter = sum(max(visit) for visits in places.values() for visit in visits) - sum(parts.values())
    parts["Start"] = max(NANOSECOND * trace[0].process_ns for trace in traces)
    parts["Messages"] = sum(max(rank.passing(network) for rank in ranks) for ranks in collectives[1:])
    # The last collective waits for rank 0's files.
    parts["Closing files"] = max(0, traces[0][-1].background - traces[0][-2].background)
    return CriticalPath(parts, max(trace[-2].background - trace[0].background for trace in traces), max(0, jitter))
