"""Idealised clusters of real sizes, followed to their end."""

from __future__ import annotations

import itertools

from . import runs, tracks
from .tables import rounded
from .validation import Study, at_mass, excess

HEATED: runs.Settings = {**runs.PAPER, "binaries.heating": True, "stop.mass_fraction": 0.05}
AVERAGED: runs.Settings = {**HEATED, "binaries.oscillations": "average"}
MATCHED: runs.Settings = {"collisions.background": "self-consistent", "cluster.coulomb_factor": 0.11}


def averaging(study: Study) -> None:
    cluster = {**MATCHED, "cluster.stars": 30_000}
    ends = study.run_all("averaging", {"resolved": {**cluster, **HEATED}, "averaged": {**cluster, **AVERAGED}})
    resolved, averaged = study.history("resolved"), study.history("averaged")
    study.report.add("## Averaged oscillations", "N = 30,000, self-consistent and with γ = 0.11.")
    keys = ("bounce_time_trh", "dissolution_time_trh", "steps")
    rows = [[name, *(rounded(end[key], 5) for key in keys)] for name, end in ends.items()]
    study.report.table(["Oscillations", "Bounce/t_rh", "5 % of the mass/t_rh", "Steps"], rows)
    names = ("time", "half_mass_radius", "angular_momentum")
    rows = [
        [f"{mass:g}", *(excess(at_mass(averaged, mass, name), at_mass(resolved, mass, name)) for name in names)]
        for mass in (0.3, 0.2, 0.1, 0.05)
    ]
    study.report.table(["Mass left", "Time", "r_h", "Jz"], rows)


def sizes(study: Study) -> None:
    cases = list(itertools.product((1, 10), (0, 0.6), (1, 0.2), (4, 5, 6, 7)))
    models: runs.Models = {
        f"size-{bins}-{omega0}-{filling}-{power}": {
            **AVERAGED,
            **({"masses.bins": bins} if bins > 1 else {}),
            "model.omega0": omega0,
            "tide.escape": "delayed",
            "tide.filling": filling,
            "cluster.stars": 10**power,
        }
        for bins, omega0, filling, power in cases
    }
    rows = []
    for case, (name, end) in zip(cases, study.run_all("sizes", models).items()):
        times = [rounded(end[key]) for key in ("bounce_time_trh", "dissolution_time_trh")]
        rows.append([*map(str, case), end["status"], *times, str(end["steps"]), *study.errors(name)])
    study.report.add("## Sizes", "With delayed escape and averaged oscillations, to 5 % of the mass.")
    header = ["Masses", "ω0", "Filling", "log N", "Status", "Bounce/t_rh", "End/t_rh", "Steps", "Mass", "Energy", "Jz"]
    study.report.table(header, rows)


def underfilling(study: Study) -> None:
    cluster = {**AVERAGED, "cluster.stars": 10_000, "stop.time_trh": 1000}
    inside = {**cluster, "tide.escape": "delayed", "tide.filling": 0.05}
    study.run_all("underfilling", {"alone": {**cluster, "tide.boundary": "isolated"}, "inside": inside})
    alone, tidal = study.history("alone"), study.history("inside")
    rows = []
    for time in (5, 15, 30, 100, 300, 1000):
        mass, radius, lobe = (
            tracks.interpolate(tidal["time_trh"], tidal[name], time)
            for name in ("mass", "half_mass_radius", "jacobi_radius")
        )
        theirs = tracks.interpolate(alone["time_trh"], alone["half_mass_radius"], time)
        rows.append([str(time), rounded(mass), rounded(radius and lobe and radius / lobe, 2), excess(radius, theirs)])
    study.report.add("## A filling of 0.05", "N = 10,000, against the isolated cluster.")
    study.report.table(["t/t_rh", "Mass", "r_h/r_J", "r_h against isolated"], rows)
