"""What every script here shares: its options, its messages and its exit codes."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Callable, NoReturn

HOME = Path(__file__).resolve().parents[2]
FAILED, BAD_INPUT, OUT_OF_BOUNDS, STOPPED = 1, 2, 3, 75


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
