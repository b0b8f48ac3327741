"""Runs, surveys and fits."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, Sequence

import h5py
import numpy
from astropy.table import QTable

from . import program, resolved, scratch, units
from .arguments import Parameters, PathLike, file_argument, flags, settings, variations, write_models
from .errors import InputError
from .sky import Snapshot, read, sized_units

_CONSTANTS = {"lagrange_fractions", "stellar_masses", "component_population", "component_kind"}


def _rows(folder: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in program.call("summary", "--json", folder).split("\n") if line]


class _Folder:
    def __init__(self, path: PathLike) -> None:
        self.path = Path(path).absolute()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self.path)!r})"


class Run(_Folder):
    """The folder of a run. It is read anew at each use, so it may still be under way."""

    @property
    def summary(self) -> dict[str, Any]:
        """Plain numbers and texts, with the keys of `gravogyro summary --json`."""
        return _rows(self.path)[0]

    @property
    def parameters(self) -> dict[str, Any]:
        """The plain value of every key, by its dotted name. A key without a value has None."""
        return resolved.from_toml((self.path / "parameters.toml").read_text(encoding="utf-8"))

    @property
    def history(self) -> Any:
        """A QTable with a row for each step. Its `meta` has the datasets that never change."""
        with h5py.File(self.path / "history.h5", "r") as file:
            sized = sized_units(file)
            found = {name: read(data, sized) for name, data in file.items() if name not in ("parameters", "timing")}
        steps = {name: values for name, values in found.items() if name not in _CONSTANTS}
        return QTable(steps, meta={name: values for name, values in found.items() if name in _CONSTANTS})

    @property
    def snapshots(self) -> list[Snapshot]:
        """In the order of time."""
        files = (self.path / "snapshots").glob("[0-9]*.h5")
        return [Snapshot(file) for file in sorted(files, key=lambda file: (len(file.name), file.name))]

    def resume(self, parameters: Parameters | None = None, *, threads: int | None = None, progress: bool = True) -> Run:
        """Goes on with a stopped run, or extends one by new keys of `stop` or `output`."""
        program.call("resume", self.path, *settings(parameters), *flags({"threads": threads}), progress=progress)
        return self


class Survey(_Folder):
    """The folder of a survey, which may still be under way."""

    @property
    def summaries(self) -> list[dict[str, Any]]:
        """The rows of the table as plain numbers and texts, like the summary of a run."""
        return _rows(self.path)

    @property
    def table(self) -> Any:
        """A QTable with a row for each model. A missing number is NaN, and a missing text is empty."""
        rows = self.summaries
        table = QTable()
        for name in dict.fromkeys(name for row in rows for name in row):
            cells = [row.get(name) for row in rows]
            if any(isinstance(cell, str) for cell in cells):
                table[name] = ["" if cell is None else str(cell) for cell in cells]
            else:
                values, unit = numpy.array(cells, dtype=float), units.of_name(name)
                table[name] = values if unit is None else values * unit
        return table

    def run(self, number: int) -> Run:
        """That of a row of the table."""
        return Run(self.path / "runs" / f"{number:05}")

    def resume(self, *, ranks: int | None = None, threads: int | None = None, progress: bool = True) -> Survey:
        """Goes on with the models that have not ended."""
        program.call("resume", self.path, *flags({"ranks": ranks, "threads": threads}), progress=progress)
        return self


class Fit(_Folder):
    """The folder of a fit."""

    @property
    def summary(self) -> dict[str, Any]:
        """The best values so far."""
        return _rows(self.path)[0]

    @property
    def result(self) -> dict[str, Any]:
        """The contents of fit.json."""
        found: dict[str, Any] = json.loads(self._written("fit.json").read_text(encoding="utf-8"))
        return found

    @property
    def posterior(self) -> Any:
        """A QTable of samples. Until the fit has finished, they are few and too widely spread."""
        return self._table("posterior.csv")

    @property
    def trials(self) -> Any:
        """A QTable with a row for each model so far."""
        return self._table("trials.csv")

    @property
    def best(self) -> Run:
        return Run(self.path / self.result["present"]["run"])

    def resume(self, *, models: int | None = None, ranks: int | None = None, progress: bool = True) -> Fit:
        """Goes on, with `models` as the most to try. 0 wraps it up."""
        more = settings(None if models is None else {"fit.models": models})
        program.call("resume", self.path, *more, *flags({"ranks": ranks}), progress=progress)
        return self

    def _table(self, name: str) -> Any:
        table = QTable.read(self._written(name), format="ascii.csv")
        return QTable(table, units={name: units.of_name(name) for name in table.colnames})

    def _written(self, name: str) -> Path:
        if not (self.path / name).exists():
            raise InputError(f"the fit in {self.path} has not finished; its summary has the best values so far")
        return self.path / name


def run(
    folder: PathLike,
    parameters: Parameters | None = None,
    *,
    file: PathLike | None = None,
    overwrite: bool = False,
    threads: int | None = None,
    progress: bool = True,
) -> Run:
    """Evolves a cluster. The parameters override those of the file. Ctrl-C leaves a run that can be resumed."""
    started = Run(folder)
    arguments = [*file_argument(file), *settings(parameters), *flags({"threads": threads}), f"--out={started.path}"]
    program.call("run", *arguments, *(["--overwrite"] if overwrite else []), progress=progress)
    return started


def survey(
    folder: PathLike,
    parameters: Parameters | None = None,
    *,
    vary: Parameters | None = None,
    models: Sequence[Parameters] | None = None,
    file: PathLike | None = None,
    ranks: int | None = None,
    ranks_per_model: int | None = None,
    threads: int | None = None,
    progress: bool = True,
) -> Survey:
    """Evolves many clusters. The same call again goes on with the survey, or only opens it if it has ended.

    `vary` gives a list of values for each key, or a range such as "0:0.6:4", and all combinations are run.
    `models` gives each model's own parameters. Both override the common parameters.
    """
    started = Survey(folder)
    options: dict[str, Any] = {"ranks": ranks, "ranks_per_model": ranks_per_model, "threads": threads}
    if models is not None:
        listing = scratch.Folder()
        options["models"] = listing.path / "models.csv"
        write_models(models, options["models"])
    arguments = [*file_argument(file), *settings(parameters), *variations(vary), *flags(options)]
    program.call("survey", *arguments, "--again", f"--out={started.path}", progress=progress)
    return started


def fit(
    folder: PathLike,
    file: PathLike,
    parameters: Parameters | None = None,
    *,
    ranks: int | None = None,
    progress: bool = True,
) -> Fit:
    """Fits the tables of a file, whose keys the parameters override. The same call again goes on with the fit."""
    started = Fit(folder)
    arguments = [*file_argument(file), *settings(parameters), *flags({"ranks": ranks})]
    program.call("fit", *arguments, "--again", f"--out={started.path}", progress=progress)
    return started


def open(path: PathLike) -> Any:
    """The Run, Survey or Fit in a folder, or the Snapshot in a file."""
    place = Path(path).absolute()
    if place.is_file():
        return Snapshot(place)
    _rows(place)  # Refuses a folder that holds none of them.
    if (place / "fit.plan.toml").exists():
        return Fit(place)
    return Survey(place) if (place / "survey.plan").exists() else Run(place)
