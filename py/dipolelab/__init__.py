"""Phased arrays of dipoles: element pattern × array factor = total pattern.

The names exported here are the whole public interface; the submodules are internal.

>>> round(Design(n=10, d="λ/2", element="isotropic").directivity_dbi, 2)
10.0
"""

from .api import Cut, Design
from .inputs.errors import InputError
from .model.measurements import Measurements
from .version import VERSION

__version__ = VERSION
__all__ = ["Cut", "Design", "InputError", "Measurements"]
