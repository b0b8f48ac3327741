"""Clusters in a tide against direct N-body runs, with equal masses and with stars that evolve."""

from __future__ import annotations

from typing import Any, Dict

import numpy

from studies import runs
from studies.runs import Array

from . import henon, page, pictures
from .bounds import excess, percent, plain, within, worst
from .study import Findings, Study, at, at_mass, reference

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
TILTS = {"prograde": 0, "retrograde": 180}
CALIBRATING = ("nonrotating", 2000)
PERCENTS_LEFT = (90, 75, 50)


def our_track(study: Study, case: tuple[str, int], escape: str) -> Track:
    """In Hénon units, under the names of the N-body tracks."""
    omega0, stars = CASES.get(case, 0.6), case[1]
    model = {**EQUAL_MASSES, "model.omega0": omega0, "cluster.stars": stars, "tide.escape": escape}
    if escape == "delayed" and omega0:
        model["galaxy.spin_tilt"] = TILTS[case[0]]
    run = study.run(f"nbody-tidal-{case[0]}-{stars}-{escape}", model)
    return {
        "t": henon.times(run),
        "mass": run.history["mass"],
        "rh": run.history["half_mass_radius"] / henon.length(run),
        "jz": run.history["angular_momentum"] / henon.length(run) ** 0.5,
    }


def their_track(rows: list[dict[str, str]]) -> Track:
    return {name: numpy.array([float(row[name] or 0) for row in rows]) for name in rows[0] if name != "case"}


def delay(ours: Track, theirs: dict[str, str], left: int) -> float:
    """How much later we are down to this percentage of the mass."""
    return excess(at_mass(ours, left / 100, "t"), float(theirs[f"t{left}"]))


def tidal_calibration(study: Study) -> Findings:
    """Within two standard errors. From so few seeds each of those is rough, so the largest of the three counts."""
    ours = our_track(study, CALIBRATING, "delayed")
    (theirs,) = (row for row in reference("nbody-tidal-times") if (row["case"], int(row["n"])) == CALIBRATING)
    limit = 2 * max(float(theirs[f"t{left}_se"]) / float(theirs[f"t{left}"]) for left in PERCENTS_LEFT)
    return Findings(
        [within(f"Time to {left} % of the mass", delay(ours, theirs, left), limit) for left in PERCENTS_LEFT]
    )


def tidal_nbody(study: Study) -> Findings:
    points = reference("nbody-tidal-tracks")
    theirs = {case: their_track([row for row in points if (row["case"], int(row["n"])) == case]) for case in CASES}
    ours, immediate = ({case: our_track(study, case, how) for case in CASES} for how in ("delayed", "immediate"))
    figures, rows = [], []
    for row in reference("nbody-tidal-times"):
        case = (row["case"], int(row["n"]))
        track = our_track(study, case, "delayed")
        if case != CALIBRATING:
            figures.append(within(f"Half-life, {row['case']}, N = {row['n']}", delay(track, row, 50), 0.07))
        if case in CASES:
            radius, spin = ([at_mass(side[case], 0.5, name) for side in (ours, theirs)] for name in ("rh", "jz"))
            cells = [excess(*radius), excess(*spin) if CASES[case] else numpy.nan, delay(immediate[case], row, 50)]
            rows.append([plain(CASES[case]), row["n"], *map(percent, cells)])
    table = page.table(["ω0", "N", "r_h at half the mass", "Jz there", "Half-life with immediate escape"], rows)
    return Findings(figures, [table], draw(ours, immediate, theirs))


def draw(*families: dict[tuple[str, int], Track]) -> dict[str, Any]:
    if (figure := pictures.panels(3, 3.4)) is None:
        return {}
    labels = {"mass": "mass inside the Jacobi radius", "rh": "half-mass radius", "jz": "angular momentum"}
    for axes, (name, label) in zip(figure.axes, labels.items()):
        for colour, (case, omega0) in enumerate(CASES.items()):
            for family, style in zip(families, ("-", ":", ".")):
                legend = f"N = {case[1]}, ω0 = {omega0:g}" if style == "-" else None
                if omega0 or name != "jz":
                    axes.plot(family[case]["t"], family[case][name], f"C{colour}{style}", label=legend, markersize=4)
        axes.set(xlabel="time, in Hénon units", ylabel=label)
    figure.axes[0].legend(frameon=False)
    figure.suptitle("Points: N-body runs.   Lines: delayed escape.   Dotted: immediate escape.", fontsize=10)
    return {"tidal-nbody.png": figure}


def kroupa_nbody(study: Study) -> Findings:
    ours = study.run("nbody-kroupa", KROUPA).history
    faster = study.run("nbody-kroupa-faster", {**KROUPA, "cluster.coulomb_factor": 0.11}).history
    theirs = their_track(reference("nbody-kroupa"))
    theirs["mass"] = theirs["mass_msun"] / theirs["mass_msun"][0]
    half_life = at_mass(theirs, 0.5, "t_myr")

    def gap(name: str, column: str) -> float:
        pairs = [(age, value) for age, value in zip(theirs["t_myr"], theirs[column]) if 0 < age <= half_life]
        return worst(excess(at(ours["age_myr"], ours[name], age), value) for age, value in pairs)

    return Findings(
        [
            within("Half-life with γ = 0.11", excess(at_mass(faster, 0.5, "age_myr"), half_life), 0.105),
            within("Half-life", excess(at_mass(ours, 0.5, "age_myr"), half_life), 0.105),
            within("Mass until then", gap("mass_msun", "mass_msun"), 0.1),
            within("r_h", gap("half_mass_radius_pc", "rh_pc"), 0.1),
            within("Mean stellar mass", gap("mean_stellar_mass_msun", "mean_mass_msun"), 0.05),
        ]
    )
