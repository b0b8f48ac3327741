"""The units of gravogyro's files, as astropy has them."""

from __future__ import annotations

import re
from typing import Any, Mapping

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


def sized(sizes: Mapping[str, Any]) -> dict[str, Any]:
    """Units with the names of the model's own that also convert to physical ones, from a Quantity for each."""
    return {str(_MODEL[name].name): u.def_unit(_MODEL[name].name, size) for name, size in sizes.items()}


def unsized(value: Any) -> Any:
    """A Quantity in the model's own unit, if it is in a sized one of that name."""
    own = next((unit for unit in _MODEL.values() if unit.name == getattr(value.unit, "name", None)), None)
    return value if own is None else u.Quantity(value, subok=True).value * own


def parse(symbol: str, known: Mapping[str, Any] | None = None) -> Any:
    """A unit as the program writes it, made of the sized ones where those are known."""
    if symbol == "1":
        return u.dimensionless_unscaled
    spelled = _MODEL_NAME.sub(lambda found: str(_MODEL[found[0]].name), symbol)
    unit = u.Unit(spelled, parse_strict="silent")
    if not known or not _MODEL_NAME.search(symbol) or isinstance(unit, u.UnrecognizedUnit):
        return unit
    bases = [known.get(base.name, base) for base in unit.bases]
    return bases[0] if unit.powers == [1] and unit.scale == 1 else u.CompositeUnit(unit.scale, bases, unit.powers)


def of_name(name: str) -> Any:
    """The unit that the ending of a key or a column tells, if any."""
    return next((unit for ending, unit in _ENDINGS.items() if name.endswith(ending)), None)


def bare(name: str) -> str:
    """A projection's dataset without the ending that tells its unit."""
    return re.sub(r"_(msun_pc2|km_s|mas_yr|arcsec|pc)$", "", name)


def number(value: Any, name: str) -> Any:
    """A Quantity, or a table's column, in the unit of a key or keyword. A plain value is taken to be in it already."""
    if getattr(value, "unit", None) is None:
        return value
    unit = _INPUTS.get(name.lower(), of_name(name.lower()))
    if unit in _MODEL.values():
        value = unsized(value)
    try:
        return u.Quantity(value, subok=True).to_value(u.dimensionless_unscaled if unit is None else unit)
    except u.UnitsError:
        wanted = "a plain number" if unit is None else f"in {unit}, or a unit that converts to it"
        raise InputError(f"{name} is in {value.unit}, but must be {wanted}") from None
