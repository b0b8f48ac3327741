"""Python's values as the program's arguments."""

from __future__ import annotations

import csv
import os
from pathlib import Path
from typing import Any, Mapping, Sequence, Union

import numpy

from . import units
from .errors import InputError

Parameters = Mapping[str, Any]
PathLike = Union[str, "os.PathLike[str]"]


def dotted(parameters: Parameters | None, table: str = "") -> dict[str, Any]:
    """Keys may be dotted or nested."""
    found: dict[str, Any] = {}
    for name, value in (parameters or {}).items():
        found.update(dotted(value, f"{table}{name}.") if isinstance(value, Mapping) else {table + name: value})
    return found


def settings(parameters: Parameters | None) -> list[str]:
    return [f"--set={key}={_spelled(value, key)}" for key, value in dotted(parameters).items()]


def variations(vary: Parameters | None) -> list[str]:
    return [f"--vary={key}={_items(values, key)}" for key, values in dotted(vary).items()]


def write_models(models: Sequence[Parameters], file: Path) -> None:
    """The file of `survey --models`, where an empty cell leaves its key unchanged."""
    rows = [{key: cell for key, value in dotted(model).items() if (cell := _spelled(value, key))} for model in models]
    if not rows or not all(rows):
        raise InputError("models must hold at least one model, and each must give at least one key")
    with file.open("w", encoding="utf-8", newline="") as text:
        writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)), quoting=csv.QUOTE_ALL)
        writer.writeheader()
        writer.writerows(rows)


def flags(given: Mapping[str, Any]) -> list[str]:
    """Keywords as flags. None leaves one out."""
    return [f"--{name.replace('_', '-')}={_items(value, name)}" for name, value in given.items() if value is not None]


def file_argument(file: PathLike | None) -> list[Path]:
    return [] if file is None else [Path(file).absolute()]


def _is_list(value: Any) -> bool:
    return isinstance(value, (list, tuple)) or numpy.ndim(value) > 0


def _spelled(value: Any, name: str) -> str:
    return f"[{_items(value, name)}]" if _is_list(value) else _items(value, name)


def _items(value: Any, name: str) -> str:
    value = units.number(value, name)
    if _is_list(value):
        return ",".join(_spelled(item, name) for item in value)
    return "none" if value is None else str(value)
