"""The errors of the time step and of the grids."""

from __future__ import annotations

from studies import runs
from studies.orders import assess

from .bounds import at_most, between, excess, within, worst
from .study import Findings, Study

COARSE: runs.Settings = {**runs.PAPER, "grid.x": 24, "grid.y": 9, "grid.rho": 32, "grid.z": 32}
STEPS = (0.1, 0.05, 0.025)
ORDER = 3
PAPERS_ERRORS = {"Mass": 4e-3, "Energy": 7e-3, "Jz": 1.7e-2}


def time_order(study: Study) -> Findings:
    """At a fixed time, which the steps land on, and with iterations that add no error of their own."""
    model = {**COARSE, "stop.time_trh": 6, "time.tolerance": 1e-10}
    ladder = study.run_each("time-order", {f"step-{step}": {**model, "time.step": step} for step in STEPS})
    densities = [run.summary["density_contrast"] for run in ladder]
    order = assess(STEPS, densities, noise=0).order
    return Findings([between("Order in the time step", order, ORDER - 0.5, ORDER + 0.5)])


def grids(study: Study) -> Findings:
    coarse, usual = (run.summary for run in study.run_each("grids", {"grid-coarse": COARSE, "grid-usual": runs.PAPER}))
    errors = [
        at_most(f"{label} error", worst([coarse[name]]), theirs / 10)
        for name, (label, theirs) in zip(runs.ERRORS, PAPERS_ERRORS.items())
    ]
    change = excess(coarse["collapse_time_trh"], usual["collapse_time_trh"])
    return Findings([within("Collapse time, against the default grids", change, 0.001), *errors])


def third_resolution(study: Study) -> Findings:
    collapse: runs.Settings = {"stop.density_contrast": 3e3, "tide.boundary": "isolated"}
    cases: runs.Models = {
        "plummer": {**collapse, "model.type": "plummer"},
        "isolated-king": {**collapse, "model.omega0": 0.6},
    }
    finer = {f"{name}-finer": {**case, "grid.j": 7, "grid.ray_points": 22} for name, case in cases.items()}
    ends = study.run_each("resolution", {**cases, **finer})
    pairs = list(zip(ends[len(cases) :], ends))
    times = (excess(fine.summary["collapse_time"], usual.summary["collapse_time"]) for fine, usual in pairs)
    radii = (excess(*(run.history["half_mass_radius"][-1] for run in pair)) for pair in pairs)
    betas = (worst(fine.history["anisotropy"][-1] - usual.history["anisotropy"][-1]) for fine, usual in pairs)
    return Findings(
        [
            within("Collapse time", worst(times), 0.005),
            within("r_h", worst(radii), 0.005),
            at_most("β at any Lagrange radius", worst(betas), 0.02),
        ]
    )
