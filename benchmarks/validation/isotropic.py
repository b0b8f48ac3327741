"""The isotropic limit, against one-dimensional solvers."""

from __future__ import annotations

from studies import runs

from .bounds import excess, within, worst
from .study import Findings, Study, reference

ISOTROPIC: runs.Settings = {**runs.PAPER, "collisions.isotropic": True, "collisions.background": "self-consistent"}
PLUMMER: runs.Settings = {**ISOTROPIC, "model.type": "plummer"}
PHASEFLOW = {"xi": 0.00362, "gamma": 0.1034}
QUINLAN_TRH = 12.9
ACCURACY = 0.005


def model_of(row: dict[str, str]) -> runs.Settings:
    ratio, share = float(row["mass_ratio"]), float(row["heavy_mass_fraction"])
    model = PLUMMER
    if row["model"] != "plummer":
        model = {**ISOTROPIC, "model.w0": float(row["model"].split("-")[1]), "tide.boundary": "isolated"}
    if share > 0:
        return {**model, "masses.values": [1, ratio], "masses.fractions": [1 - share, share]}
    return {**model, "stop.density_contrast": 1e10}


def isotropic_limit(study: Study) -> Findings:
    rows = reference("phaseflow")
    models = {"isotropic-{model}-{mass_ratio}".format(**row): model_of(row) for row in rows}
    *isolated, tidal = (run.summary for run in study.run_each("isotropic", {**models, "isotropic-tide": ISOTROPIC}))
    times = [excess(ours["collapse_time_trh"], float(row["collapse_time_trh"])) for ours, row in zip(isolated, rows)]
    equal = [ours for ours, row in zip(isolated, rows) if float(row["heavy_mass_fraction"]) == 0]
    late = [excess(ours[name], theirs) for ours in equal for name, theirs in PHASEFLOW.items()]
    return Findings(
        [
            within("Collapse time, against PhaseFlow", worst(times), ACCURACY),
            within("ξ and γ with equal masses", worst(late), ACCURACY),
            within("Collapse time, against Quinlan", excess(tidal["collapse_time_trh"], QUINLAN_TRH), ACCURACY),
        ]
    )
