"""Writes one dispersion profile with astropy, in each of its formats and in several units.

It is also written from a Table and a QTable, masked or not; kinds.tsv says what astropy reads from those.
"""

import itertools
import sys
import warnings
from pathlib import Path

import numpy
from astropy import units
from astropy.io import fits
from astropy.table import QTable, Table
from astropy.utils.masked import Masked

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
TEXT_FORMATS = """basic commented_header csv fixed_width fixed_width_no_header fixed_width_two_line
    no_header rdb rst tab""".split()
OTHER_FORMATS = ["aastex", "html", "latex", "qdp"]
KIND_FORMATS = {
    **FORMATS,
    **{name: {"format": f"ascii.{name}"} for name in TEXT_FORMATS + OTHER_FORMATS},
    "mask.ecsv": {"format": "ascii.ecsv", "serialize_method": "data_mask"},
    "mask.fits": {"format": "fits", "serialize_method": "data_mask"},
}
MASKS = {"plain": {}, "unmasked": {"sigma": []}, "first": {"sigma": [0]}, "third": {"e_sigma": [2]}}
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


def of_kind(table_class: type[Table], mask: str, error_type: type) -> Table:
    table = profile("arcsec", "km/s", "m/s")
    table["e_sigma"] = table["e_sigma"].astype(error_type)
    table["e_sigma"].meta = {"floor": 0.1 * units.km / units.s}
    table.meta["DISTANCE"] = DISTANCE
    table = table_class(table, masked=bool(MASKS[mask]))
    for column, rows in MASKS[mask].items():
        if table_class is QTable:
            table[column] = Masked(table[column])
        table[column].mask[rows] = True
    return table


def read_back(file: Path, file_format: str) -> str:
    """What astropy reads: "missing", or each row in arcsec and km/s, which stand in for lost units."""
    table = Table.read(file, format=file_format)
    columns = table.columns[1:].values()
    if any(numpy.ma.is_masked(column) for column in columns):
        return "missing"
    scaled = [
        numpy.array(column) * (column.unit.to(unit) if column.unit else 1)
        for column, unit in zip(columns, ("arcsec", "km/s", "km/s"))
    ]
    return " ".join(str(number) for r, value, error in zip(*scaled) for number in (r, value, error, error))


def write_kinds(folder: Path) -> None:
    lines = []
    for table_class, mask, (suffix, options) in itertools.product((Table, QTable), MASKS, KIND_FORMATS.items()):
        file = folder / f"{table_class.__name__}-{mask}.{suffix}"
        error_type = float if "binary" in suffix else int  # astropy cannot mask integers there
        of_kind(table_class, mask, error_type).write(file, **options)
        lines.append(f"{file.name}\t{'other' if suffix in OTHER_FORMATS else read_back(file, options['format'])}\n")
    (folder / "kinds.tsv").write_text("".join(lines))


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
    write_kinds(Path(sys.argv[1]))
