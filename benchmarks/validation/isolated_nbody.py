"""Isolated clusters of equal masses, through core bounce, against direct N-body runs."""

from __future__ import annotations

import math
import statistics

from studies import runs
from studies.runs import Outcome

from . import henon, page
from .bounds import Figure, between, excess, plain, unsigned_percent, within, worst
from .study import Findings, Study, at, reference

ROTATIONS = (0.0, 0.6)
CLUSTER: runs.Settings = {"tide.boundary": "isolated", "cluster.stars": 1000, "stop.time_trh": 23}
CHOICES: dict[str, runs.Settings] = {"defaults": {}, "paper": {**runs.PAPER, "binaries.heating": True}}
LAST_TIME = 480


def heating_time(run: Outcome) -> float:
    """When binaries have added a tenth of the initial binding energy."""
    heat = run.history["heating_energy"] - run.history.get("lost_energy_by_ejection", 0)
    return at(heat / -run.history["energy"][0], henon.times(run), 0.1)


def against_their_heating(omega0: float, run: Outcome) -> Figure:
    """Within two standard errors of their mean."""
    times = [float(row["t_heat"]) for row in reference("nbody-isolated-heating") if float(row["omega0"]) == omega0]
    mean, error = statistics.mean(times), statistics.stdev(times) / math.sqrt(len(times))
    return between(f"Heating time, ω0 = {omega0:g}", heating_time(run), mean - 2 * error, mean + 2 * error)


def half_mass_radius(run: Outcome, time: float) -> float:
    """Of the initial mass."""
    column = list(run.history["lagrange_fractions"]).index(0.5)
    return at(henon.times(run), run.history["shell_radii"][:, column] / henon.length(run), time)


def isolated_nbody(study: Study) -> Findings:
    def evolve(omega0: float, choice: str) -> Outcome:
        return study.run(f"nbody-isolated-{omega0:g}-{choice}", {**CLUSTER, **CHOICES[choice], "model.omega0": omega0})

    ours = {omega0: evolve(omega0, "defaults") for omega0 in ROTATIONS}
    gaps, rows = [], []
    for theirs in reference("nbody-isolated-radii"):
        omega0, time = float(theirs["omega0"]), float(theirs["t"])
        if omega0 in ours and 0 < time <= LAST_TIME:
            gaps.append(excess(half_mass_radius(ours[omega0], time), float(theirs["r50"])))
        if omega0 in ours and time == LAST_TIME:
            lost = at(henon.times(ours[omega0]), ours[omega0].history["lost_mass"], time)
            losses = map(unsigned_percent, (lost, 1 - float(theirs["mass"])))
            rows.append([plain(omega0), plain(heating_time(evolve(omega0, "paper"))), *losses])
    header = ["ω0", "Heating time with the paper's physics", f"Mass lost by t = {LAST_TIME}", "N-body"]
    heating = [against_their_heating(omega0, run) for omega0, run in ours.items()]
    return Findings([*heating, within("Half-mass radius", worst(gaps), 0.175)], [page.table(header, rows)])
