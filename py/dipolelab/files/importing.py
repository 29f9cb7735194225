"""Turn weights from outside the lab, in a user's table or a numpy array, into edits to a link.

A *link* is a design written as text, such as "n=8&d=0.5". *Edits* give some of its keys new texts,
or remove them.
"""

import numpy as np
from numpy.typing import ArrayLike

from ..inputs import Edits, InputError, Settings
from ..inputs.checking import CheckedLink
from ..inputs.tables.cell_table import CellTable
from ..inputs.tables.headings import Column
from ..inputs.tables.weight_settings import ElementWeight, edits_for_array
from ..inputs.tables.weights import ImportedWeights, ImportOptions, import_weights
from ..model import geometry_of
from ..theory.space import Floats
from ..words import Phrase


def from_table(
    table: CellTable, columns: list[Column], link: CheckedLink, options: ImportOptions
) -> ImportedWeights:
    """Read a table's weights, and return the edits that give them to the design in `link`.

    `columns` says what each column holds. `options` has the user's choices, such as the unit of
    length. The result also has notes on anything that was assumed.

    To match rows to elements, `import_weights` may need the positions of the antenna's elements.
    Its package must not depend on `model`, which works them out, so we pass it a function.
    """

    def positions_of(settings: Settings) -> Floats:
        """Lay out the elements. A linear or circular array gets one for each row of the table."""
        # The ground and the wires' lengths do not decide which row is which element, but they could
        # raise an error. So they are reset to their defaults.
        keys_to_reset = ("ground", "lengths")
        resized = settings.replace(*keys_to_reset, n=len(table.rows))
        return geometry_of(resized).positions

    def array_positions() -> Floats:
        """Return the positions of the elements in the link's design."""
        # A bad value in the link is no reason to reject the table, which may replace that value.
        link_without_errors = link._replace(errors=[])
        # `build` calls the function with the link's settings, and makes any error a message.
        return link_without_errors.build(positions_of)

    return import_weights(table, columns, link.settings, options, array_positions)


def from_array(values: ArrayLike, settings: Settings) -> Edits:
    """Return the edits that feed the array with complex weights, scaled so that the largest is 1.

    `values` is a list with one weight for each element. For a planar array it may also be a
    matrix of ny rows and nx columns.
    """
    try:
        weights = np.squeeze(np.asarray(values, complex))
    except (TypeError, ValueError):
        raise InputError(Phrase("error.weights.numbers")) from None
    if not np.isfinite(weights).all():
        raise InputError(Phrase("error.weights.numbers"))
    is_planar_matrix = settings.array == "planar" and weights.shape == (settings.ny, settings.nx)
    if weights.ndim > 1 and not is_planar_matrix:
        raise InputError(Phrase("error.weights.shape", shape=" × ".join(map(str, weights.shape))))

    largest = np.abs(weights).max(initial=0)
    weights = weights.ravel() / (largest or 1)  # `edits_for_array` rejects weights that are all 0
    amplitudes = np.abs(weights).tolist()
    phases = np.angle(weights, deg=True).tolist()
    return edits_for_array(list(map(ElementWeight, amplitudes, phases)), settings)
