"""Clusters with the realistic preset: their conservation errors and their lifetimes."""

from __future__ import annotations

import math

from studies import runs
from studies.package import gravogyro
from studies.script import HOME

from . import page
from .bounds import at_most, excess, percent, within, worst
from .study import Findings, Study

MEAN_MASS = 0.5473
STARS = (8192, 131_072)
ORBITS_KPC = (8.5, 2.833)
FILLING: runs.Settings = {
    "preset": "realistic",
    "model.w0": 5,
    "model.omega0": 0,
    "masses.range": [0.1, 15],
    "stop.mass_fraction": 0.05,
}
# The share of neutron stars that stay, and the shortfall that the README admits to.
NEUTRON_STARS = {"kept": (1, 0.235), "kicked": (None, 0.245)}


def their_lifetime(stars: int, radius: float) -> float:
    """In Myr, by Baumgardt & Makino's (2003) fit for W0 = 5."""
    return 1.91 * math.pow(stars / math.log(0.02 * stars), 0.75) * radius


def lifetimes(study: Study) -> Findings:
    cases = [(stars, radius) for stars in STARS for radius in ORBITS_KPC]
    figures, rows = [], []
    for fate, (retention, limit) in NEUTRON_STARS.items():
        cluster: runs.Settings = {**FILLING, "stars.neutron_star_retention": retention}
        models = {
            f"lifetime-{fate}-{stars}-{kpc}": {
                **cluster,
                "cluster.mass_msun": MEAN_MASS * stars,
                "galaxy.radius_kpc": kpc,
            }
            for stars, kpc in cases
        }
        ends = study.run_each(f"lifetimes-{fate}", models)
        gaps = [excess(end.summary["dissolution_age_myr"], their_lifetime(*case)) for end, case in zip(ends, cases)]
        rows.append([fate, *map(percent, gaps)])
        figures.append(within(f"Worst, {fate}", worst(gaps), limit))
    header = ["Neutron stars", *(f"{stars:,} at {kpc:.1f} kpc" for stars, kpc in cases)]
    return Findings(figures, [page.table(header, rows)])


def real_cluster(study: Study) -> Findings:
    end = study.run("real", gravogyro.parameters(file=HOME / "jobs" / "real.toml")).summary
    return Findings(
        [
            at_most("Energy error", worst([end["energy_error"]]), 1e-3),
            at_most("Jz error", worst([end["angular_momentum_error"]]), 1e-3),
            at_most("Error in the virial ratio", worst([end["virial_error"]]), 0.01),
        ]
    )
