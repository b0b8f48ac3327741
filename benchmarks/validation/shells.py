"""Spherical shells of a snapshot, measured as those of an N-body run are."""

from __future__ import annotations

import contextlib
import math

import numpy

from studies.package import gravogyro
from studies.runs import Array


class Shells:
    """The members in a snapshot, or all its stars, as sums over the spheres of growing radius."""

    def __init__(self, snapshot: gravogyro.Snapshot, members: bool = True) -> None:
        names = ("rho", "z", "density", "rotation_velocity", "dispersion_radial", "dispersion_polar")
        fields = {name: snapshot[name].value for name in (*names, "dispersion_azimuthal")}
        edge = min(fields["rho"][-1], fields["z"][-1])
        with contextlib.suppress(KeyError):  # An isolated cluster has none.
            edge = min(edge, float(snapshot["jacobi_radius"].value) if members else edge)
        self.radii: Array = numpy.geomspace(fields["rho"][1] / 10, edge, 2000)
        cosines = (numpy.arange(64) + 0.5) / 64
        places = numpy.outer(self.radii, numpy.sqrt(1 - cosines**2)), numpy.outer(self.radii, cosines)

        def read(name: str) -> Array:
            return bilinear(fields["rho"], fields["z"], fields[name], *places)

        fields["log_density"] = numpy.log(numpy.maximum(fields["density"], 1e-30))
        mass = numpy.exp(read("log_density")) * self.radii[:, None] ** 3
        spin = read("rotation_velocity")
        per_mass = {
            "mass": 1,
            "r": read("dispersion_radial") ** 2,
            "theta": read("dispersion_polar") ** 2,
            "phi": read("dispersion_azimuthal") ** 2 + spin**2,
            "spin": spin,
            "cos2": cosines**2,
        }
        self.mass = 4 * math.pi * math.log(self.radii[1] / self.radii[0]) * float(mass.mean(axis=1).sum())
        self.sums = {name: (mass * value).sum(axis=1).cumsum() / mass.sum() for name, value in per_mass.items()}

    def within(self, inner: float, outer: float) -> dict[str, float]:
        """The shell between two radii."""
        edges = self.radii * math.sqrt(self.radii[1] / self.radii[0])
        parts = {name: numpy.diff(numpy.interp([inner, outer], edges, total))[0] for name, total in self.sums.items()}
        return {
            "density": self.mass * parts["mass"] / (4 / 3 * math.pi * (outer**3 - inner**3)),
            "sigma_theta": math.sqrt(parts["theta"] / parts["mass"]),
            "vphi_orbit": parts["spin"] / parts["mass"],
        }

    def between(self, inner: float, outer: float) -> dict[str, float]:
        """The shell between two shares of the mass."""
        ends = {name: numpy.interp([inner, outer], self.sums["mass"], total) for name, total in self.sums.items()}
        mean = {name: float(pair[1] - pair[0]) / (outer - inner) for name, pair in ends.items()}
        return {
            "radius": float(numpy.interp(outer, self.sums["mass"], self.radii)),
            "theta_over_r": math.sqrt(mean["theta"] / mean["r"]),
            "phi_over_r": math.sqrt(mean["phi"] / mean["r"]),
            "spin_over_r": mean["spin"] / math.sqrt(mean["r"]),
            "cos2": mean["cos2"],
        }


def bilinear(rho: Array, z: Array, field: Array, at_rho: Array, at_z: Array) -> Array:
    i, u = divmod(numpy.interp(at_rho, rho, numpy.arange(len(rho))).clip(max=len(rho) - 1.001), 1)
    j, v = divmod(numpy.interp(at_z, z, numpy.arange(len(z))).clip(max=len(z) - 1.001), 1)
    i, j = i.astype(int), j.astype(int)
    return (1 - u) * ((1 - v) * field[i, j] + v * field[i, j + 1]) + u * (
        (1 - v) * field[i + 1, j] + v * field[i + 1, j + 1]
    )
