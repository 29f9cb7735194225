"""Weights from outside, a table's or an array's, as edits to a link."""

import numpy as np
from numpy.typing import ArrayLike

from ..inputs import link as links
from ..inputs.checking import read
from ..inputs.errors import InputError
from ..inputs.link import Edits, Texts
from ..inputs.tables import weights
from ..inputs.tables.headings import Column
from ..inputs.tables.layout import Table
from ..inputs.tables.weights import Choices, Feed, Imported
from ..model.geometry import geometry
from ..solver.numerics import Floats
from ..words import Phrase


def from_table(table: Table, meanings: list[Column], texts: Texts, choices: Choices) -> Imported:
    def positions_under(edits: Edits) -> Floats:
        return geometry(read(links.edited(texts, edits)).settings).positions

    return weights.imported(table, meanings, read(texts).settings, choices, positions_under)


def from_array(values: ArrayLike, texts: Texts) -> Edits:
    """Complex weights: one for each element, or for a planar array a matrix of ny rows."""
    s = read(texts).settings
    try:
        array = np.squeeze(np.asarray(values, complex))
    except (TypeError, ValueError):
        array = np.array(np.nan)
    if not np.isfinite(array).all():
        raise InputError(Phrase("error.weights.numbers"))
    if array.ndim > 1 and (s.array != "planar" or array.shape != (s.ny, s.nx)):
        raise InputError(Phrase("error.weights.shape", shape=" × ".join(map(str, array.shape))))
    array = array.ravel() / (np.abs(array).max(initial=0) or 1)
    feeds = list(map(Feed, np.abs(array).tolist(), np.angle(array, deg=True).tolist()))
    return weights.edits_for(feeds, s)
