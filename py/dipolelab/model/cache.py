"""Keep the models of the last few designs, so that showing one again costs no new solution.

A *design* is the settings that describe an antenna, and its `Model` holds the computed patterns and
measurements.
"""

from ..inputs.settings import TABLE, Settings
from .results import Model

_MOST_KEPT = 8  # the largest models hold 25 MB each

#: Identifies a design by the name and the value of each of its settings.
_Key = tuple[tuple[str, object], ...]


class ModelCache:
    """Gives the model of any settings, and keeps the most recently used ones."""

    def __init__(self) -> None:
        self._kept: dict[_Key, Model] = {}  # the least recently used comes first
        self._in_use: set[_Key] = set()  # those asked for since the last `drop_unused`

    def model(self, settings: Settings) -> Model:
        """Return the model of a design. The state of the page, such as the open tab, is ignored."""
        key = tuple(item for item in vars(settings).items() if TABLE[item[0]].is_design)
        # Removing a model and inserting it again moves it to the end, as the most recently used.
        self._kept[key] = self._kept.pop(key) if key in self._kept else Model(settings)
        self._in_use.add(key)
        if len(self._kept) > _MOST_KEPT:
            oldest = next(iter(self._kept))
            self._in_use.discard(oldest)
            del self._kept[oldest]
        return self._kept[key]

    def drop_unused(self) -> None:
        """Free the models that have not been asked for since this method was last called."""
        self._kept = {key: model for key, model in self._kept.items() if key in self._in_use}
        self._in_use.clear()
