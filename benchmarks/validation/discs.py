"""The discs of the shocked reference runs. Those that are not exponential are given to the program as tables."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Callable

import numpy

from studies import runs

RADIUS_PC = 4000
INCLINATION = 45
# In pc and Myr.
SPEED = 220 * 1.02271217
SQUEEZE = 4 * math.pi * 4.4985e-3 * 47 * math.exp((8200 - RADIUS_PC) / 2600)
SPAN, INTERVAL = 3000, 0.125

PROFILES: dict[str, Callable[[runs.Array], runs.Array]] = {
    "gaussian": lambda u: numpy.exp(-(u**2)) / math.sqrt(math.pi),
    "sech": lambda u: 1 / (4 * numpy.cosh(u / 2) ** 2),
}


def galaxy(folder: Path, shape: str, height: float) -> runs.Settings:
    if shape == "exponential":
        return {
            "galaxy.radius_kpc": RADIUS_PC / 1000,
            "galaxy.orbit_inclination": INCLINATION,
            "galaxy.disc_height_pc": height,
        }
    times = numpy.arange(0, SPAN, INTERVAL)
    frequency, tilt = SPEED / RADIUS_PC, math.radians(INCLINATION)
    outwards = numpy.array([numpy.cos(frequency * times), numpy.sin(frequency * times), 0 * times])
    normal = numpy.array([math.sin(tilt), 0, math.cos(tilt)])
    squeeze = SQUEEZE / height * PROFILES[shape](RADIUS_PC * normal @ outwards / height)
    columns = {
        f"T{'xyz'[i]}{'xyz'[k]} [1/Myr2]": frequency**2 * (2 * outwards[i] * outwards[k] - (i == k))
        - squeeze * normal[i] * normal[k]
        for i in range(3)
        for k in range(i, 3)
    }
    file = folder / f"disc-{shape}-{height:g}.csv"
    folder.mkdir(parents=True, exist_ok=True)
    table = numpy.column_stack([times, *columns.values()]).round(12)
    numpy.savetxt(file, table, "%.9g", ",", header=",".join(["time [Myr]", *columns]), comments="")
    return {"galaxy.tide_table": str(file)}
