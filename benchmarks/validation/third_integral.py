"""Halos and shapes with three integrals, against CMC and direct N-body runs."""

from __future__ import annotations

import math

from studies import runs
from studies.runs import Outcome

from . import henon
from .bounds import at_most, excess, unsigned_percent, within, worst
from .shells import Shells
from .study import Findings, Study, reference

ISOLATED: runs.Settings = {"tide.boundary": "isolated", "cluster.stars": 2000}
IN_A_TIDE: runs.Settings = {"cluster.stars": 1000, "tide.filling": 0.25, "galaxy.potential": "point-mass"}
# The settings of each N-body run, and its initial t_rh in Hénon units.
CASES: dict[str, tuple[runs.Settings, float]] = {
    "at-rest": ({**ISOLATED, "model.omega0": 0}, 36.88),
    "rotating": ({**ISOLATED, "model.omega0": 0.6}, 39.88),
    "tidal": ({**IN_A_TIDE, "model.omega0": 0}, 21.16),
}
RATIOS = ("theta_over_r", "phi_over_r", "spin_over_r", "cos2")
CMC_COLLAPSE_TRH = 18.5


def gaps(run: Outcome, rows: list[dict[str, str]], times: list[float]) -> tuple[float, float]:
    """The largest differences beyond two standard errors: of the ratios, and relatively of the radius."""
    shells = dict(zip(times, map(Shells, run.run.snapshots[1:])))
    if len(shells) < len(times):
        return math.nan, math.nan
    ratios, radii = [], []
    for row in rows:
        ours = shells[float(row["t"])].between(float(row["shell_from"]), float(row["shell_to"]))
        ours["radius"] /= henon.length(run)
        beyond = {key: max(abs(ours[key] - float(row[key])) - 2 * float(row[key + "_se"]), 0) for key in ours}
        ratios += [beyond[key] for key in RATIOS]
        radii.append(beyond["radius"] / float(row["radius"]))
    return worst(ratios), worst(radii)


def ellipsoids(study: Study) -> Findings:
    rows = {case: [row for row in reference("nbody-ellipsoids") if row["case"] == case] for case in CASES}
    times = {case: sorted({float(row["t"]) for row in rows[case]}) for case in CASES}
    models: runs.Models = {}
    for case, (settings, relaxation) in CASES.items():
        snapshots = [time / relaxation for time in times[case]]
        models[f"ellipsoid-{case}"] = {
            **settings,
            "output.snapshot_times_trh": snapshots[:-1],
            "stop.time_trh": snapshots[-1],
        }
    ends = study.run_each("ellipsoids", models)
    *isolated, tidal = (gaps(run, rows[case], times[case]) for case, run in zip(CASES, ends))
    return Findings(
        [
            at_most("Ellipsoids, isolated", worst(ratio for ratio, _ in isolated), 0.03),
            at_most("Radii, isolated", worst(radius for _, radius in isolated), 0.05, unsigned_percent),
            at_most("Ellipsoids, in the tide", tidal[0], 0.04),
            at_most("Radii, in the tide", tidal[1], 0.1, unsigned_percent),
        ]
    )


def anisotropic_plummer(study: Study) -> Findings:
    times = [float(time) for time in range(1, 15)]
    run = study.run("plummer-three-integrals", {"model.type": "plummer", "output.snapshot_times_trh": times})
    shells = [Shells(snapshot) for snapshot in run.run.snapshots[: len(times) + 1]]
    radii = [
        excess(ours.between(0, percent / 100)["radius"] / henon.length(run), float(theirs[f"r{percent}"]))
        for ours, theirs in zip(shells, reference("cmc-plummer"))
        for percent in (10, 50, 70)
    ]
    return Findings(
        [
            within("Collapse time", excess(run.summary["collapse_time_trh"], CMC_COLLAPSE_TRH), 0.085),
            within("Lagrange radii up to 14 t_rh", worst(radii) if len(shells) > len(times) else math.nan, 0.055),
        ]
    )
