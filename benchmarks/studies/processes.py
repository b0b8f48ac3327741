"""Starts the program as processes of its own, for the scripts that time or kill them."""

from __future__ import annotations

import os
import subprocess
import uuid
from typing import BinaryIO, NamedTuple

from .script import BAD_INPUT, FAILED, HOME, Refusal


class Process(NamedTuple):
    command: list[str]
    environment: dict[str, str]


def command(*arguments: object) -> list[str]:
    """The command line, in a package or in a clone."""
    packaged = HOME / "bin" / "gravogyro"
    return [str(packaged if packaged.exists() else HOME / "scripts" / "gravogyro"), *map(str, arguments)]


def output(*arguments: object) -> str:
    """The standard output of a brief command."""
    done = subprocess.run(command(*arguments), capture_output=True, encoding="utf-8", errors="replace", check=False)
    if done.returncode != 0:
        lines = done.stderr.strip().splitlines() or [f"gravogyro ended with code {done.returncode}"]
        reasons = [line.split(": ", 1)[1] for line in lines if line.startswith("gravogyro: ")]
        raise Refusal((reasons or lines)[-1], BAD_INPUT if done.returncode == BAD_INPUT else FAILED)
    return done.stdout


def environments_of_processes(ranks: int) -> list[dict[str, str]]:
    """These make processes the ranks of one run, without a launcher."""
    launch = {**os.environ, "GRAVOGYRO_SIZE": str(ranks), "GRAVOGYRO_LAUNCH": uuid.uuid4().hex}
    return [{**launch, "GRAVOGYRO_RANK": str(rank)} for rank in range(ranks)]


def run_together(processes: list[Process], log: BinaryIO) -> list[int]:
    """Runs them all at the same time, and gives the exit codes."""
    running = [
        subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        for command, environment in processes
    ]
    return [process.wait() for process in running]
