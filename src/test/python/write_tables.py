"""Writes one dispersion profile with astropy, in each of its formats and in several units."""

import sys
import warnings
from pathlib import Path

from astropy import units
from astropy.io import fits
from astropy.table import Table

FORMATS = {
    "fits": {"format": "fits"},
    "fits.gz": {"format": "fits"},
    "vot": {"format": "votable"},
    "binary.vot": {"format": "votable", "tabledata_format": "binary"},
    "binary2.vot": {"format": "votable", "tabledata_format": "binary2"},
    "ecsv": {"format": "ascii.ecsv"},
    "comma.ecsv": {"format": "ascii.ecsv", "delimiter": ","},
    "ipac": {"format": "ascii.ipac"},
    "mrt": {"format": "ascii.mrt"},
}
UNITS = [
    ("arcsec", "km/s", "km/s"),
    ("arcmin", "m/s", "km/s"),
    ("deg", "km/s", "m/s"),
    ("mas", "cm/s", "cm/s"),
    ("rad", "pc/Myr", "pc/Myr"),
    ("pc", "km/s", "km/s"),
    ("kpc", "km/s", "km/s"),
]
DISTANCE = 5.4 * units.kpc


def profile(radius_unit: str, value_unit: str, error_unit: str) -> Table:
    radius = [30, 100, 250, 500] * units.arcsec
    if radius_unit.endswith("pc"):
        radius = radius.to_value("rad") * DISTANCE
    speed = units.km / units.s
    return Table(
        {
            "Name": ["NGC 5139"] * 4,
            "R": radius.to(radius_unit),
            "sigma": ([17.1, 15.9, 14.9, 11.4] * speed).to(value_unit),
            "e_sigma": ([0.8, 0.6, 0.5, 0.4] * speed).to(error_unit),
        }
    )


def write(folder: Path) -> None:
    for suffix, options in FORMATS.items():
        for number, chosen in enumerate(UNITS):
            profile(*chosen).write(folder / f"dispersion-{number}.{suffix}", **options)
        for name, unit in (("motion", "uas/yr"), ("counts", "1/arcmin2"), ("light", "mag/arcsec2")):
            column = "sigma" if name == "motion" else "y"
            table = Table([[1.0], [20.0], [0.5]], names=["R", column, "err"], units=["arcmin", unit, unit])
            table.write(folder / f"{name}.{suffix}", **options)
    masked = Table(profile(*UNITS[0]), masked=True)
    masked["sigma"].mask[2] = True
    masked.write(folder / "masked.fits")
    single = profile(*UNITS[0])
    single["sigma"] = single["sigma"].astype("float32")
    fits.HDUList([fits.PrimaryHDU(), *map(fits.table_to_hdu, (masked, single))]).writeto(folder / "two.fits")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    write(Path(sys.argv[1]))
