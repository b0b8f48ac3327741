"""Snapshots, and what an observer sees of them."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence

import astropy.units as u
import h5py
import numpy

from . import arguments, program, scratch, units
from .arguments import PathLike
from .errors import InputError

Number = Any  # A float, or an astropy Quantity.


def read(dataset: Any) -> Any:
    """A dataset of one of the program's files, as a Quantity."""
    return u.Quantity(dataset[()], units.parse(dataset.attrs["units"].decode()))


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
            return read(file[name])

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
        radii = u.Quantity(radii)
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

    def summary(self, **flags: object) -> dict[str, Any]:
        """What `gravogyro project` prints, such as sizes and magnitudes. It takes seconds, and any further flags."""
        folder = scratch.Folder()
        more = [*arguments.flags(flags), "--json", "--no-figures", "--pixels=3", f"--out={folder.path}"]
        row: dict[str, Any] = json.loads(program.call("project", self.snapshot.path, *self.flags, *more))
        return row
