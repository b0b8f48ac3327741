"""Clusters in a tide against direct N-body runs, with equal masses and with stars that evolve."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Dict

from . import runs, tables, tracks
from .tables import rounded
from .validation import REFERENCE, Array, Study, at_mass, excess

import numpy  # Comes with h5py, whose absence studies.validation explains.

Track = Dict[str, Array]

EQUAL_MASSES: runs.Settings = {"galaxy.potential": "point-mass", "stop.mass_fraction": 0.4}
KROUPA: runs.Settings = {
    "cluster.mass_msun": 2189.3,
    "masses.range": [0.1, 15],
    "galaxy.radius_kpc": 8.5,
    "galaxy.potential": "point-mass",
    "stop.mass_fraction": 0.1,
}
CASES = {("nonrotating", 500): 0.0, ("nonrotating", 2000): 0.0, ("prograde", 2000): 0.6}
AGES = (50, 100, 200, 300, 400, 475)


def our_track(study: Study, omega0: float, stars: int, escape: str) -> Track:
    """In Hénon units, under the names of the N-body tracks."""
    name = f"nbody-tidal-{omega0:g}-{stars}-{escape}"
    study.run(name, {**EQUAL_MASSES, "model.omega0": omega0, "cluster.stars": stars, "tide.escape": escape})
    history = study.history(name)
    length = -1 / (4 * history["energy"][0])
    t0 = stars / (16 * math.pi**2 * math.log(study.runner.settings(name)["cluster.coulomb_factor"] * stars))
    return {
        "t": history["time"] * t0 / length**1.5,
        "mass": history["mass"],
        "rh": history["half_mass_radius"] / length,
        "jz": history["angular_momentum"] / length**0.5,
    }


def their_track(rows: list[dict[str, str]]) -> Track:
    return {name: numpy.array([float(row[name] or 0) for row in rows]) for name in rows[0] if name != "case"}


def tidal_nbody(study: Study) -> None:
    rows = tables.read(REFERENCE / "nbody-tidal-tracks.csv")
    theirs = {case: their_track([row for row in rows if (row["case"], int(row["n"])) == case]) for case in CASES}
    ours = {case: our_track(study, omega0, case[1], "delayed") for case, omega0 in CASES.items()}
    immediate = {case: our_track(study, omega0, case[1], "immediate") for case, omega0 in CASES.items()}

    times = []
    for row in tables.read(REFERENCE / "nbody-tidal-times.csv"):
        case = (row["case"].replace("retrograde", "prograde"), int(row["n"]))
        cells = [compared(at_mass(ours[case], left / 100, "t"), row, f"t{left}") for left in (90, 75, 50)]
        times.append([row["case"], row["n"], *cells, excess(at_mass(immediate[case], 0.5, "t"), float(row["t50"]))])
    study.report.add("## Tidal N-body runs", "The times at which a share of the mass is left, in Hénon units.")
    study.report.table(["Run", "N", "90 %", "75 %", "50 %", "50 %, immediate"], times)

    sizes = []
    for case in CASES:
        for mass in (0.75, 0.5):
            pairs = [[at_mass(track[case], mass, name) for track in (ours, theirs)] for name in ("rh", "jz")]
            cells = [f"{rounded(one, 3)} ({rounded(other, 3)})" for one, other in pairs]
            sizes.append([case[0], str(case[1]), f"{mass:g}", cells[0], cells[1] if CASES[case] else tables.NOTHING])
    study.report.add("At equal mass, with the N-body values in brackets.")
    study.report.table(["Run", "N", "Mass", "r_h", "Jz"], sizes)
    draw(study.runner.out / "tidal-nbody.png", ours, immediate, theirs)


def compared(ours: float | None, row: dict[str, str], name: str) -> str:
    theirs = float(row[name])
    return f"{rounded(ours, 3)} ({theirs:.0f} ± {float(row[name + '_se']):.0f}) {excess(ours, theirs)}"


def draw(file: Path, *families: dict[tuple[str, int], Track]) -> None:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        runs.note("no figure, as Python lacks matplotlib")
        return
    figure = Figure(figsize=(11, 3.4), layout="constrained")
    labels = {"mass": "mass inside the Jacobi radius", "rh": "half-mass radius", "jz": "angular momentum"}
    for axes, (name, label) in zip(figure.subplots(1, 3), labels.items()):
        for colour, (case, omega0) in enumerate(CASES.items()):
            for family, style in zip(families, ("-", ":", ".")):
                legend = f"N = {case[1]}, ω0 = {omega0:g}" if style == "-" else None
                if omega0 or name != "jz":
                    axes.plot(family[case]["t"], family[case][name], f"C{colour}{style}", label=legend, markersize=4)
        axes.set(xlabel="time, in Hénon units", ylabel=label)
    figure.axes[0].legend(frameon=False)
    figure.suptitle("Points: N-body runs.   Lines: delayed escape.   Dotted: immediate escape.", fontsize=10)
    figure.savefig(file, dpi=110)


def kroupa_nbody(study: Study) -> None:
    study.run("nbody-kroupa", KROUPA)
    ours = study.history("nbody-kroupa")
    theirs = their_track(tables.read(REFERENCE / "nbody-kroupa.csv"))
    theirs["mass"] = theirs["mass_msun"] / theirs["mass_msun"][0]
    names = {"mass_msun": "mass_msun", "half_mass_radius_pc": "rh_pc", "mean_stellar_mass_msun": "mean_mass_msun"}
    half, their_half = at_mass(ours, 0.5, "age_myr"), at_mass(theirs, 0.5, "t_myr")

    def pair(age: float, name: str) -> tuple[float | None, float | None]:
        return (
            tracks.interpolate(ours["age_myr"], ours[name], age),
            tracks.interpolate(theirs["t_myr"], theirs[names[name]], age),
        )

    def worst(name: str) -> str:
        pairs = [pair(age, name) for age in theirs["t_myr"] if age <= (their_half or 0)]
        return excess(*max(pairs, key=lambda both: abs(both[0] / both[1] - 1) if both[0] and both[1] else 0))

    study.report.add(
        "## An N-body run with stellar evolution",
        f"Half the mass is left at {rounded(half, 3)} Myr, against {rounded(their_half, 3)}:"
        f" {excess(half, their_half)}. The N-body values are in brackets.",
    )
    rows = [[str(age), *("{} ({})".format(*map(rounded, pair(age, name))) for name in names)] for age in AGES]
    rows.append(["Worst until then", *map(worst, names)])
    study.report.table(["Age, Myr", "Mass, M☉", "r_h, pc", "Mean stellar mass, M☉"], rows)
