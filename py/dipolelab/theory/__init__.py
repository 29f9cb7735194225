"""The textbook, as code. Each function's body is its formula, and each example runs as a test.

Read it in this order, beside chapter 6 of Balanis's *Antenna Theory*:

    space         directions, and decibels
    array_factor  the sum that the whole course is about
    layouts       where the elements of a linear, planar or circular array are
    dipole        the element's own pattern
    steering      progressive phase, and where it puts the main and grating lobes
    estimates     beamwidths, nulls and minor lobes of a uniform linear array
    tapers        amplitudes that lower the side lobes
    synthesis     weights from a wanted pattern
    ground        mirror images in a conducting plane
    power         how two sources share their radiated power, and directivity

Lengths are in wavelengths, so the wavenumber k is 2π. Angles are in radians. Patterns are fields.
Nothing here is cached or searched for: that is the job of `solver`, whose tests hold it to this.
"""

# What the later stages use most.
from .space import HALF_POWER, Complexes, Floats, X, Y, Z, decibels
