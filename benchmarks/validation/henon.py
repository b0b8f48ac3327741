"""Hénon's units, in which the N-body runs are given: G = M(0) = 1 and E(0) = −1/4."""

from __future__ import annotations

import math

from studies.runs import Array, Outcome


def length(run: Outcome) -> float:
    """The initial virial radius, in King radii."""
    return -1 / (4 * float(run.history["energy"][0]))


def times(run: Outcome) -> Array:
    stars = run.parameters["cluster.stars"] or run.parameters["cluster.mass_msun"]  # Each star has 1 Msun.
    t0 = stars / (16 * math.pi**2 * math.log(run.parameters["cluster.coulomb_factor"] * stars))
    return run.history["time"] * t0 / length(run) ** 1.5
