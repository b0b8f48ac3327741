"""Real-size clusters against the CMC catalogue, beside the fast model clusterBH."""

from __future__ import annotations

import statistics
from typing import Any, Dict, NamedTuple, Optional

from studies import runs, tables

from . import page, pictures
from .bounds import Figure, at_most, plain, unsigned_percent
from .study import Findings, Study, reference

CLUSTER: runs.Settings = {
    "preset": "realistic",
    "model.w0": 5,
    "model.omega0": 0,
    "masses.range": [0.08, 150],
    "stars.supernovae": "rapid",
    "stop.age_myr": 12_000,
}
# For the many models that test the constant: they then take half as long.
COARSE: runs.Settings = {"grid.x": 48, "grid.rho": 48, "grid.z": 48, "time.tolerance": 1e-5}
OUR_NAMES = {"mass": "mass_msun", "r_h": "half_mass_radius_pc", "black_holes": "black_holes"}

State = Dict[str, Optional[float]]


class Model(NamedTuple):
    """One model's state at 12 Gyr by each code; a cluster that is gone has none."""

    cmc: State
    ours: State
    peer: State


class Scores(NamedTuple):
    """Median errors against CMC. That of the black holes is a factor, for the models in which CMC keeps 50."""

    mass: float
    radius: float
    black_holes: float


def catalogue(calibrating: bool) -> list[dict[str, str]]:
    return [row for row in reference("cmc-catalogue") if (row["calibrates"] == "1") == calibrating]


def evolve(study: Study, title: str, rows: list[dict[str, str]]) -> list[Model]:
    models: runs.Models = {
        "cmc-{n}-{r_v}-{kpc}-{metallicity}".format(**row): {
            **CLUSTER,
            **({} if row["calibrates"] == "1" else COARSE),
            "cluster.mass_msun": round(0.606 * int(row["n"])),
            "cluster.half_mass_radius_pc": round(0.814 * float(row["r_v"]), 3),
            "galaxy.radius_kpc": float(row["kpc"]),
            "stars.metallicity": float(row["metallicity"]),
        }
        for row in rows
    }
    ends = [outcome.summary for outcome in study.run_all(title, models).values()]
    return [
        Model(
            {key: tables.number(row[key]) for key in OUR_NAMES},
            {key: end[ours] if end["status"] == "finished" else None for key, ours in OUR_NAMES.items()},
            {key: tables.number(row["peer_" + key]) for key in OUR_NAMES},
        )
        for row, end in zip(rows, ends)
    ]


def scores(pairs: list[tuple[State, State]]) -> Scores:
    """Takes CMC's state and another's. A cluster that is gone counts as wholly wrong."""

    def ratios(key: str, least: float) -> list[float]:
        return [(other[key] or 1e-3) / known for cmc, other in pairs if (known := cmc[key]) and known >= least]

    mass, radius = (statistics.median(abs(ratio - 1) for ratio in ratios(key, 0)) for key in ("mass", "r_h"))
    return Scores(mass, radius, statistics.median(max(ratio, 1 / ratio) for ratio in ratios("black_holes", 50)))


def figures(models: list[Model], limits: Scores, gone: int = 0) -> list[Figure]:
    ours = scores([(model.cmc, model.ours) for model in models])
    return [
        at_most("Median error in mass", ours.mass, limits.mass, unsigned_percent),
        at_most("Median error in r_h", ours.radius, limits.radius, unsigned_percent),
        at_most("Median factor in black holes", ours.black_holes, limits.black_holes),
        at_most("Clusters that do not survive", sum(model.ours["mass"] is None for model in models), gone),
    ]


def cmc_calibration(study: Study) -> Findings:
    return Findings(figures(evolve(study, "cmc-calibration", catalogue(True)), Scores(0.035, 0.125, 1.55)))


def cmc_catalogue(study: Study) -> Findings:
    models = evolve(study, "cmc-catalogue", catalogue(False))
    peer = scores([(model.cmc, model.peer) for model in models])
    row = ["clusterBH", unsigned_percent(peer.mass), unsigned_percent(peer.radius), plain(peer.black_holes)]
    table = page.table(["Code", "Mass", "r_h", "Black holes"], [row])
    return Findings(figures(models, Scores(0.035, 0.075, 1.55), 1), [table], draw(models))


def draw(models: list[Model]) -> dict[str, Any]:
    if (figure := pictures.panels(3, 3.8)) is None:
        return {}
    labels = {"mass": "mass, M☉", "r_h": "half-mass radius, pc", "black_holes": "black holes + 1"}
    for axes, (key, label) in zip(figure.axes, labels.items()):
        shift = key == "black_holes"
        for name, marker, states in (
            ("clusterBH", "C1x", [m.peer for m in models]),
            ("gravogyro", "C0.", [m.ours for m in models]),
        ):
            pairs = [(model.cmc[key], state[key]) for model, state in zip(models, states)]
            known = [(x + shift, y + shift) for x, y in pairs if x is not None and y is not None]
            (axes.plot if key == "r_h" else axes.loglog)(*zip(*known), marker, label=name, markersize=5)
        axes.plot(axes.get_xlim(), axes.get_xlim(), color="0.5", linewidth=0.8)
        axes.set(xlabel=f"CMC's {label}", ylabel=label)
    figure.axes[0].legend(frameon=False)
    return {"cmc.png": figure}
