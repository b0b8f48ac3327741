"""Idealised clusters that binaries heat after the bounce."""

from __future__ import annotations

import math

import numpy

from studies import runs
from studies.runs import Array

from .bounds import excess, within, worst
from .isotropic import PLUMMER
from .study import Findings, Study, at_mass

HEATED: runs.Settings = {**runs.PAPER, "binaries.heating": True}
OSCILLATING: runs.Settings = {
    **HEATED,
    "collisions.background": "self-consistent",
    "cluster.coulomb_factor": 0.11,
    "cluster.stars": 30_000,
    "stop.mass_fraction": 0.05,
}


def expansion(study: Study) -> Findings:
    history = study.run("expansion", {**PLUMMER, **HEATED, "cluster.stars": 1000, "stop.time_trh": 3000}).history
    exponent = power_of(history["time_trh"], history["half_mass_radius"])
    return Findings([within("ν, against 2/3", excess(exponent, 2 / 3), 0.005)])


def power_of(time: Array, radius: Array) -> float:
    """ν of r ∝ (t − t′)^ν over the last nine tenths of the time: dt/d ln r = (t − t′)/ν."""
    late = time > time[-1] / 10
    if late.sum() < 3:
        return math.nan
    return 1 / float(numpy.polyfit(time[late], numpy.gradient(time, numpy.log(radius))[late], 1)[0])


def averaging(study: Study) -> Findings:
    models = {"resolved": OSCILLATING, "averaged": {**OSCILLATING, "binaries.oscillations": "average"}}
    resolved, averaged = (run.history for run in study.run_each("averaging", models))

    def change(name: str) -> float:
        masses = (0.3, 0.2, 0.1, 0.05)
        return worst(excess(at_mass(averaged, mass, name), at_mass(resolved, mass, name)) for mass in masses)

    names = {"Time": "time", "r_h": "half_mass_radius", "Jz": "angular_momentum"}
    return Findings([within(label, change(name), 0.02) for label, name in names.items()])
