"""The units of gravogyro's files, as astropy has them."""

from __future__ import annotations

import re
from typing import Any

import astropy.units as u

# The model's own units have no fixed size, so astropy converts them to nothing else. Its names take no digits.
_SYMBOLS = {"r_K": "r_K", "M0": "M_ini", "t0": "t_unit", "t_rh(0)": "t_rh", "G": "G_N", "N": "N_ini"}
_MODEL = {name: u.def_unit(symbol) for name, symbol in _SYMBOLS.items()}
_MODEL["M(0)"] = _MODEL["M0"]
_MODEL_NAME = re.compile("|".join(rf"(?<!\w){re.escape(name)}(?!\w)" for name in _MODEL))
r_K = _MODEL["r_K"]
u.add_enabled_units(set(_MODEL.values()))


def parse(symbol: str) -> Any:
    """A unit as the program writes it."""
    if symbol == "1":
        return u.dimensionless_unscaled
    spelled = _MODEL_NAME.sub(lambda found: str(_MODEL[found[0]].name), symbol)
    return u.Unit(spelled, parse_strict="silent")


def of_name(name: str) -> Any:
    """The unit that the ending of a key or a column tells, if any."""
    endings = {"_msun": u.Msun, "_pc": u.pc, "_kpc": u.kpc, "_myr": u.Myr, "_km_s": u.km / u.s, "_seconds": u.s}
    return next((unit for ending, unit in endings.items() if name.endswith(ending)), None)


def number(value: Any, unit: Any) -> Any:
    """A Quantity in a unit. A plain value is taken to be in it already."""
    if not isinstance(value, u.Quantity):
        return value
    return value.to_value(u.dimensionless_unscaled if unit is None else unit)
