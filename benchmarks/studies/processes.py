"""Starts ranks as processes, without a launcher."""

from __future__ import annotations

import os
import subprocess
import uuid
from typing import BinaryIO, NamedTuple


class Process(NamedTuple):
    command: list[str]
    environment: dict[str, str]


def environments_of_processes(ranks: int) -> list[dict[str, str]]:
    launch = {**os.environ, "GRAVOGYRO_SIZE": str(ranks), "GRAVOGYRO_LAUNCH": uuid.uuid4().hex}
    return [{**launch, "GRAVOGYRO_RANK": str(rank)} for rank in range(ranks)]


def run_together(processes: list[Process], log: BinaryIO) -> list[int]:
    """Runs them all at the same time, and gives the exit codes."""
    running = [
        subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        for command, environment in processes
    ]
    return [process.wait() for process in running]
