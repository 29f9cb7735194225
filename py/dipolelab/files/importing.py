"""Weights from outside, a table's or an array's, as edits to a link."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..inputs import Edits, InputError, Settings
from ..inputs.checking import CheckedLink
from ..inputs.tables import weights
from ..inputs.tables.headings import Column
from ..inputs.tables.layout import Table
from ..inputs.tables.weights import Choices, Feed, Imported
from ..model import geometry_of
from ..theory.space import Floats
from ..words import Phrase


def from_table(
    table: Table, meanings: list[Column], link: CheckedLink, choices: Choices
) -> Imported:
    def positions_of(settings: Settings) -> Floats:
        return geometry_of(settings.replace("ground", "lengths", n=len(table.rows))).positions

    # A bad value elsewhere in the link is no reason to refuse the table, which may replace it.
    positions = partial(link._replace(errors=[]).build, positions_of)
    return weights.imported(table, meanings, link.settings, choices, positions)


def from_array(values: ArrayLike, settings: Settings) -> Edits:
    """Complex weights: one for each element, or for a planar array a matrix of ny rows."""
    try:
        array = np.squeeze(np.asarray(values, complex))
    except (TypeError, ValueError):
        array = np.array(np.nan)
    if not np.isfinite(array).all():
        raise InputError(Phrase("error.weights.numbers"))
    if array.ndim > 1 and (settings.array != "planar" or array.shape != (settings.ny, settings.nx)):
        raise InputError(Phrase("error.weights.shape", shape=" × ".join(map(str, array.shape))))
    array = array.ravel() / (np.abs(array).max(initial=0) or 1)
    feeds = list(map(Feed, np.abs(array).tolist(), np.angle(array, deg=True).tolist()))
    return weights.edits_for(feeds, settings)
