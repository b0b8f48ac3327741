"""Isolated clusters of equal masses, through core bounce, against direct N-body runs."""

from __future__ import annotations

import math
import statistics

from . import runs, tables, tracks
from .tables import rounded
from .validation import REFERENCE, Array, Study

ROTATIONS = (0.0, 0.6)
TIMES = (100, 200, 300, 400, 480)
FRACTIONS = {"r10": 0.1, "r50": 0.5, "r75": 0.75}
CLUSTER: runs.Settings = {"tide.boundary": "isolated", "cluster.stars": 1000, "stop.time_trh": 23}
CHOICES: dict[str, runs.Settings] = {"defaults": {}, "paper": {**runs.PAPER, "binaries.heating": True}}


class Evolution:
    """One of our runs, in Hénon units."""

    def __init__(self, study: Study, omega0: float, choice: str) -> None:
        name = f"nbody-isolated-{omega0:g}-{choice}"
        study.run(name, {**CLUSTER, **CHOICES[choice], "model.omega0": omega0})
        settings = study.runner.settings(name)
        stars = settings["cluster.stars"]
        t0 = stars / (16 * math.pi**2 * math.log(settings["cluster.coulomb_factor"] * stars))
        self.history = study.history(name)
        self.virial_radius = -1 / (4 * self.history["energy"][0])
        self.time: Array = self.history["time"] * t0 / self.virial_radius**1.5

    def heating_time(self) -> float | None:
        """When binaries have added a tenth of the initial binding energy."""
        heat = self.history["heating_energy"] - self.history.get("lost_energy_by_ejection", 0)
        return tracks.interpolate(heat / -self.history["energy"][0], self.time, 0.1)

    def lost(self, time: float) -> float | None:
        return tracks.interpolate(self.time, 100 * self.history["lost_mass"], time)

    def radius(self, fraction: float, time: float) -> float | None:
        column = list(self.history["lagrange_fractions"]).index(fraction)
        return tracks.interpolate(self.time, self.history["shell_radii"][:, column] / self.virial_radius, time)


def isolated_nbody(study: Study) -> None:
    ours = {(omega0, choice): Evolution(study, omega0, choice) for omega0 in ROTATIONS for choice in CHOICES}
    study.report.add("## Isolated N-body runs", "When binaries have added a tenth of the energy, in Hénon units.")
    study.report.table(
        ["ω0", "N-body", "Ours", "With the paper's physics"],
        [
            [f"{omega0:g}", their_heating_time(omega0), *(rounded(ours[omega0, c].heating_time(), 3) for c in CHOICES)]
            for omega0 in ROTATIONS
        ],
    )
    study.report.add("Lagrange radii and mass lost, and the N-body values in brackets.")
    study.report.table(
        ["ω0", "t", *(f"{100 * fraction:g} %" for fraction in FRACTIONS.values()), "Lost, %"],
        [
            radii(row, ours[float(row["omega0"]), "defaults"])
            for row in tables.read(REFERENCE / "nbody-isolated-radii.csv")
            if float(row["t"]) in TIMES
        ],
    )


def their_heating_time(omega0: float) -> str:
    rows = tables.read(REFERENCE / "nbody-isolated-heating.csv")
    times = [float(row["t_heat"]) for row in rows if float(row["omega0"]) == omega0]
    return f"{statistics.mean(times):.0f} ± {statistics.stdev(times) / math.sqrt(len(times)):.0f}"


def radii(theirs: dict[str, str], ours: Evolution) -> list[str]:
    cells = [
        f"{rounded(ours.radius(fraction, float(theirs['t'])), 3)}"
        f" ({float(theirs[name]):.3g} ± {float(theirs[name + '_se']):.1g})"
        for name, fraction in FRACTIONS.items()
    ]
    lost = f"{rounded(ours.lost(float(theirs['t'])), 2)} ({100 * (1 - float(theirs['mass'])):.1f})"
    return [theirs["omega0"], theirs["t"], *cells, lost]
