"""The paper's models: against its tables, against an independent solution, and with better physics."""

from __future__ import annotations

from studies import comparisons, runs, tracks
from studies.comparisons import SYMBOLS, Pair
from studies.paper_models import PaperModels

from . import page
from .bounds import at_most, between, excess, percent, plain, within, worst
from .study import Findings, Study, reference

SOLVED = (0.0, 0.3, 0.6, 1.0)
PUBLISHED = (
    "rotational_energy_percent",
    "tidal_over_core_radius",
    "half_mass_relaxation_time",
    "xi_times_1000",
    "gamma",
    "delta",
    "mass_loss_percent",
    "angular_momentum_loss_percent",
)
INITIAL = ("rotational_energy_fraction", "half_mass_radius", "tidal_radius_equator", "half_mass_relaxation_time")
STRUCTURE = ("final_mass", "xi", "gamma", "time_trh", "mass", "central_dispersion_squared")
ROTATION = ("delta", "angular_momentum_fraction", "central_angular_velocity")
# The independent solution's collapse times move by this much when it is refined.
ITS_UNCERTAINTY = 0.002


def maxwellian(study: Study) -> PaperModels:
    return PaperModels(study.runner, study.overrides)


def self_consistent(study: Study) -> PaperModels:
    settings = {"collisions.background": "self-consistent", **study.overrides}
    return PaperModels(study.runner, settings, "self-consistent", SOLVED)


def pairs(models: PaperModels, *tables: str) -> list[Pair]:
    return [pair for table in tables for row in models.against(table) for pair in row]


def deviations(compared: list[Pair], *quantities: str) -> list[float]:
    """Wherever the reference has a value other than zero."""
    return [excess(pair.ours, pair.theirs) for pair in compared if pair.quantity in quantities and pair.theirs]


def paper(study: Study) -> Findings:
    models = maxwellian(study)
    compared = pairs(models, "paper-table-1", "paper-table-2")
    ranges = [[percent(end(deviations(compared, name))) for name in PUBLISHED] for end in (min, max)]
    header = ["Difference", *(SYMBOLS[name].removesuffix(", %").removeprefix("1000 ") for name in PUBLISHED)]
    summaries = [run.summary for run in models.runs.values()]
    return Findings(
        [
            within("Collapse time", worst(deviations(compared, "collapse_time_trh")), 0.1),
            between("Core's shrinkage in its Figure 10", models.omega_cen_core(), 0.435, 0.445),
            at_most("Energy error", worst(summary["energy_error"] for summary in summaries), 5e-4),
            at_most("Jz error", worst(each["angular_momentum_error"] for each in summaries if each["omega0"]), 2e-4),
        ],
        [page.table(header, [["Lowest", *ranges[0]], ["Highest", *ranges[1]]])],
    )


def independent(study: Study) -> Findings:
    models = self_consistent(study)
    fitted, own = pairs(maxwellian(study), "initial-models", "collapse", "tracks"), pairs(models, "collapse", "tracks")
    refined = [
        pair
        for place, theirs in comparisons.reference("tracks-refined", "self-consistent")
        for ours in [tracks.at_contrast(models.runs[place["omega0"]].history, place["density_contrast"], True)]
        for pair in comparisons.pairs(place, ours, theirs)
    ]
    return Findings(
        [
            within("Initial models", worst(deviations(fitted, *INITIAL)), ITS_UNCERTAINTY),
            within("Collapse time, Maxwellian", worst(deviations(fitted, "collapse_time_trh")), ITS_UNCERTAINTY),
            within("Collapse time, self-consistent", worst(deviations(own, "collapse_time_trh")), ITS_UNCERTAINTY),
            within("Time, mass, σ_c², ξ and γ", worst(deviations(fitted + own, *STRUCTURE)), 0.01),
            within("Jz, Ω_c and δ, Maxwellian", worst(deviations(fitted, *ROTATION)), 0.01),
            within("Jz and Ω_c, self-consistent", worst(deviations(refined, *ROTATION)), 0.02),
        ]
    )


def backgrounds(study: Study) -> Findings:
    three = study.run_each("three-integrals", {f"three-integrals-{w:g}": {"model.omega0": w} for w in SOLVED})
    fitted, own = ([models.runs[w] for w in SOLVED] for models in (maxwellian(study), self_consistent(study)))
    published = {float(row["omega0"]): float(row["collapse_time_trh"]) for row in reference("paper-table-2")}
    rows = [["The paper", *(plain(published[w], 4) for w in SOLVED)]]
    for label, family in (("Maxwellian", fitted), ("Self-consistent", own), ("Three integrals", three)):
        rows.append([label, *(plain(run.summary["collapse_time_trh"], 4) for run in family)])

    def changes(family: list[runs.Outcome], name: str) -> list[float]:
        return [excess(run.summary[name], base.summary[name]) for run, base in zip(family, own)]

    early = changes(fitted, "collapse_time_trh")
    return Findings(
        [
            between("Maxwellian's t_cc, ω0 = 0", early[0], -0.195, -0.145, percent),
            between("Maxwellian's t_cc, ω0 = 1", early[-1], -0.195, -0.145, percent),
            within("Third integral's change in t_cc", worst(changes(three, "collapse_time_trh")), 0.01),
            within("Third integral's change in final mass", worst(changes(three, "final_mass")), 0.035),
        ],
        [page.table(["t_cc/t_rh at ω0", *map(plain, SOLVED)], rows)],
    )
