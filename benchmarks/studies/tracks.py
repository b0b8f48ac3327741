"""Values between the steps of a run."""

from __future__ import annotations

import math
from typing import Mapping, Sequence

ALWAYS = ("time_trh", "mass", "scaled_escape_energy")
WITH_ROTATION = ("central_angular_velocity", "dynamical_ellipticity")


def interpolate(x: Sequence[float], y: Sequence[float], wanted: float) -> float | None:
    """y where x first reaches `wanted`: cubic where x rises over the nearest steps, else linear."""
    after = next((i for i in range(1, len(x)) if x[i - 1] < wanted <= x[i]), None)
    if after is None:
        return None
    near = range(max(0, after - 2), min(len(x), after + 2))
    if any(x[i] <= x[i - 1] for i in near[1:]):
        near = range(after - 1, after + 1)
    return float(sum(y[i] * math.prod((wanted - x[j]) / (x[i] - x[j]) for j in near if j != i) for i in near))


def at_contrast(history: Mapping[str, Sequence[float]], contrast: float, rotates: bool) -> dict[str, float | None]:
    """The columns of reference/tracks.csv."""
    density, momentum = history["central_density"], history["angular_momentum"]
    growth = [math.log(value / density[0]) for value in density]
    series = {name: history[name] for name in (ALWAYS + WITH_ROTATION if rotates else ALWAYS)}
    series["central_dispersion_squared"] = [value**2 for value in history["central_dispersion"]]
    if rotates:
        series["angular_momentum_fraction"] = [value / momentum[0] for value in momentum]
    return {name: interpolate(growth, values, math.log(contrast)) for name, values in series.items()}
