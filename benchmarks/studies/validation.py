"""What the parts of benchmarks/validate share: their runs, those runs' histories, and one report."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from . import runs, tables, tracks

try:
    import h5py
except ImportError as missing:
    runs.leave(f"needs the Python package {missing.name}", runs.BAD_INPUT)

Array = Any  # Old versions of numpy have no type for an array.
ERRORS = ("mass_error", "energy_error", "angular_momentum_error")
REFERENCE = Path(__file__).resolve().parents[1] / "reference"


class Study:
    def __init__(self, options: argparse.Namespace) -> None:
        self.runner = runs.Runner(options)
        self.settings: list[str] = options.set
        self.overrides = [f"--set={setting}" for setting in options.set]
        self.report = tables.Report(self.runner.out, "Validation beyond the paper")

    def run(self, name: str, settings: runs.Settings, *file: Path) -> runs.Summary:
        arguments = [*map(str, file), *runs.assignments(settings), *self.overrides]
        return runs.ended(self.runner.complete(name, {name: self.runner.resolve(*arguments)})[name])

    def run_all(self, title: str, models: runs.Models) -> dict[str, runs.Summary]:
        """Runs models side by side. Any may have failed or been refused."""
        overrides = runs.typed(self.settings)
        return self.runner.complete(title, {name: {**model, **overrides} for name, model in models.items()})

    def history(self, name: str) -> dict[str, Array]:
        with h5py.File(self.runner.folder(name) / "history.h5") as file:
            return {key: data[()] for key, data in file.items() if isinstance(data, h5py.Dataset)}

    def errors(self, name: str) -> list[str]:
        """The largest of each conservation error at any step."""
        history = self.history(name)
        return [f"{abs(history[error]).max():.1e}" for error in ERRORS]


def at_mass(history: dict[str, Array], mass: float, name: str) -> float | None:
    """A dataset's value when this share of the mass is left."""
    return tracks.interpolate(-history["mass"], history[name], -mass)


def excess(ours: float | None, theirs: float | None) -> str:
    return tables.NOTHING if ours is None or not theirs else f"{100 * (ours / theirs - 1):+.1f} %"
