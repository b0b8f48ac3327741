"""Real-size clusters against the CMC catalogue, beside the fast model clusterBH."""

from __future__ import annotations

import math
import statistics
from pathlib import Path
from typing import Dict, NamedTuple, Optional

from . import runs, tables
from .validation import REFERENCE, Study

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
    energy_error: float


def catalogue(calibrating: bool) -> list[dict[str, str]]:
    return [row for row in tables.read(REFERENCE / "cmc-catalogue.csv") if (row["calibrates"] == "1") == calibrating]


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
    return [
        Model(
            {key: tables.number(row[key]) for key in OUR_NAMES},
            {key: end[ours] if end["status"] == "finished" else None for key, ours in OUR_NAMES.items()},
            {key: tables.number(row["peer_" + key]) for key in OUR_NAMES},
            float(study.errors(name)[1]) if (study.runner.folder(name) / "history.h5").exists() else math.nan,
        )
        for row, (name, end) in zip(rows, study.run_all(title, models).items())
    ]


def scores(pairs: list[tuple[State, State]]) -> list[str]:
    """Takes CMC's state and another's. A cluster that is gone counts as wholly wrong."""

    def ratios(key: str, least: float) -> list[float]:
        return [(other[key] or 1e-3) / known for cmc, other in pairs if (known := cmc[key]) and known >= least]

    errors = [statistics.median(abs(ratio - 1) for ratio in ratios(key, 0)) for key in ("mass", "r_h")]
    factor = statistics.median(max(ratio, 1 / ratio) for ratio in ratios("black_holes", 50))
    few = [(other["black_holes"] or 0) < 30 for cmc, other in pairs if (cmc["black_holes"] or 0) < 10]
    alive = sum(other["mass"] is not None for _, other in pairs)
    return [
        *(f"{100 * error:.1f} %" for error in errors),
        f"{factor:.2f}",
        f"{sum(few)} of {len(few)}",
        f"{alive} of {len(pairs)}",
    ]


def report(study: Study, title: str, models: list[Model]) -> None:
    errors = [model.energy_error for model in models if not math.isnan(model.energy_error)]
    study.report.add(
        f"## {title}",
        f"Median errors at 12 Gyr. Our energy error has a median of {statistics.median(errors):.1e} and is at most {max(errors):.1e}.",
    )
    study.report.table(
        ["Code", "Mass", "r_h", "Black holes, where CMC has 50", "Under 30, where CMC has under 10", "Survive"],
        [
            ["gravogyro", *scores([(model.cmc, model.ours) for model in models])],
            ["clusterBH", *scores([(model.cmc, model.peer) for model in models])],
        ],
    )


def cmc_calibration(study: Study) -> None:
    report(
        study, "The CMC models that set binaries.heat_per_ejection", evolve(study, "cmc-calibration", catalogue(True))
    )


def cmc_half(study: Study) -> None:
    models = evolve(study, "cmc-even", catalogue(False)[::2])
    report(study, "Every second of the other CMC models", models)
    draw(study.runner.out / "cmc.png", models)


def cmc_catalogue(study: Study) -> None:
    models = evolve(study, "cmc-even", catalogue(False)[::2]) + evolve(study, "cmc-odd", catalogue(False)[1::2])
    report(study, "The other CMC models", models)
    draw(study.runner.out / "cmc.png", models)


def draw(file: Path, models: list[Model]) -> None:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        runs.note("no figure, as Python lacks matplotlib")
        return
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    labels = {"mass": "mass, M☉", "r_h": "half-mass radius, pc", "black_holes": "black holes + 1"}
    for axes, (key, label) in zip(figure.subplots(1, 3), labels.items()):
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
    figure.savefig(file, dpi=110)
