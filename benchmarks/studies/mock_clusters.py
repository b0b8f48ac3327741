"""Mock clusters from the standard ranges of a real one, with tables like those that are published."""

from __future__ import annotations

import itertools
import math
import random
import re
from pathlib import Path
from typing import Callable, Dict

from . import catalogue, runs, tables
from .package import gravogyro

Truth = Dict[str, float]

NAMES = ["NGC 3201", "M13", "47 Tuc", "M22", "omega Cen"]
INCLINATION = "view.inclination"
LIKENESS = 2  # A mock's present mass and radius are within this factor of the catalogue's.
SYSTEMATIC = 0.02  # The r.m.s. of a wave in ln R, which the tables' errors leave out.

# The rows, the first and the last radius over R_h, and the error. That of the rotation is a share of the central σ.
PROFILES = {
    "number_density": (40, 0.03, 5.0, 0.05),
    "los_dispersion": (15, 0.1, 4.0, 0.05),
    "pm_dispersion_radial": (15, 0.05, 4.0, 0.03),
    "pm_dispersion_tangential": (15, 0.05, 4.0, 0.03),
    "pm_rotation": (10, 0.4, 4.0, 0.02),
}
ANNULI = [0.1, 0.3, 0.6, 1.0, 1.6, 2.5]
MASSES = [0.25, 0.33, 0.41, 0.5, 0.58, 0.66, 0.74]
COUNT_ERROR = 0.05


def standard_ranges(name: str) -> dict[str, tuple[float, float, bool]]:
    """The ends of each, and whether the prior is uniform in the logarithm."""
    text = gravogyro.program.call("fit", catalogue.fit_file(name), "--dry-run")
    lines = re.findall(r"^Free: (\S+) from (\S+) to (\S+), uniform( in its logarithm)?", text, re.M)
    return {key: (float(lower), float(upper), bool(logarithmic)) for key, lower, upper, logarithmic in lines}


def born(name: str, folder: Path, chance: random.Random, common: runs.Settings) -> Truth:
    """Draws from the prior until a cluster ends like the real one. Its present values join its free keys."""
    ranges, real = standard_ranges(name), catalogue.entry(name)
    while True:
        truth = {
            key: lower * (upper / lower) ** chance.random() if logarithmic else chance.uniform(lower, upper)
            for key, (lower, upper, logarithmic) in ranges.items()
        }
        model = {"cluster.name": name, **common, **{key: truth[key] for key in truth if key != INCLINATION}}
        try:
            end = gravogyro.run(folder, model, overwrite=True, progress=False).summary
        except gravogyro.Stopped:
            raise
        except gravogyro.GravogyroError:
            continue
        ratios = [end["mass_msun"] / float(real["mass [Msun]"]), end["half_mass_radius_pc"] / float(real["r_h [pc]"])]
        if end["status"] == "finished" and all(1 / LIKENESS < ratio < LIKENESS for ratio in ratios):
            present = ("mass_msun", "half_mass_radius_pc", "black_holes")
            return {**truth, **{f"present_{key}": end[key] for key in present}}


def wave(chance: random.Random) -> Callable[[float], float]:
    period, phase = chance.uniform(2, 5), chance.uniform(0, math.tau)
    return lambda radius: 1 + SYSTEMATIC * math.sqrt(2) * math.sin(math.tau * math.log(radius) / period + phase)


def write_fit(name: str, run: Path, inclination: float, folder: Path, chance: random.Random) -> None:
    """Observes the run's last snapshot."""
    snapshot = gravogyro.Run(run).snapshots[-1]
    distance = float(catalogue.entry(name)["distance [kpc]"])
    sky = snapshot.project(inclination, distance, weight="light")
    size = sky.summary()["projected_half_mass_radius_arcsec"]
    central = sky.profile("pm_dispersion", [0.05 * size]).value[0]
    lines = [f'cluster.name = "{name}"']
    for quantity, (count, first, last, share) in PROFILES.items():
        radii = [size * first * (last / first) ** (row / (count - 1)) for row in range(count)]
        values, bias = sky.profile(quantity, radii), wave(chance)
        unit = "1/arcmin2" if quantity == "number_density" else "km/s" if quantity.startswith("los") else "mas/yr"
        rows = [f"radius [arcsec],{quantity} [{unit}],error [{unit}]"]
        for radius, value in zip(radii, values.value):
            error = share * (central if quantity == "pm_rotation" else value)
            if value != 0:
                rows.append(f"{radius},{chance.gauss(value * bias(radius), error)},{error}")
        (folder / f"{quantity}.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")
        lines += ["[[fit.data]]", f'file = "{quantity}.csv"', f'quantity = "{quantity}"', 'weight = "light"']
    view = [snapshot.path, "--inclination", inclination, "--distance", distance]
    write_counts(view, size, folder / "star_counts.csv", chance)
    lines += ["[[fit.data]]", 'file = "star_counts.csv"', 'quantity = "star_counts"']
    (folder / "fit.toml").write_text("\n".join(lines) + "\n", encoding="utf-8")


def write_counts(view: list[object], size: float, file: Path, chance: random.Random) -> None:
    """The model's counts come from comparing it with a table of the same rows."""
    cells = list(itertools.product(zip(ANNULI, ANNULI[1:]), zip(MASSES, MASSES[1:])))

    def write(counts: list[tuple[float, float]]) -> None:
        rows = ["r_in [arcsec],r_out [arcsec],mass_lo [Msun],mass_hi [Msun],stars,error"]
        for ((inner, outer), (light, heavy)), (stars, error) in zip(cells, counts):
            rows.append(f"{inner * size},{outer * size},{light},{heavy},{stars},{error}")
        file.write_text("\n".join(rows) + "\n", encoding="utf-8")

    write([(1000, 30)] * len(cells))
    quick = ["--pixels=3", "--no-figures", "--overwrite", "--out", file.with_name("sky")]
    gravogyro.program.call("project", *view, "--observed", file, "--quantity=star_counts", *quick)
    model = [float(row["model"]) for row in tables.read(file.with_name("sky") / "observed.csv")]
    bias = wave(chance)
    write(
        [
            (chance.gauss(stars * bias(annulus[1]), COUNT_ERROR * stars), COUNT_ERROR * stars)
            for (annulus, _), stars in zip(cells, model)
        ]
    )
