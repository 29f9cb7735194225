"""The models of the last few designs, so that a pin or a change of tab costs no new solve."""

from ..inputs.checking import design_texts, read
from ..inputs.link import Texts
from .results import Model

_MOST_KEPT = 8
_kept: dict[tuple[tuple[str, str], ...], Model] = {}
_in_use: set[tuple[tuple[str, str], ...]] = set()


def model_of(texts: Texts) -> Model:
    """The model of a link's design, whatever else the link holds. The last few are kept."""
    design = design_texts(texts)
    key = tuple(design.items())
    model = _kept[key] = _kept.pop(key) if key in _kept else Model(read(design))
    _in_use.add(key)
    if len(_kept) > _MOST_KEPT:
        _in_use.discard(oldest := next(iter(_kept)))
        del _kept[oldest]
    return model


def drop_unused() -> None:
    """Free the models not asked for since the last call. The largest hold 25 MB each."""
    for key in _kept.keys() - _in_use:
        del _kept[key]
    _in_use.clear()
