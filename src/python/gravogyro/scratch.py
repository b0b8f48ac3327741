"""Temporary files that are removed however this process ends: a pool's workers, for one, are killed."""

from __future__ import annotations

import atexit
import os
import shutil
import subprocess
import tempfile
import threading
import weakref
from pathlib import Path


class _Root:
    """This process's folder. A shell removes it when its input ends, which is when this process does."""

    def __init__(self) -> None:
        self.path = ""
        self.sweeper: subprocess.Popen[bytes] | None = None
        self.lock = threading.Lock()

    def get(self) -> str:
        with self.lock:
            if self.sweeper is None:
                self.path = os.path.abspath(tempfile.mkdtemp(prefix="gravogyro-"))
                self.sweeper = subprocess.Popen(
                    ["/bin/sh", "-c", 'read -r _; command -p rm -rf "$0"', self.path],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                    start_new_session=True,
                )
            return self.path

    def remove(self) -> None:
        if self.sweeper is not None:
            self.sweeper.communicate(b"\n")

    def leave_to_parent(self) -> None:
        if self.sweeper is not None and self.sweeper.stdin is not None:
            self.sweeper.stdin.close()
        self.sweeper = None
        self.lock = threading.Lock()


_ROOT = _Root()
atexit.register(_ROOT.remove)
os.register_at_fork(after_in_child=_ROOT.leave_to_parent)


class Folder:
    """A new, empty folder that lasts as long as this object does in the process that made it."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(dir=_ROOT.get()))
        weakref.finalize(self, _remove, self.path, os.getpid())


def _remove(folder: Path, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
