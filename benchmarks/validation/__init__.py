"""The parts of benchmarks/validate."""

from studies import package

__all__ = ["package"]  # It is imported first, to say which Python packages are missing.
