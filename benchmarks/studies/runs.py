"""Drives the gravogyro command, so that a study can be stopped and started again."""

from __future__ import annotations

import argparse
import csv
import json
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import zip_longest
from pathlib import Path
from typing import Any, Callable, Dict, Iterable, Iterator, NoReturn, TypeVar

HOME = Path(__file__).resolve().parents[2]
FAILED, BAD_INPUT, STOPPED = 1, 2, 75
ENDED = {"collapsed", "finished", "dissolved", "disrupted"}
MOST_RANKS = 1024
NO_ROW: dict[str, str] = {}
WITHOUT_EFFECT = {"output.checkpoint_seconds"}

Settings = Dict[str, Any]
Models = Dict[str, Settings]
Summary = Dict[str, Any]
Item = TypeVar("Item")
Result = TypeVar("Result")

PAPER: Settings = {"preset": "paper"}


class Refusal(Exception):
    """Ends a study with one line and an exit code."""

    def __init__(self, message: str, code: int = BAD_INPUT) -> None:
        super().__init__(message)
        self.code = code


class Parser(argparse.ArgumentParser):
    """The options that every study takes."""

    def __init__(self, description: str | None, out: str) -> None:
        super().__init__(description=description, formatter_class=argparse.RawTextHelpFormatter)
        self.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="for every run")
        self.add_argument("--out", type=Path, default=Path(out), metavar="DIR", help=f"default: {out}")
        self.add_argument("--ranks", type=int, metavar="N", help="default: one per core")

    def error(self, message: str) -> NoReturn:
        raise Refusal(f"{message}; see --help")


def main(study: Callable[[], None]) -> None:
    try:
        study()
    except Refusal as refusal:
        leave(str(refusal), refusal.code)
    except OSError as error:
        leave(f"cannot use {error.filename or 'a file'}: {error.strerror}", FAILED)
    except KeyboardInterrupt:
        leave("stopped; the same command continues", STOPPED)


def leave(message: str, code: int) -> NoReturn:
    note(message)
    sys.exit(code)


def note(message: str) -> None:
    print(f"{Path(sys.argv[0]).name}: {message}", file=sys.stderr)


def command(*arguments: object) -> list[str]:
    """The command line, in a package or in a clone."""
    packaged = HOME / "bin" / "gravogyro"
    return [str(packaged if packaged.exists() else HOME / "scripts" / "gravogyro"), *map(str, arguments)]


def gravogyro(*arguments: object) -> str:
    """The standard output of a brief command."""
    done = subprocess.run(command(*arguments), capture_output=True, encoding="utf-8", errors="replace", check=False)
    if done.returncode != 0:
        lines = done.stderr.strip().splitlines() or [f"gravogyro ended with code {done.returncode}"]
        reasons = [line.split(": ", 1)[1] for line in lines if line.startswith("gravogyro: ")]
        raise Refusal((reasons or lines)[-1], BAD_INPUT if done.returncode == BAD_INPUT else FAILED)
    return done.stdout


def evolve(*arguments: object) -> int:
    """The exit code of a long command, which speaks to the user itself."""
    with subprocess.Popen(command(*arguments), stdout=subprocess.DEVNULL) as process:
        try:
            return process.wait()
        except KeyboardInterrupt:
            process.terminate()  # It answers with checkpoints.
            process.wait()
            raise


