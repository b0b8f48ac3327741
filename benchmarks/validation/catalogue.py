"""Every Galactic cluster that has an age, as a sphere on its own orbit."""

from __future__ import annotations

import collections
import statistics

from studies import catalogue, runs, tables

from . import page
from .bounds import at_most
from .study import Findings, Study

FILLING = 0.3


def galactic_clusters(study: Study) -> Findings:
    models: runs.Models = {
        "galactic-"
        + row["name"].replace(" ", "-"): {
            "cluster.name": row["name"],
            "cluster.mass_msun": float(row["initial_mass [Msun]"]),
            "tide.filling": FILLING,
        }
        for row in tables.read(catalogue.FILE)
        if row["age [Gyr]"]
    }
    ends = [outcome.summary for outcome in study.run_all("galactic", models).values()]
    counts = collections.Counter(end["status"] for end in ends)
    errors = [abs(end["energy_error"]) for end in ends if end["status"] in runs.ENDED]
    return Findings(
        [
            at_most("Clusters that fail or are refused", len(ends) - len(errors), 0),
            at_most("Median energy error", statistics.median(errors), 1e-3),
        ],
        [page.table(sorted(counts), [[str(counts[status]) for status in sorted(counts)]])],
    )
