"""The catalogue of Galactic clusters that `cluster.name` uses, and the six whose tables are in jobs/."""

from __future__ import annotations

from pathlib import Path

from . import tables
from .script import HOME

FILE = HOME / "src" / "main" / "resources" / "gravogyro" / "galaxy" / "clusters.csv"
JOBS = {
    "47 Tuc": "47-tuc",
    "omega Cen": "omega-cen",
    "M22": "m22",
    "NGC 3201": "ngc-3201",
    "NGC 6397": "ngc-6397",
    "M13": "m13",
}


def entry(name: str) -> dict[str, str]:
    return next(row for row in tables.read(FILE) if name in (row["name"], row["other_name"]))


def fit_file(name: str) -> Path:
    return HOME / "jobs" / JOBS[name] / "evolved.toml"
