"""Check that monopoles can stand on the ground, and convert dipoles into monopoles.

Lengths are in wavelengths. *Edits* map each setting that is to change to its new text, or to None
to remove it. `SettingError` takes the setting that is at fault, the name of a message, and any
edits that would fix it.
"""

import numpy as np

from ..inputs.errors import Edits, SettingError
from ..inputs.settings import LONGEST_DIPOLE, Settings
from ..theory.space import Floats, Z

_LONGEST_MONOPOLE = LONGEST_DIPOLE / 2  # with its image, it is as long as the longest dipole


def check_standing(settings: Settings, positions: Floats, lengths: Floats) -> None:
    """Raise `SettingError` unless every monopole can stand with its base on the ground."""
    if settings.ground == "none":
        raise SettingError("ground", "needs-ground")
    heights_differ = np.ptp(positions[:, Z]) > 0
    if heights_differ:  # a linear array is then along z, and the fix is to lay it along x
        if settings.array == "linear":
            raise SettingError("line", "off-the-ground", {"line": "x"})
        raise SettingError("z", "off-the-ground")
    if lengths.max() > _LONGEST_MONOPOLE:
        key = "lengths" if settings.lengths else "length"
        raise SettingError(key, "long-monopole", limit=_LONGEST_MONOPOLE)


def as_monopoles(settings: Settings, positions: Floats) -> Edits | None:
    """Return the edits that replace each dipole by a monopole of half its length.

    The lab offers these edits as a fix for dipoles that reach into the ground. The result is None
    unless the elements are dipoles that are all fed at ground level.
    """
    if settings.element != "dipole" or positions[:, Z].any():
        return None
    # The removed settings take a monopole's defaults: it is vertical, and on a perfect ground.
    edits: dict[str, str | None] = {"element": "monopole", "ground": None, "h": None, "axis": None}
    if settings.lengths:
        return edits | {"lengths": ",".join(f"{length / 2:.6g}" for length in settings.lengths)}
    return edits | {"length": f"{settings.length / 2:.6g}"}
