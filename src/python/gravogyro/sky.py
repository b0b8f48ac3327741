"""Snapshots, and what an observer sees of them."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Mapping, Sequence

import astropy.units as u
import h5py
import numpy
from astropy import constants
from astropy.table import QTable

from . import arguments, program, scratch, units
from .arguments import PathLike
from .errors import InputError

Number = Any  # A float, or an astropy Quantity.


def read(dataset: Any, sized: Mapping[str, Any] | None = None) -> Any:
    """A dataset of one of the program's files, as a Quantity."""
    return u.Quantity(dataset[()], units.parse(dataset.attrs["units"].decode(), sized))


def sized_units(file: Any) -> dict[str, Any]:
    """Those of a history or a snapshot, from what it holds in both kinds of units. Without a scale there are none."""

    def last(name: str | None) -> float:
        return float(numpy.ravel(file[name][()])[-1]) if name and name in file else 0

    pairs = {
        "r_K": ("length_unit_pc", "half_mass_radius_pc", "half_mass_radius", u.pc),
        "M0": ("mass_unit_msun", "mass_msun", "mass", u.Msun),
        "t0": ("time_unit_myr", "age_myr", "time", u.Myr),
        "t_rh(0)": (None, "age_myr", "time_trh", u.Myr),
    }
    sizes = {
        name: (last(given) or last(physical) / last(own)) * unit
        for name, (given, physical, own, unit) in pairs.items()
        if last(given) or (last(physical) and last(own))
    }
    return units.sized({**sizes, "G": constants.G} if sizes else {})


class Snapshot:
    """One state of a cluster. `snapshot["density"]` gives a dataset of its file, with its unit."""

    def __init__(self, path: PathLike) -> None:
        self._path = Path(path).absolute()

    @property
    def path(self) -> Path:
        return self._path

    def __repr__(self) -> str:
        return f"Snapshot({str(self.path)!r})"

    def __getitem__(self, name: str) -> Any:
        with h5py.File(self.path, "r") as file:
            return read(file[name], sized_units(file))

    def sample(self, stars: int | None = None, *, seed: int | None = None, **flags: object) -> Any:
        """A QTable of stars, by default as many as the cluster has. Takes the flags of `gravogyro sample`."""
        folder = scratch.Folder()
        catalogue = folder.path / "stars.fits"
        program.call("sample", self.path, *arguments.flags({"stars": stars, "seed": seed, **flags, "out": catalogue}))
        return QTable.read(catalogue, memmap=False)

    def project(
        self,
        inclination: Number,
        distance: Number | None = None,
        *,
        tracer_mass: Number | None = None,
        weight: str | None = None,
        population: int | None = None,
        isochrone: PathLike | None = None,
        band: str | None = None,
        extinction: Number | None = None,
        mass: Number | None = None,
        half_mass_radius: Number | None = None,
    ) -> Sky:
        """Takes the flags of `gravogyro project`. Plain numbers are in degrees, kpc, M☉, pc and magnitudes."""
        given = {
            "inclination": inclination,
            "distance": distance,
            "tracer_mass": tracer_mass,
            "weight": weight,
            "population": population,
            "isochrone": isochrone and Path(isochrone).absolute(),
            "band": band,
            "extinction": extinction,
            "mass": mass,
            "half_mass_radius": half_mass_radius,
        }
        return Sky(self, tuple(arguments.flags(given)))


@dataclass(frozen=True)
class Sky:
    """A snapshot from one view. Nothing is computed, or checked, until it is asked for."""

    snapshot: Snapshot
    flags: Sequence[str]

    def profile(self, quantity: str, radii: Any, along: str | None = None) -> Any:
        """A quantity at some radii, as a Quantity of their shape.

        Plain radii are in arcsec, which needs a distance. Give others as a Quantity: an angle, a length,
        or a multiple of `gravogyro.units.r_K`.
        """
        radii = units.unsized(u.Quantity(radii))
        if radii.unit == u.dimensionless_unscaled:
            radii = radii * u.arcsec
        choices = {"arcsec": u.arcsec, "pc": u.pc, "model": units.r_K}
        name = next((name for name, unit in choices.items() if radii.unit.is_equivalent(unit)), None)
        if name is None:
            raise InputError(f"radii are in {radii.unit}, but must be angles, lengths or multiples of r_K")
        numbers = ",".join(str(float(radius)) for radius in numpy.ravel(radii.to_value(choices[name])))
        where = [f"--at={numbers}", f"--radius-unit={name}", *([f"--along={along}"] if along else [])]
        answer = json.loads(program.call("profile", *self.flags, *where, "--", self.snapshot.path, quantity))
        return u.Quantity(answer["values"], units.parse(answer["unit"])).reshape(radii.shape)

    def map(self, name: str, **flags: object) -> Any:
        """An observable as a Quantity of the shape [y, x], or the axis "x" or "y". Takes `pixels` and `field`."""
        folder = scratch.Folder()
        more = [*arguments.flags(flags), "--no-figures", f"--out={folder.path}"]
        program.call("project", self.snapshot.path, *self.flags, *more)
        with h5py.File(folder.path / "projection.h5", "r") as file:
            maps = {units.bare(key): data for key, data in file["map"].items()}
            if name not in maps:
                raise InputError(f"there is no map of {name}; there are {', '.join(maps)}")
            return read(maps[name])

    def summary(self, **flags: object) -> dict[str, Any]:
        """What `gravogyro project` prints, such as sizes and magnitudes. It takes seconds, and any further flags."""
        folder = scratch.Folder()
        more = [*arguments.flags(flags), "--json", "--no-figures", "--pixels=3", f"--out={folder.path}"]
        row: dict[str, Any] = json.loads(program.call("project", self.snapshot.path, *self.flags, *more))
        return row
