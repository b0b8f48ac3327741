"""The models of Einsel & Spurzem (1999), and our results in the columns of the reference tables."""

from __future__ import annotations

import functools
import json
from typing import Sequence

from . import comparisons, runs, tracks
from .comparisons import Pair, Place, Values
from .package import gravogyro
from .runs import Runner, Settings

ROTATIONS = [0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
CONTRAST = 1e6
PROFILED, OMEGA_CEN, OMEGA_CEN_TIME = 0.5, 0.6, 3.77
SNAPSHOTS: dict[float, Settings] = {
    PROFILED: {"output.snapshot_times_trh": [2, 4, 6], "output.snapshot_contrasts": [100]},
    OMEGA_CEN: {"output.snapshot_times_trh": [OMEGA_CEN_TIME]},
}


def model_of(rotation: float, overrides: Settings) -> Settings:
    own = {**runs.PAPER, "model.w0": 6, "model.omega0": rotation, "stop.density_contrast": CONTRAST}
    return {**own, **SNAPSHOTS.get(rotation, {}), **overrides}


def times(factor: float, value: float | None) -> float | None:
    return None if value is None else factor * value


class PaperModels:
    """Runs the models with these rotations as one survey."""

    def __init__(
        self, runner: Runner, overrides: Settings, title: str = "paper", rotations: Sequence[float] = ROTATIONS
    ) -> None:
        prefix = "" if title == "paper" else f"{title}-"
        models = {f"{prefix}omega0-{rotation:.2f}": model_of(rotation, overrides) for rotation in rotations}
        self.runs = dict(zip(rotations, map(runs.ended, runner.complete(title, models).values())))
        self.background = self.runs[rotations[0]].parameters["collisions.background"]
        self.initial_model = functools.cache(self._initial_model)

    def _initial_model(self, rotation: float) -> Values:
        """With the columns of the paper's Table 1."""
        model = json.loads(gravogyro.program.call("model", "--json", self.runs[rotation].path / "parameters.toml"))
        return {
            **model,
            "rotational_energy_percent": 100 * model["rotational_energy_fraction"],
            "tidal_over_core_radius": model["tidal_radius_equator"] / model["core_radius"],
            "half_mass_over_core_radius": model["half_mass_radius"] / model["core_radius"],
        }

    def collapse(self, rotation: float) -> Values:
        """With the columns of the paper's Table 2."""
        summary = self.runs[rotation].summary
        return {
            **summary,
            "xi_times_1000": times(1000, summary["xi"]),
            "remaining_central_relaxation_times": summary["tau_rem"],
            "mass_loss_percent": times(100, summary["mass_loss_rate"]),
            "angular_momentum_loss_percent": times(100, summary["angular_momentum_loss_rate"]),
        }

    def against(self, reference: str) -> list[list[Pair]]:
        """Our values beside each row of that table of benchmarks/reference."""

        def ours(place: Place) -> Values:
            rotation = place["omega0"]
            if "density_contrast" in place:
                return tracks.at_contrast(self.runs[rotation].history, place["density_contrast"], rotation != 0)
            initial = reference in ("paper-table-1", "initial-models")
            return self.initial_model(rotation) if initial else self.collapse(rotation)

        rows = comparisons.reference(reference, self.background)
        return [comparisons.pairs(place, ours(place), theirs) for place, theirs in rows]

    def omega_cen_core(self) -> float | None:
        """The core radius in the paper's Figure 10, over its initial value."""
        history = self.runs[OMEGA_CEN].history
        return tracks.interpolate(
            history["time_trh"], history["core_radius"] / history["core_radius"][0], OMEGA_CEN_TIME
        )
