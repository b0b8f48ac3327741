"""The initial models beyond King's: against limepy, with two populations, and at random."""

from __future__ import annotations

import collections
import random
import re

from . import runs, tables
from .tables import percent, rounded
from .validation import REFERENCE, Study


def limepy(study: Study) -> None:
    known = tables.read(REFERENCE / "limepy.csv") + tables.read(REFERENCE / "limepy-random.csv")
    models: runs.Models = {
        f"limepy-{number}": {
            **runs.PAPER,
            "model.w0": float(row["w0"]),
            "model.omega0": 0,
            "model.truncation": float(row["g"]),
            **(
                {"model.anisotropy_radius": float(row["anisotropy_radius"]), "model.integrals": 3}
                if row["anisotropy_radius"]
                else {}
            ),
            "stop.time_trh": 0,
        }
        for number, row in enumerate(known)
    }
    columns = {"half_mass_radius": "half_mass_radius", "kappa": "kappa", "tidal_radius": "edge"}
    rows = []
    for theirs, (name, end) in zip(known, study.run_all("limepy", models).items()):
        cells = [end["status"], "", "", ""]
        if end["status"] == "finished":
            ours = study.history(name)
            cells = [percent(ours[key][0] / float(theirs[column]) - 1) for key, column in columns.items()]
            cells.append(f"{ours['virial_ratio'][0] - 1:+.1e}")
        rows.append([theirs["w0"], theirs["g"], theirs["anisotropy_radius"] or tables.NOTHING, *cells])
    study.report.add("## Against limepy")
    study.report.table(["W0", "g", "r_a", "r_h", "κ", "Edge", "2T/W − 1"], rows)


def two_populations(study: Study) -> None:
    common: runs.Settings = {**runs.PAPER, "collisions.background": "self-consistent", "stop.time_trh": 6}
    second = {**common, "second_population.fraction": 0.5}
    models = {
        "one-population": common,
        "equal-populations": {**second, "second_population.fraction": 0.3},
        "opposite-populations": {**second, "second_population.omega0": -0.6},
    }
    ends = study.run_all("populations", models)
    one, equal, opposite = map(study.history, models)
    names = ("mass", "half_mass_radius", "central_density", "angular_momentum")
    spin = opposite["population_angular_momentum"][:, 0]
    study.report.add(
        "## Two populations",
        f"At 6 t_rh, equal populations differ from one by up to {max(abs(equal[n][-1] / one[n][-1] - 1) for n in names):.1e}."
        f" With opposite spins the total Jz stays below {abs(opposite['angular_momentum']).max() / spin[0]:.1e} of one population's,"
        f" which falls to {spin[-1] / spin[0]:.3f}. Their difference in rotation is down to a tenth at"
        f" {rounded(ends['opposite-populations']['rotation_mixing_time_trh'], 3)} t_rh.",
    )


def random_model(dice: random.Random) -> runs.Settings:
    def between(low: float, high: float) -> float:
        return round(dice.uniform(low, high), 2)

    model: runs.Settings = {
        **runs.PAPER,
        "model.w0": between(2, 8),
        "model.truncation": between(0, 2.3),
        "stop.density_contrast": 1000,
    }
    by_energy = dice.random() < 0.5
    model["model.rotational_energy_fraction" if by_energy else "model.omega0"] = between(0, 0.25 if by_energy else 0.6)
    if dice.random() < 0.5:
        model["model.rotation_radius"] = between(1, 8)
    if dice.random() < 0.35:
        model.update({"model.anisotropy_radius": between(2, 15), "model.integrals": 3})
    if dice.random() < 0.5:
        model.update({"model.segregation": between(0, 0.5), "masses.values": [0.3, 1], "masses.fractions": [0.7, 0.3]})
    if dice.random() < 0.5:
        model.update(
            {"second_population.fraction": between(0.1, 0.9), "second_population.radius_ratio": between(0.2, 1.5)}
        )
        if not by_energy:
            model["second_population.omega0"] = between(-0.8, 0.8)
    return model


def random_models(study: Study) -> None:
    dice = random.Random(2015)
    models = {f"model-{number}": random_model(dice) for number in range(30)}
    groups = collections.defaultdict(list)
    for name, end in study.run_all("random-models", models).items():
        refused = end["status"] == "no_equilibrium"
        groups[end["status"], re.split(r" =|\(", end["reason"])[0] if refused else ""].append(name)
    rows = []
    for (status, cause), names in sorted(groups.items()):
        histories = [study.history(name) for name in names if not cause]
        virial = max((abs(history["virial_ratio"][0] - 1) for history in histories), default=None)
        energy = max((abs(history["energy_error"]).max() for history in histories), default=None)
        rows.append([status, cause, str(len(names)), rounded(virial, 2), rounded(energy, 2)])
    study.report.add(
        "## Random initial models", "With the largest initial error of 2T/|W|, and the largest error in energy."
    )
    study.report.table(["Status", "Refused for", "Models", "2T/W", "Energy"], rows)
