"""The numbers of ranks and threads that a benchmark is asked for."""

from __future__ import annotations

import argparse
import re
from typing import NamedTuple


class Layout(NamedTuple):
    ranks: int
    threads: int

    @property
    def workers(self) -> int:
        return self.ranks * self.threads

    def __str__(self) -> str:
        return f"{self.ranks} ranks" + (f" of {self.threads} threads" if self.threads > 1 else "")


def count(text: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,3}", text.strip()):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 to 9999")
    return int(text)


def counts(text: str) -> list[int]:
    return sorted({count(word) for word in text.split(",")})


def product(ranks: list[int], threads: list[int]) -> list[Layout]:
    """Every combination, by rising number of workers."""
    return sorted((Layout(r, t) for r in ranks for t in threads), key=lambda layout: (layout.workers, layout.ranks))
