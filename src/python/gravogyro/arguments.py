"""Python's values as the program's arguments."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Mapping, Union

import numpy

from . import units

Parameters = Mapping[str, Any]
PathLike = Union[str, "os.PathLike[str]"]


def settings(parameters: Parameters | None, table: str = "") -> list[str]:
    """Keys may be dotted or nested."""
    found = []
    for name, value in (parameters or {}).items():
        key = table + name
        if isinstance(value, Mapping):
            found += settings(value, f"{key}.")
        else:
            found.append(f"--set={key}={_spelled(value, key)}")
    return found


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
