"""The units of gravogyro's files, as astropy has them."""

from __future__ import annotations

import re
from typing import Any

import astropy.units as u

from .errors import InputError

# The model's own units have no fixed size, so astropy converts them to nothing else. Its names take no digits.
_SYMBOLS = {"r_K": "r_K", "M0": "M_ini", "t0": "t_unit", "t_rh(0)": "t_rh", "G": "G_N", "N": "N_ini"}
_MODEL = {name: u.def_unit(symbol) for name, symbol in _SYMBOLS.items()}
_MODEL["M(0)"] = _MODEL["M0"]
_MODEL_NAME = re.compile("|".join(rf"(?<!\w){re.escape(name)}(?!\w)" for name in _MODEL))
r_K = _MODEL["r_K"]
u.add_enabled_units(set(_MODEL.values()))

# The first that fits a name is its unit.
_ENDINGS = {
    "_msun_pc2": u.Msun / u.pc**2,
    "_msun_pc3": u.Msun / u.pc**3,
    "_msun": u.Msun,
    "_pc": u.pc,
    "_kpc": u.kpc,
    "_myr": u.Myr,
    "_km_s": u.km / u.s,
    "_seconds": u.s,
    "inclination": u.deg,
    "spin_tilt": u.deg,
}
# The keys and keywords whose names do not tell.
_INPUTS = {
    "masses.values": u.Msun,
    "masses.breaks": u.Msun,
    "masses.range": u.Msun,
    "model.rotation_radius": r_K,
    "model.anisotropy_radius": r_K,
    "time.max_step_trh": _MODEL["t_rh(0)"],
    "stop.time_trh": _MODEL["t_rh(0)"],
    "output.snapshot_times_trh": _MODEL["t_rh(0)"],
    "distance": u.kpc,
    "tracer_mass": u.Msun,
    "extinction": u.mag,
    "mass": u.Msun,
    "half_mass_radius": u.pc,
}


def parse(symbol: str) -> Any:
    """A unit as the program writes it."""
    if symbol == "1":
        return u.dimensionless_unscaled
    spelled = _MODEL_NAME.sub(lambda found: str(_MODEL[found[0]].name), symbol)
    return u.Unit(spelled, parse_strict="silent")


def of_name(name: str) -> Any:
    """The unit that the ending of a key or a column tells, if any."""
    return next((unit for ending, unit in _ENDINGS.items() if name.endswith(ending)), None)


def number(value: Any, name: str) -> Any:
    """A Quantity, or a table's column, in the unit of a key or keyword. A plain value is taken to be in it already."""
    if getattr(value, "unit", None) is None:
        return value
    unit = _INPUTS.get(name.lower(), of_name(name.lower()))
    try:
        return u.Quantity(value, subok=True).to_value(u.dimensionless_unscaled if unit is None else unit)
    except u.UnitsError:
        wanted = "a plain number" if unit is None else f"in {unit}, or a unit that converts to it"
        raise InputError(f"{name} is in {value.unit}, but must be {wanted}") from None
