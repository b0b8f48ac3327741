"""The value of every key, once the program has filled in its defaults."""

from __future__ import annotations

import sys
from typing import Any

from . import program
from .arguments import Parameters, PathLike, dotted, file_argument, settings

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib


def from_toml(text: str) -> dict[str, Any]:
    """By dotted key. A key without a value has None."""
    written = dotted(tomllib.loads(text))
    return {key: None if value == "none" and key != "title" else value for key, value in written.items()}


def parameters(parameters: Parameters | None = None, *, file: PathLike | None = None) -> dict[str, Any]:
    """Every parameter of the run that these would start. It refuses what `run` refuses, and writes nothing."""
    return from_toml(program.call("run", "--dry-run", *file_argument(file), *settings(parameters)))
