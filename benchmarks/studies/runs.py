"""Named models as surveys in a study's folder, so that the study can be stopped and started again."""

from __future__ import annotations

import argparse
import functools
import sys
import warnings
from pathlib import Path
from typing import Any, Callable, Dict

from . import script
from .package import gravogyro
from .script import BAD_INPUT, FAILED, Refusal

ENDED = {"collapsed", "finished", "dissolved", "disrupted"}
ERRORS = ("mass_error", "energy_error", "angular_momentum_error")
MOST_RANKS = 1024
WITHOUT_EFFECT = {"title", "output.checkpoint_seconds"}

Array = Any  # Old versions of numpy have no type for an array.
Settings = Dict[str, Any]
Models = Dict[str, Settings]
Summary = Dict[str, Any]

PAPER: Settings = {"preset": "paper"}


def main(study: Callable[[], None]) -> None:
    """As `script.main`, with the package's errors and warnings as the program itself gives them."""

    def translated() -> None:
        try:
            study()
        except gravogyro.Stopped:
            raise KeyboardInterrupt from None
        except gravogyro.GravogyroError as error:
            raise Refusal(str(error), BAD_INPUT if isinstance(error, gravogyro.InputError) else FAILED) from None

    warnings.showwarning = lambda message, *_, **__: print(f"warning: {message}", file=sys.stderr)
    script.main(translated)


def typed(options: list[str]) -> Settings:
    """The KEY=VALUE of each --set. The program reads the values."""
    settings: Settings = {}
    for option in options:
        key, equals, value = option.partition("=")
        if not equals or not value.strip():
            raise Refusal(f"--set {option!r} must have the form KEY=VALUE")
        settings[key.strip().lower()] = value.strip()
    return settings


class Outcome:
    """A model of a survey. One that has no equilibrium has only its summary."""

    def __init__(self, path: Path, summary: Summary) -> None:
        self.path = path
        self.summary = summary
        self.run = gravogyro.Run(path)

    @functools.cached_property
    def parameters(self) -> Settings:
        return dict(self.run.parameters)

    @functools.cached_property
    def history(self) -> dict[str, Array]:
        """Every dataset, as plain numbers."""
        table = self.run.history
        return {name: values.value for name, values in {**table.columns, **table.meta}.items()}


def ended(outcome: Outcome) -> Outcome:
    """Refuses a model that has failed or has no equilibrium."""
    status = outcome.summary["status"]
    if status not in ENDED:
        raise Refusal(outcome.summary["reason"], FAILED if status == "failed" else BAD_INPUT)
    return outcome


def require_same(survey: gravogyro.Survey, models: Models) -> None:
    """Resolving a model takes seconds. So that is left to the first, which shows changed defaults, and to suspects."""
    for number, model in enumerate(models.values()):
        if not (survey.run(number).path / "parameters.toml").exists():
            continue
        found = survey.run(number).parameters
        if number == 0 or any(found.get(key) != value for key, value in model.items()):
            for key, wanted in gravogyro.parameters(model).items():
                if key not in WITHOUT_EFFECT and found.get(key) != wanted:
                    difference = f"{key} = {found.get(key)}, not {wanted}".replace("None", "none")
                    raise Refusal(f"{survey.path} was run with {difference}; choose another --out")


class Runner:
    """Runs models as surveys in DIR/surveys, and links each run to DIR/runs under its name."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.out: Path = options.out.absolute()
        self.ranks: int | None = options.ranks
        self.kept: list[str] = []
        self.outcomes: dict[str, dict[str, Outcome]] = {}

    def complete(self, title: str, models: Models) -> dict[str, Outcome]:
        """Starts, resumes or just reads the survey of this title."""
        if title not in self.outcomes:
            survey = gravogyro.Survey(self.out / "surveys" / title)
            try:
                if (survey.path / "survey.plan" / "options.toml").exists():
                    self.take_up(survey, models)
                else:
                    self.start(survey, models)
            finally:
                self.link_runs(survey, models)
            self.outcomes[title] = {
                name: Outcome(self.out / "runs" / name, summary) for name, summary in zip(models, survey.summaries)
            }
        return self.outcomes[title]

    def start(self, survey: gravogyro.Survey, models: Models) -> None:
        each = MOST_RANKS if len(models) == 1 else 1  # A model that is alone takes all ranks.
        gravogyro.survey(survey.path, models=list(models.values()), ranks=self.ranks, ranks_per_model=each)

    def take_up(self, survey: gravogyro.Survey, models: Models) -> None:
        statuses = [summary["status"] for summary in survey.summaries]
        require_same(survey, models)
        if len(statuses) != len(models):
            raise Refusal(f"{survey.path} has {len(statuses)} models, not {len(models)}; choose another --out")
        if "pending" in statuses:
            require_same(survey.resume(ranks=self.ranks), models)  # Now for those that had not begun.
        else:
            self.kept.append(survey.path.name)

    def link_runs(self, survey: gravogyro.Survey, models: Models) -> None:
        for number, name in enumerate(models):
            link, run = self.out / "runs" / name, survey.run(number).path
            if run.is_dir() and not link.is_symlink():
                link.parent.mkdir(exist_ok=True)
                link.symlink_to(Path("..") / run.relative_to(self.out))
