"""The Python package of this clone or unpacked package, set to drive the program beside it."""

import importlib.util
import os
import sys

from .script import BAD_INPUT, HOME, leave

__all__ = ["gravogyro"]

_NEEDED = ["astropy", "h5py", "numpy"] + (["tomli"] if sys.version_info < (3, 11) else [])
_MISSING = [name for name in _NEEDED if importlib.util.find_spec(name) is None]

if sys.version_info < (3, 9):
    leave(f"needs Python 3.9 or later, but {sys.executable} is {sys.version.split()[0]}", BAD_INPUT)
if _MISSING:
    leave(
        f"needs Python packages that {sys.executable} lacks. Install them with\n"
        f"    {sys.executable} -m pip install {' '.join(_MISSING)}\n"
        "or, for the Python of Debian or Ubuntu, with\n"
        f"    sudo apt install {' '.join(f'python3-{name}' for name in _MISSING)}",
        BAD_INPUT,
    )

sys.path.insert(0, str(HOME / "src" / "python"))
os.environ["GRAVOGYRO_HOME"] = str(HOME)

import gravogyro
