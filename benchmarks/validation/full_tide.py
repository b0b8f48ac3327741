"""Clusters of each spin on circular, eccentric and shocked orbits, against runs that follow every star in the tide."""

from __future__ import annotations

import math
from typing import Dict, NamedTuple

import numpy

from studies import runs
from studies.runs import Outcome

from . import discs, henon, page
from .bounds import Figure, at_most, excess, percent, within, worst
from .shells import Shells
from .study import Findings, Study, at_mass, reference

Row = Dict[str, str]

CALIBRATING = ("retrograde_f1_n4096", "retrograde_f1_e0.6_n4096")
AT_REST = ("none_f1_n4096", "none_f1_n32768", "none_f1_e0.6_n4096")
# By how much the Monte Carlo runs outlast direct ones.
SLOWNESS = {"direct": 1.0, "monte-carlo": 1.06}
# In Hénon units, by ω0.
HALF_MASS_RADII = {"0": 0.804, "0.6": 0.847}
# For each error: its heading, its aim, how many tests are known to miss that, and the bound on the worst.
AIMS = {
    "t90": ("Time to 90 %", 0.15, 1, 0.22),
    "t80": ("Time to 80 %", 0.15, 1, 0.18),
    "jz": ("Jz", 0.15, 0, 0.15),
    "density": ("Density to r_J", 0.3, 3, 0.46),
    "sigma_theta": ("σ_θ at 0.75 r_J", 0.1, 17, 0.3),
}


class Case(NamedTuple):
    """A reference run with its shells, and our run."""

    row: Row
    shells: list[Row]
    run: Outcome

    def track(self) -> dict[str, runs.Array]:
        return {
            "t": henon.times(self.run),
            "mass": self.run.history["mass"],
            "jz": self.run.history["angular_momentum"] / henon.length(self.run) ** 0.5,
        }

    def ratios(self, name: str, time: float) -> tuple[runs.Array, runs.Array]:
        """The middles of the shells in Jacobi radii, and our value in each over theirs."""
        length = henon.length(self.run)
        ours = Shells(self.run.run.snapshots[1 + moments(self.shells).index(time)], members=False)
        theirs = [shell for shell in self.shells if float(shell["t"]) == time]
        ends = numpy.array([[float(shell["r_in"]), float(shell["r_out"])] for shell in theirs])
        values = numpy.array([ours.within(*(length * pair))[name] for pair in ends])
        values *= length ** (3 if name == "density" else 0.5)
        middles = numpy.sqrt(ends.prod(axis=1)) / float(theirs[0]["rj"])
        return middles, values / [float(shell[name]) for shell in theirs]

    def gap(self, name: str, radius: float, inside_too: bool = False) -> float:
        """The worst error at so many Jacobi radii, over both moments. It is unknown if the run ended before them."""
        if len(self.run.run.snapshots) < len(moments(self.shells)) + 2:
            return math.nan
        gaps: list[float] = []
        for time in moments(self.shells):
            middles, ratios = self.ratios(name, time)
            gaps.append(float(numpy.interp(math.log(radius), numpy.log(middles), ratios)) - 1)
            gaps.extend(ratios[middles < radius] - 1 if inside_too else [])
        return worst(gaps)

    def errors(self) -> dict[str, float]:
        track, row = self.track(), self.row
        errors = {
            f"t{left}": excess(at_mass(track, left / 100, "t"), float(row[f"t{left}"]) / SLOWNESS[row["code"]])
            for left in (90, 80)
            if row[f"t{left}"]
        }
        if row["tilt"]:
            errors["jz"] = excess(at_mass(track, float(row["mass"]), "jz"), float(row["jz"]))
        return {**errors, "density": self.gap("density", 1, True), "sigma_theta": self.gap("sigma_theta", 0.75)}


def moments(shells: list[Row]) -> list[float]:
    return sorted({float(shell["t"]) for shell in shells})


def model(study: Study, row: Row, shells: list[Row]) -> runs.Settings:
    stars = int(row["n"])
    relaxation = 0.138 * stars * HALF_MASS_RADII[row["omega0"]] ** 1.5 / math.log(0.11 * stars)
    end = 1.3 * max(float(row["end"]), *moments(shells))
    settings: runs.Settings = {
        "preset": "idealised",
        "model.omega0": float(row["omega0"]),
        "cluster.mass_msun": stars,
        "tide.filling": float(row["filling"]),
        "galaxy.spin_tilt": float(row["tilt"]) if row["tilt"] else None,
        "stop.time_trh": end / relaxation,
        "stop.mass_fraction": 0.4,
        "output.snapshot_times_trh": [time / relaxation for time in moments(shells)],
    }
    if row["disc"]:
        return {**settings, **discs.galaxy(study.runner.out, row["disc"], float(row["height_pc"]))}
    return {**settings, "galaxy.radius_kpc": 8, "galaxy.eccentricity": float(row["eccentricity"])}


def evolve(study: Study, title: str, rows: list[Row]) -> list[Case]:
    known = reference("full-tide-shells")
    shells = [[shell for shell in known if shell["case"] == row["case"]] for row in rows]
    models = {f"{title}-{row['case']}": model(study, row, own) for row, own in zip(rows, shells)}
    return [Case(*parts) for parts in zip(rows, shells, study.run_each(title, models))]


def coherence_calibration(study: Study) -> Findings:
    """A longer time keeps too much Jz in the first run, and a shorter one loses mass too soon in the second."""
    circular, eccentric = evolve(study, "coherence", [r for r in reference("full-tide") if r["case"] in CALIBRATING])
    return Findings(
        [
            within("Jz on the circle", circular.errors()["jz"], 0.15),
            within("Time to 90 % with e = 0.6", eccentric.errors()["t90"], 0.15),
        ]
    )


def full_tide(study: Study) -> Findings:
    cases = evolve(study, "full-tide", [row for row in reference("full-tide") if row["case"] not in CALIBRATING])
    errors = [case.errors() for case in cases]
    rows = [
        [f"`{case.row['case']}`", *(percent(own.get(name, math.nan)) for name in AIMS)]
        for case, own in zip(cases, errors)
    ]
    figures: list[Figure] = []
    for name, (heading, aim, misses, limit) in AIMS.items():
        known = [own[name] for own in errors if name in own]
        missed = sum(abs(error) > aim for error in known)
        figures.append(at_most(f"{heading}: of {len(known)}, beyond {aim * 100:g} %", missed, misses))
        figures.append(within(f"{heading}: worst", worst(known), limit))
    return Findings(figures, [page.table(["Run", *(aim[0] for aim in AIMS.values())], rows)])


def tidal_spin_up(study: Study) -> Findings:
    cases = evolve(study, "spin-up", [{**r, "tilt": "0"} for r in reference("full-tide") if r["case"] in AT_REST])
    figures = []
    for case in cases:
        track, name = case.track(), f"`{case.row['case']}`"
        times = numpy.linspace(0, at_mass(track, float(case.row["mass"]), "t"), 11)[1:]
        mean = float(numpy.interp(times, track["t"], track["jz"]).mean())
        figures.append(within(f"Mean Jz, {name}", excess(mean, float(case.row["jz"])), 0.35))
        figures.append(within(f"Rotation at 0.75 r_J, {name}", case.gap("vphi_orbit", 0.75), 0.53))
    return Findings(figures)
