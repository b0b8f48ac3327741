"""The initial models beyond King's: against limepy, and with two populations."""

from __future__ import annotations

from studies import runs

from .bounds import at_most, excess, within, worst
from .study import Findings, Study, reference

LIMEPY_NAMES = {"half_mass_radius": "half_mass_radius", "kappa": "kappa", "tidal_radius": "edge"}


def sphere_of(row: dict[str, str]) -> runs.Settings:
    model = {**runs.PAPER, "model.w0": float(row["w0"]), "model.omega0": 0, "model.truncation": float(row["g"])}
    if row["anisotropy_radius"]:
        model.update({"model.anisotropy_radius": float(row["anisotropy_radius"]), "model.integrals": 3})
    return {**model, "stop.time_trh": 0}


def limepy(study: Study) -> Findings:
    rows = reference("limepy") + reference("limepy-random")
    spheres = study.run_each("limepy", {f"limepy-{number}": sphere_of(row) for number, row in enumerate(rows)})
    gaps = [
        excess(ours.history[name][0], float(theirs[column]))
        for ours, theirs in zip(spheres, rows)
        for name, column in LIMEPY_NAMES.items()
    ]
    return Findings(
        [
            within(f"r_h, edge and anisotropy of {len(rows)} spheres", worst(gaps), 0.001),
            at_most("Error in the virial ratio", worst(ours.history["virial_ratio"][0] - 1 for ours in spheres), 1e-3),
        ]
    )


def two_populations(study: Study) -> Findings:
    common: runs.Settings = {
        **runs.PAPER,
        "collisions.background": "self-consistent",
        "time.tolerance": 1e-7,
        "stop.time_trh": 6,
    }
    models = {
        "one-population": common,
        "equal-populations": {**common, "second_population.fraction": 0.3},
        "opposite-populations": {**common, "second_population.fraction": 0.5, "second_population.omega0": -0.6},
    }
    one, equal, opposite = study.run_each("populations", models)
    names = ("mass", "half_mass_radius", "central_density", "angular_momentum")
    gap = worst(excess(equal.history[name][-1], one.history[name][-1]) for name in names)
    spin = worst(opposite.history["angular_momentum"]) / opposite.history["population_angular_momentum"][0, 0]
    # Both are zero but for the iteration, which may leave its tolerance in every step.
    noise = float(f"{one.summary['steps'] * one.parameters['time.tolerance']:.1g}")
    return Findings(
        [at_most("Equal populations against one", gap, noise), at_most("Total Jz of opposite spins", spin, noise)]
    )
