"""Halos and shapes with three integrals, against CMC and direct N-body runs."""

from __future__ import annotations

import math
from pathlib import Path

from . import runs, tables, tracks
from .tables import rounded
from .validation import REFERENCE, Array, Study, excess

import h5py  # Whose absence studies.validation explains.
import numpy

ISOLATED: runs.Settings = {"tide.boundary": "isolated", "cluster.stars": 2000}
IN_A_TIDE: runs.Settings = {"cluster.stars": 1000, "tide.filling": 0.25, "galaxy.potential": "point-mass"}
# The settings of each N-body run, and its initial t_rh in Hénon units.
CASES: dict[str, tuple[runs.Settings, float]] = {
    "at-rest": ({**ISOLATED, "model.omega0": 0}, 36.88),
    "rotating": ({**ISOLATED, "model.omega0": 0.6}, 39.88),
    "tidal": ({**IN_A_TIDE, "model.omega0": 0}, 21.16),
}
RATIOS = ("theta_over_r", "phi_over_r", "spin_over_r", "cos2")


class Shells:
    """The members in a snapshot, as sums over the spheres of growing radius."""

    def __init__(self, file: Path) -> None:
        with h5py.File(file) as snapshot:
            fields = {key: data[()] for key, data in snapshot.items() if isinstance(data, h5py.Dataset)}
        edge = min(float(fields.get("jacobi_radius", math.inf)), fields["rho"][-1], fields["z"][-1])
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
        self.sums = {name: (mass * value).sum(axis=1).cumsum() / mass.sum() for name, value in per_mass.items()}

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


def ellipsoids(study: Study) -> None:
    reference = tables.read(REFERENCE / "nbody-ellipsoids.csv")
    times = {case: sorted({float(row["t"]) for row in reference if row["case"] == case}) for case in CASES}
    models: runs.Models = {}
    for case, (settings, relaxation) in CASES.items():
        snapshots = [time / relaxation for time in times[case]]
        models[f"ellipsoid-{case}"] = {
            **settings,
            "output.snapshot_times_trh": snapshots[:-1],
            "stop.time_trh": snapshots[-1],
        }
    study.run_all("ellipsoids", models)
    worst, last = [], []
    for case in CASES:
        name = f"ellipsoid-{case}"
        virial_radius = -1 / (4 * study.history(name)["energy"][0])
        shells = dict(zip(times[case], map(Shells, sorted((study.runner.folder(name) / "snapshots").glob("*.h5"))[1:])))
        gaps = dict.fromkeys((*RATIOS, "radius"), 0.0)
        for row in (row for row in reference if row["case"] == case):
            ours = shells[float(row["t"])].between(float(row["shell_from"]), float(row["shell_to"]))
            ours["radius"] /= virial_radius
            for key in gaps:
                gap = abs(ours[key] - float(row[key])) - 2 * float(row[key + "_se"])
                gaps[key] = max(gaps[key], gap / float(row[key]) if key == "radius" else gap)
        worst.append([case, *(f"{gap:.3f}" for gap in gaps.values()), *study.errors(name)[1:]])
        last.append([case, row["t"], *(f"{ours[key]:.3f} ({row[key]})" for key in gaps)])
    names = ["σ_θ/σ_r", "v_φ/σ_r, rms", "v_φ/σ_r, mean", "cos²θ", "Radius"]
    study.report.add("## Velocity ellipsoids", "The largest differences in any shell, beyond two standard errors.")
    study.report.table(["Run", *names, "Energy", "Jz"], worst)
    study.report.add("The shell from 75 to 90 % of the mass at the last time, with the N-body values in brackets.")
    study.report.table(["Run", "t", *names], last)


def anisotropic_plummer(study: Study) -> None:
    name = "plummer-three-integrals"
    times = [float(time) for time in range(1, 15)]
    end = study.run(name, {"model.type": "plummer", "output.snapshot_times_trh": times})
    virial_radius = -1 / (4 * study.history(name)["energy"][0])
    shells = map(Shells, sorted((study.runner.folder(name) / "snapshots").glob("*.h5"))[: len(times) + 1])
    pairs = list(zip(shells, tables.read(REFERENCE / "cmc-plummer.csv")))
    cells = []
    for percent in (10, 50, 70):
        ratios: list[float] = [
            ours.between(0, percent / 100)["radius"] / virial_radius / float(row[f"r{percent}"]) for ours, row in pairs
        ]
        cells.append(excess(max(ratios, key=lambda ratio: abs(ratio - 1)), 1))
    study.report.add("## The anisotropic Plummer model", "With the largest differences from CMC's radii up to 14 t_rh.")
    study.report.table(
        ["t_cc/t_rh", "ξ", "10 %", "50 %", "70 %"], [[rounded(end["collapse_time_trh"]), rounded(end["xi"]), *cells]]
    )


def third_resolution(study: Study) -> None:
    real = study.runner.resolve(runs.HOME / "jobs" / "real.toml", "--set=model.omega0=0")
    collapse: runs.Settings = {"stop.density_contrast": 3e3}
    cases: runs.Models = {
        "plummer": {**collapse, "model.type": "plummer"},
        "isolated-king": {**collapse, "model.omega0": 0.6, "tide.boundary": "isolated"},
        "real-at-rest": real,
    }
    finer: runs.Settings = {"grid.j": 7, "grid.ray_points": 22}
    ends = study.run_all(
        "resolution", {**cases, **{f"{name}-finer": {**case, **finer} for name, case in cases.items()}}
    )
    rows = []
    for name in cases:
        usual, fine = study.history(name), study.history(f"{name}-finer")
        anisotropy = abs(fine["anisotropy"][-1] - usual["anisotropy"][-1]).max()
        rows.append(
            [
                name,
                excess(ends[f"{name}-finer"]["collapse_time"], ends[name]["collapse_time"]),
                excess(fine["half_mass_radius"][-1], usual["half_mass_radius"][-1]),
                f"{anisotropy:.3f}",
            ]
        )
    study.report.add("## The resolution of the third integral", "The changes at the end, from degree 4 in j to 6.")
    study.report.table(["Model", "Collapse time", "r_h", "β, at any Lagrange radius"], rows)


def paper_with_three_integrals(study: Study) -> None:
    spins = (0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1)
    models: runs.Models = {
        f"paper-{omega0:g}-{integrals}": {
            "model.omega0": omega0,
            "model.integrals": integrals,
            "collisions.background": "self-consistent",
            "stop.density_contrast": 1e4,
        }
        for omega0 in spins
        for integrals in (2, 3)
    }
    ends = study.run_all("paper-integrals", models)

    def cells(name: str) -> list[str]:
        history = study.history(name)
        contrast = history["central_density"] / history["central_density"][0]
        spin = history["central_angular_velocity"]
        growth = tracks.interpolate(contrast, spin / spin[0], 10) if spin[0] > 1e-9 else None
        shape = tracks.interpolate(contrast, history["dynamical_ellipticity"], 1e3)
        return [
            rounded(ends[name]["collapse_time_trh"]),
            rounded(ends[name]["final_mass"], 3),
            f"{shape:.3f}",
            rounded(growth, 3),
        ]

    rows = [
        [f"{omega0:g}", *map(" → ".join, zip(*(cells(f"paper-{omega0:g}-{n}") for n in (2, 3))))] for omega0 in spins
    ]
    study.report.add("## The paper's models", "From two integrals to three, with the self-consistent background.")
    study.report.table(["ω0", "t_cc/t_rh", "Final mass", "e_dyn at a contrast of 10³", "Ω_c/Ω_c(0) at 10"], rows)
