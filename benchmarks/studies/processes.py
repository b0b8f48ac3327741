"""Starts ranks as processes, without a launcher."""

from __future__ import annotations

import os
import subprocess
import uuid
from typing import BinaryIO


def environments_of_processes(ranks: int) -> list[dict[str, str]]:
    launch = {**os.environ, "GRAVOGYRO_SIZE": str(ranks), "GRAVOGYRO_LAUNCH": uuid.uuid4().hex}
    return [{**launch, "GRAVOGYRO_RANK": str(rank)} for rank in range(ranks)]


def run_together(command: list[str], environments: list[dict[str, str]], log: BinaryIO) -> list[int]:
    """Runs the command once in each environment, all at the same time, and gives the exit codes."""
    processes = [
        subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        for environment in environments
    ]
    return [process.wait() for process in processes]
