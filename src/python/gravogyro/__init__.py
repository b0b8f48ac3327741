"""Runs, opens and projects star clusters. All the physics is done by the gravogyro program."""

from .errors import GravogyroError, GravogyroWarning, InputError, Stopped
from .folders import Fit, Run, Survey, fit, open, run, survey
from .models import model
from .resolved import parameters
from .sky import Sky, Snapshot

__all__ = [
    "Fit",
    "GravogyroError",
    "GravogyroWarning",
    "InputError",
    "Run",
    "Sky",
    "Snapshot",
    "Stopped",
    "Survey",
    "fit",
    "model",
    "open",
    "parameters",
    "run",
    "survey",
]
