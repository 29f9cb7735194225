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
    """Try a notice's remedy. If it makes an error, add that error's own fix, or else withdraw it.

    For example, a closer spacing can make coupled wires touch, unless they are also turned.
    """
    if not notice.remedy:
        return notice
    edits = dict(notice.remedy.edits)
    for _ in range(_MOST_ADDED_FIXES + 1):
        try:
            Model(_edited(settings, edits))
        except InputError:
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
