"""Clusters with the realistic preset: their lifetimes, their convergence, and a random sample."""

from __future__ import annotations

import collections
import math
import random

from . import runs
from .tables import rounded
from .validation import ERRORS, Study, excess

import numpy  # Comes with h5py, whose absence studies.validation explains.

REAL = runs.HOME / "jobs" / "real.toml"
MEAN_MASS = 0.5473
# Coarser than the defaults, which makes a run cheaper and no easier.
COARSE: runs.Settings = {
    "grid.x": 48,
    "grid.j": 5,
    "grid.rho": 48,
    "grid.z": 48,
    "grid.rays": 3,
    "grid.ray_points": 13,
    "masses.bins": 8,
    "time.step": 0.15,
    "time.tolerance": 1e-5,
}


def their_lifetime(stars: int, radius: float) -> float:
    """In Myr, by Baumgardt & Makino's (2003) fit for W0 = 5."""
    return 1.91 * math.pow(stars / math.log(0.02 * stars), 0.75) * radius


def baumgardt_makino(study: Study) -> None:
    numbers, radii = (8192, 32_768, 131_072), (8.5, 2.833)
    cluster: runs.Settings = {
        "preset": "realistic",
        "model.w0": 5,
        "model.omega0": 0,
        "masses.range": [0.1, 15],
        "stars.neutron_star_retention": 1,
    }
    models: runs.Models = {
        f"lifetime-{radius}-{stars}": {
            **cluster,
            "cluster.mass_msun": MEAN_MASS * stars,
            "galaxy.radius_kpc": radius,
            "stop.mass_fraction": 0.05,
        }
        for radius in radii
        for stars in numbers
    }
    ends = study.run_all("lifetimes", models)
    rows = []
    for radius in radii:
        ours = [ends[f"lifetime-{radius}-{stars}"]["dissolution_age_myr"] for stars in numbers]
        cells = [f"{rounded(age, 5)} {excess(age, their_lifetime(n, radius))}" for age, n in zip(ours, numbers)]
        clocks = [math.log(stars / math.log(0.02 * stars)) for stars in numbers]
        exponent = numpy.polyfit(clocks, numpy.log(ours), 1)[0] if all(ours) else None
        rows.append([f"{radius:g}", *cells, rounded(exponent, 3)])
    study.report.add("## Lifetimes", "In Myr, to 5 % of the mass, and against Baumgardt & Makino's formula.")
    study.report.table(["kpc", *(f"N = {stars}" for stars in numbers), "Exponent"], rows)


def real_cluster(study: Study) -> None:
    changes: runs.Models = {
        "real": {},
        "real-two-integrals": {"model.integrals": 2},
        "real-slow": {"model.omega0": 0.001},
        "real-at-rest": {"model.omega0": 0},
    }
    models = {name: study.runner.resolve(REAL, *runs.assignments(change)) for name, change in changes.items()}
    rows = []
    for name, end in study.run_all("real", models).items():
        history = study.history(name)
        state = [rounded(end[key]) for key in ("mass_msun", "half_mass_radius_pc", "black_holes")]
        worst = [abs(history["virial_ratio"] - 1).max(), history["component_negative_mass"].max()]
        shape = f"{end['dynamical_ellipticity']:.4f}"
        rows.append([name, *state, shape, *study.errors(name)[1:], *(f"{value:.1e}" for value in worst)])
    study.report.add("## The real cluster", "At 12 Gyr, with the largest errors and negative mass on the way.")
    study.report.table(
        ["Run", "Mass, M☉", "r_h, pc", "Black holes", "e_dyn", "Energy", "Jz", "2T/W", "Negative mass"], rows
    )


def random_cluster(dice: random.Random) -> runs.Settings:
    def between(low: float, high: float) -> float:
        return float(f"{low * (high / low) ** dice.random():.3g}")

    w0 = round(dice.uniform(3, 9), 2)
    return {
        "preset": "realistic",
        "cluster.mass_msun": between(1e4, 1e7),
        "cluster.half_mass_radius_pc": between(0.5, 10),
        "model.w0": w0,
        "model.omega0": round(dice.random() * fastest_rotation(w0), 3),
        "galaxy.radius_kpc": between(2, 30),
        "stars.metallicity": between(0.0002, 0.02),
        "stop.age_myr": 12_000,
    }


def fastest_rotation(w0: float) -> float:
    """The ω0 at which the King models end near W0 = 6. At low W0 it is up to half too high."""
    return 1.67 * math.exp(0.36 * (6 - w0))


def random_clusters(study: Study) -> None:
    dice = random.Random(1999)
    models = {f"random-{number}": {**COARSE, **random_cluster(dice)} for number in range(30)}
    groups = collections.defaultdict(list)
    for name, end in study.run_all("random", models).items():
        groups[end["status"]].append(name)
    rows = []
    for status, names in sorted(groups.items()):
        histories = [study.history(name) for name in names if (study.runner.folder(name) / "history.h5").exists()]
        errors = [
            [abs(history[error]).max() for history in histories] for error in (*ERRORS[1:], "component_negative_mass")
        ]
        cells = [f"{numpy.median(each):.1e}, {max(each):.1e}" if each else "-" for each in errors]
        rows.append([status, str(len(names)), *cells])
    study.report.add("## Random clusters", "With the median and the largest of each run's worst error.")
    study.report.table(["Status", "Clusters", "Energy", "Jz", "Negative mass"], rows)
