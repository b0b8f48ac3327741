"""The program's exit codes and warnings, as Python has them."""


class GravogyroError(RuntimeError):
    """The program could not do what was asked."""


class InputError(GravogyroError, ValueError):
    """Bad input. Nothing was changed."""


class Stopped(GravogyroError):
    """A run was stopped on request, and can be resumed."""


class GravogyroWarning(UserWarning):
    """A reason not to take a result at face value."""
