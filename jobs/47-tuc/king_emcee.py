#!/usr/bin/env python3
"""Fits a King model to 47 Tuc's star counts and dispersions with emcee. The argument is the number of steps."""

from __future__ import annotations

import sys
from functools import cache
from pathlib import Path
from typing import Any

import astropy.units as u
import emcee
import numpy

import gravogyro

HERE = Path(__file__).parent
DISTANCE = 4.52 * u.kpc
NAMES = ["W0", "mass, 1e6 Msun", "half-mass radius, pc", "scatter of the counts"]
LOWER, UPPER = numpy.array([7, 0.3, 2, 0]), numpy.array([10, 3, 15, 1])
START = numpy.array([8.5, 0.8, 6, 0.1])
WALKERS = 10
W0_SPACING = 0.125

counts = numpy.loadtxt(HERE / "number-density.csv", delimiter=",", skiprows=2)
counts = counts[counts[:, 0] < 13.5]  # A King model has no room for the halo beyond.
speeds = numpy.loadtxt(HERE / "los-dispersion.csv", delimiter=",", skiprows=2)


@cache
def king(node: int) -> gravogyro.Snapshot:
    return gravogyro.model({"model.w0": node * W0_SPACING, "model.omega0": 0, "collisions.isotropic": True})


def profile(w0: float, mass: float, radius: float, quantity: str, radii: Any) -> Any:
    """Building a model costs far more than projecting it, so this interpolates between a few."""
    node, share = divmod(w0 / W0_SPACING, 1)
    below, above = (
        king(int(each)).project(0, DISTANCE, mass=1e6 * mass, half_mass_radius=radius) for each in (node, node + 1)
    )
    # A sphere is the same along any axis, and one axis is cheaper than a ring.
    low, high = (sky.profile(quantity, radii, along="major").value for sky in (below, above))
    return (1 - share) * low + share * high


def log_probability(point: Any) -> float:
    if (point <= LOWER).any() or (point >= UPPER).any():
        return -numpy.inf
    w0, mass, radius, scatter = point

    density = profile(w0, mass, radius, "surface_density", counts[:, 0] * u.arcmin)
    variance = counts[:, 2] ** 2 + (scatter * counts[:, 1]) ** 2
    density *= (density * counts[:, 1] / variance).sum() / (density**2 / variance).sum()
    cost = ((density - counts[:, 1]) ** 2 / variance + numpy.log(variance)).sum()

    dispersion = profile(w0, mass, radius, "los_dispersion", speeds[:, 0] * u.arcsec)
    cost += (((dispersion - speeds[:, 1]) / speeds[:, 2:].mean(axis=1)) ** 2).sum()
    return float(-cost / 2)


def main(steps: int) -> None:
    numpy.random.seed(1)
    sampler = emcee.EnsembleSampler(WALKERS, len(NAMES), log_probability)
    sampler.run_mcmc(START * numpy.random.normal(1, 0.01, (WALKERS, len(NAMES))), steps)
    samples = sampler.get_chain(discard=steps // 2, flat=True)
    for name, (lower, median, upper) in zip(NAMES, numpy.percentile(samples, [16, 50, 84], axis=0).T):
        print(f"{name}: {median:.3g} ({lower:.3g} to {upper:.3g})")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 400)