def overlapped(command: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """For brief commands, whose time goes into starting Java."""
    with ThreadPoolExecutor(4) as pool:
        return list(pool.map(command, items))


def parse_settings(text: str) -> Settings:
    """Reads parameters as gravogyro writes them: one to a line, with values that are also JSON."""
    settings: Settings = {}
    section = ""
    for line in text.split("\n"):
        if line.startswith("["):
            section = line.strip("[] ") + "."
        elif line.strip() and not line.startswith("#"):
            key, _, value = line.partition("=")
            settings[section + key.strip()] = json.loads(value)
    return settings


def assignments(settings: Settings) -> list[str]:
    return [f"--set={key}={json.dumps(value)}" for key, value in settings.items() if key != "title"]


def typed(options: list[str]) -> Settings:
    """The KEY=VALUE of each --set."""
    settings: Settings = {}
    for option in options:
        key, equals, value = option.partition("=")
        if not equals or not value.strip():
            raise Refusal(f"--set {option!r} must have the form KEY=VALUE")
        try:
            settings[key.strip().lower()] = json.loads(value)
        except ValueError:
            settings[key.strip().lower()] = value.strip()
    return settings


def listing(models: Models) -> list[dict[str, str]]:
    """The rows of a file for survey --models."""
    keys = dict.fromkeys(key for model in models.values() for key in model if key != "title")
    return [{key: json.dumps(model[key]) if key in model else "" for key in keys} for model in models.values()]


@contextmanager
def as_arguments(models: Models) -> Iterator[list[str]]:
    rows = listing(models)
    with tempfile.NamedTemporaryFile("w", suffix=".csv", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
        file.flush()
        # A model that is alone takes all ranks.
        yield [f"--models={file.name}", f"--ranks-per-model={MOST_RANKS if len(rows) == 1 else 1}"]


def require_same(survey: Path, models: Models) -> None:
    with (survey / "survey.plan" / "models.csv").open(encoding="utf-8", newline="") as file:
        saved = list(csv.DictReader(file))
    for found, wanted in zip_longest(saved, listing(models), fillvalue=NO_ROW):
        for key in sorted({*found, *wanted} - WITHOUT_EFFECT):
            before, now = (json.loads(row.get(key) or '"its default"') for row in (found, wanted))
            if before != now:
                raise Refusal(f"{survey} was run with {key} = {before}, not {now}; choose another --out")


def ended(summary: Summary) -> Summary:
    """Refuses a model that has failed or has no equilibrium."""
    if summary["status"] not in ENDED:
        raise Refusal(summary["reason"], FAILED if summary["status"] == "failed" else BAD_INPUT)
    return summary


def run_of(survey: Path, number: int) -> Path:
    return survey / "runs" / f"{number:05}"


class Runner:
    """Runs models as surveys in DIR/surveys, and links each run to DIR/runs under its name."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.out: Path = options.out.absolute()
        self.ranks = [] if options.ranks is None else [f"--ranks={options.ranks}"]

    def resolve(self, *arguments: object) -> Settings:
        """Every parameter of the run that these arguments describe; refuses what run refuses."""
        return parse_settings(gravogyro("run", "--dry-run", *self.ranks, *arguments))

    def folder(self, name: str) -> Path:
        return self.out / "runs" / name

    def settings(self, name: str) -> Settings:
        return parse_settings((self.folder(name) / "parameters.toml").read_text(encoding="utf-8"))

    def first_refused(self, models: Models) -> tuple[str, str] | None:
        """The name of a model that cannot be run, and why."""
        try:
            with as_arguments(models) as arguments:
                gravogyro("survey", *arguments, *self.ranks, "--dry-run")
        except Refusal as refusal:
            found = re.match(r"model (\d+) \(.*?\): (.*)", str(refusal))
            if not found:
                raise
            return list(models)[int(found[1])], found[2]
        return None

    def complete(self, title: str, models: Models) -> dict[str, Summary]:
        """Starts or resumes the survey of this title, and gives each model's row of its table."""
        place = self.out / "surveys" / title
        with as_arguments(models) as arguments:
            start = ["survey", *arguments, *self.ranks, "--out", str(place)]
            self.adopt_runs(list(models), place, start)
            if (place / "survey.plan" / "options.toml").exists():
                require_same(place, models)
                code = evolve("resume", place, *self.ranks)
            else:
                code = evolve(*start)
        self.link_runs(list(models), place)
        if code == STOPPED:
            raise KeyboardInterrupt
        if code != 0:
            raise Refusal(f"the survey {place} could not be completed", BAD_INPUT if code == BAD_INPUT else FAILED)
        return dict(zip(models, map(json.loads, gravogyro("summary", "--json", place).split("\n")[:-1])))

    def link_runs(self, names: list[str], survey: Path) -> None:
        for number, name in enumerate(names):
            if run_of(survey, number).is_dir() and not self.folder(name).is_symlink():
                self.folder(name).parent.mkdir(exist_ok=True)
                self.folder(name).symlink_to(Path("..") / run_of(survey, number).relative_to(self.out))

    def adopt_runs(self, names: list[str], survey: Path, start: list[str]) -> None:
        """Moves runs that were made on their own into the survey, which is begun and stopped at once."""
        for number, folder in enumerate(map(self.folder, names)):
            if folder.is_dir() and not folder.is_symlink():
                if not (survey / "runs").exists():
                    survey.mkdir(parents=True, exist_ok=True)
                    (survey / "stop").touch()
                    evolve(*start)
                folder.rename(run_of(survey, number))
