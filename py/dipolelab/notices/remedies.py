"""Make sure that a notice never offers a remedy that would then be rejected.

A *notice* is a message about the student's design. It may offer a *remedy*: a button that applies
*edits*, which map each setting to its new text, or to None to remove it.
"""

from ..inputs import TABLE, InputError, Settings
from ..inputs.errors import Edits, SettingError, remedy
from ..model import Model
from .notice import Notice

_MOST_ADDED_FIXES = 2


def with_accepted_remedy(notice: Notice, settings: Settings) -> Notice:
    """Return the notice with a remedy that gives a valid design, or else with no remedy.

    The remedy is tried by building the design's `Model`. If the settings then conflict, the
    `SettingError` suggests edits of its own, its `fix`. They are added, and the remedy is tried
    again. For example, a closer spacing can make coupled wires touch, unless they are also turned.
    """
    if not notice.remedy:
        return notice
    edits = dict(notice.remedy.edits)
    for _ in range(_MOST_ADDED_FIXES + 1):
        try:
            Model(_edited(settings, edits))
        except InputError:  # a value is not allowed at all, so no other edit can help
            break
        except SettingError as error:
            if error.fix.keys() & edits.keys():  # the fix would undo the remedy
                break
            edits |= error.fix
        else:
            is_unchanged = edits == notice.remedy.edits
            return notice if is_unchanged else notice._replace(remedy=remedy(edits))
    return notice._replace(remedy=None)


def _edited(settings: Settings, edits: Edits) -> Settings:
    """Return the settings that a link would have after some edits to its texts."""
    removed = [key for key, text in edits.items() if text is None]
    values = {
        key: TABLE[key].kind.read(text, settings.wavelength)
        for key, text in edits.items()
        if text is not None
    }
    return settings.replace(*removed, **values)
