"""Figures with the ranges that they must stay in. A figure that could not be measured is NaN, which is in no range."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Iterable

from studies.tables import NOTHING

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def known(value: float | None) -> float:
    return math.nan if value is None else float(value)


def excess(ours: float | None, theirs: float | None) -> float:
    return known(ours) / theirs - 1 if theirs else math.nan


def worst(values: Iterable[float | None]) -> float:
    """The one that is farthest from zero. It is unknown if any of them is."""
    numbers = [known(value) for value in values]
    return math.nan if not numbers or any(map(math.isnan, numbers)) else max(numbers, key=abs)


def plain(value: float | None, digits: int = 3) -> str:
    """As the docs write numbers."""
    if value is None or not math.isfinite(value):
        return NOTHING
    if 0 < abs(value) < 1e-3:
        mantissa, exponent = f"{value:.1e}".split("e")
        text = f"{float(mantissa):g}·10{str(int(exponent)).translate(SUPERSCRIPTS)}"
    else:
        text = f"{float(f'{value:.{digits}g}'):.12g}"
    return text.replace("-", "−")


def percent(share: float, sign: str = "+") -> str:
    if not math.isfinite(share):
        return NOTHING
    decimals = 2 if abs(share) < 0.01 else 1
    return f"{100 * share:{sign}.{decimals}f} %".replace("-", "−")


def unsigned_percent(share: float) -> str:
    return percent(share, "")


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    low: float
    high: float
    shown: str
    bound: str

    @property
    def holds(self) -> bool:
        return self.low <= self.value <= self.high

    def complaint(self) -> str:
        value = "unknown" if math.isnan(self.value) else self.shown
        return f"'{self.name}' is {value}, but its bound is {self.bound}"


def within(name: str, share: float, limit: float) -> Figure:
    """For a relative difference."""
    return Figure(name, share, -limit, limit, percent(share), f"±{plain(100 * limit)} %")


def at_most(name: str, value: float, limit: float, show: Callable[[float], str] = plain) -> Figure:
    """For an error, whose sign does not matter."""
    return Figure(name, abs(value), 0, limit, show(abs(value)), show(limit))


def between(name: str, value: float | None, low: float, high: float, show: Callable[[float], str] = plain) -> Figure:
    return Figure(name, known(value), low, high, show(known(value)), f"{show(low)} to {show(high)}")
