"""Panels to draw on, where Python has matplotlib."""

from __future__ import annotations

from typing import Any

from studies import script


def panels(count: int, height: float) -> Any:
    """A figure, or None."""
    try:
        from matplotlib.figure import Figure
    except ImportError:
        script.note("no picture, as Python lacks matplotlib")
        return None
    figure = Figure(figsize=(11, height), dpi=110, layout="constrained")
    figure.subplots(1, count)
    return figure
