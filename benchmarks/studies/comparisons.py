"""Our figures beside those in benchmarks/reference."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Mapping, Optional

from . import tables
from .script import HOME
from .tables import NOTHING, Report, percent, rounded

Values = Mapping[str, Optional[float]]
Place = Mapping[str, float]

REFERENCE = HOME / "benchmarks" / "reference"
COORDINATES = ["omega0", "density_contrast"]
NEAR_ZERO = {"dynamical_ellipticity"}
SYMBOLS = {
    "omega0": "ω0",
    "density_contrast": "contrast",
    "rotational_energy_fraction": "T_rot/T_kin",
    "rotational_energy_percent": "T_rot/T_kin, %",
    "dynamical_ellipticity": "e_dyn",
    "core_radius": "r_c",
    "half_mass_radius": "r_h",
    "tidal_radius_equator": "r_tid",
    "tidal_over_core_radius": "r_tid/r_c",
    "half_mass_over_core_radius": "r_h/r_c",
    "central_relaxation_time": "t_rc/t0",
    "half_mass_relaxation_time": "t_rh/t0",
    "collapse_time": "t_cc/t0",
    "collapse_time_trh": "t_cc/t_rh",
    "final_mass": "final mass",
    "xi": "ξ",
    "xi_times_1000": "1000 ξ",
    "remaining_central_relaxation_times": "τ_rem",
    "gamma": "γ",
    "delta": "δ",
    "mass_loss_percent": "mass loss, %",
    "angular_momentum_loss_percent": "Jz loss, %",
    "time_trh": "t/t_rh",
    "mass": "mass",
    "angular_momentum_fraction": "Jz/Jz(0)",
    "central_dispersion_squared": "σ_c²",
    "central_angular_velocity": "Ω_c",
    "scaled_escape_energy": "x0",
}


@dataclass(frozen=True)
class Pair:
    place: Place
    quantity: str
    ours: float | None
    theirs: float | None

    @property
    def deviation(self) -> float | None:
        """Relative, but absolute for a quantity that passes through zero."""
        if self.ours is None or self.theirs is None:
            return None
        if self.quantity in NEAR_ZERO:
            return self.ours - self.theirs
        return self.ours / self.theirs - 1 if self.theirs else None

    def distance(self) -> float:
        return abs(self.deviation or 0.0)

    def shown_deviation(self) -> str:
        if self.quantity in NEAR_ZERO and self.deviation is not None:
            return f"{self.deviation:+.4f}"
        return percent(self.deviation)


def reference(name: str, background: str) -> list[tuple[Place, Values]]:
    """The rows that hold for this background."""
    rows: list[tuple[Place, Values]] = []
    for row in tables.read(REFERENCE / f"{name}.csv"):
        if row.pop("background", background) == background:
            row.pop("w0", None)
            place = {key: float(row.pop(key)) for key in COORDINATES if key in row}
            rows.append((place, {key: tables.number(cell) for key, cell in row.items()}))
    return rows


def pairs(place: Place, ours: Values, theirs: Values) -> list[Pair]:
    return [Pair(place, quantity, ours.get(quantity), value) for quantity, value in theirs.items()]


def save(report: Report, name: str, rows: list[list[Pair]], source: str) -> None:
    columns = [f"{pair.quantity}{end}" for pair in rows[0] for end in ("", f"_{source}")]
    report.numbers(
        name,
        [*rows[0][0].place, *columns],
        ([*row[0].place.values(), *(v for pair in row for v in (pair.ours, pair.theirs))] for row in rows),
    )


def side_by_side(report: Report, rows: list[list[Pair]]) -> None:
    def cell(pair: Pair) -> str:
        ours = None if pair.ours is None else round(pair.ours, 5 if pair.quantity in NEAR_ZERO else 9) + 0.0
        return f"{rounded(ours)} ({rounded(pair.theirs, 5)})"

    report.table(
        ["ω0", *(SYMBOLS[pair.quantity] for pair in rows[0])],
        [[f"{row[0].place['omega0']:.2f}", *map(cell, row)] for row in rows],
    )


def worst(report: Report, rows: list[list[Pair]]) -> None:
    lines = []
    for column in zip(*rows):
        known = [pair for pair in column if pair.deviation is not None]
        symbol = SYMBOLS[column[0].quantity]
        if known:
            pair = max(known, key=Pair.distance)
            where = ", ".join(f"{SYMBOLS[key]} = {value:g}" for key, value in pair.place.items())
            lines.append([symbol, pair.shown_deviation(), where, str(len(known))])
        else:
            lines.append([symbol, NOTHING, NOTHING, "0"])
    report.table(["quantity", "worst deviation", "at", "values compared"], lines)
