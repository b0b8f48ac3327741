"""What a part of benchmarks/validate is given, and what it gives back."""

from __future__ import annotations

import argparse
from dataclasses import dataclass, field
from typing import Any, Sequence

from studies import runs, tables, tracks
from studies.comparisons import REFERENCE
from studies.runs import Array, Outcome

from . import page
from .bounds import Figure, known


@dataclass(frozen=True)
class Findings:
    figures: Sequence[Figure]
    details: Sequence[str] = ()
    # Matplotlib's figures, by the names of their files.
    pictures: dict[str, Any] = field(default_factory=dict)

    def tables(self) -> list[str]:
        rows = [[figure.name, figure.shown, figure.bound] for figure in self.figures]
        return [*self.details, page.table(["Figure", "Ours", "Bound"], rows)]


class Study:
    """Runs models with the user's --set. Parts that name the same survey share it."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.runner = runs.Runner(options)
        self.overrides = runs.typed(options.set)

    def run(self, name: str, settings: runs.Settings) -> Outcome:
        return runs.ended(self.run_all(name, {name: settings})[name])

    def run_all(self, title: str, models: runs.Models) -> dict[str, Outcome]:
        """Runs models side by side. Any may have failed or been refused."""
        return self.runner.complete(title, {name: {**model, **self.overrides} for name, model in models.items()})

    def run_each(self, title: str, models: runs.Models) -> list[Outcome]:
        """The same, for models that must all come to their end."""
        return [runs.ended(outcome) for outcome in self.run_all(title, models).values()]


def reference(name: str) -> list[dict[str, str]]:
    return tables.read(REFERENCE / f"{name}.csv")


def at(x: Array, y: Array, wanted: float) -> float:
    """NaN if the run did not get there."""
    return known(tracks.interpolate(x, y, wanted))


def at_mass(history: dict[str, Array], mass: float, name: str) -> float:
    """A dataset's value when this share of the mass is left."""
    return at(-history["mass"], history[name], -mass)
