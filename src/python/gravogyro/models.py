"""Initial models, which belong to no folder."""

from __future__ import annotations

import functools
import os
from pathlib import Path
from typing import Any

from . import program, scratch
from .arguments import Parameters, PathLike, file_argument, settings
from .sky import Snapshot


class _Model(Snapshot):
    """It carries its file's contents, and writes them out in each process that uses it."""

    def __init__(self, contents: bytes) -> None:
        self._contents = contents
        self._folders: dict[int, scratch.Folder] = {}

    @property
    def path(self) -> Path:
        process = os.getpid()
        if process not in self._folders:
            folder = scratch.Folder()
            (folder.path / "model.h5").write_bytes(self._contents)
            self._folders.setdefault(process, folder)  # Another thread may have been first.
        return self._folders[process].path / "model.h5"

    def __reduce__(self) -> tuple[Any, ...]:
        return _received, (self._contents,)


@functools.lru_cache(maxsize=8)
def _received(contents: bytes) -> _Model:
    """A pool sends a model anew with each task. If it keeps its file, the program need not tabulate it again."""
    return _Model(contents)


def model(parameters: Parameters | None = None, *, file: PathLike | None = None) -> Snapshot:
    """An initial model alone. It can be pickled, and its temporary file lasts as long as the snapshot does."""
    folder = scratch.Folder()
    built = folder.path / "model.h5"
    program.call("model", *file_argument(file), *settings(parameters), f"--out={built}")
    return _Model(built.read_bytes())
