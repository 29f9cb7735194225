"""Turn what people type, in fields, links and files, into checked settings.

`link` splits a link into the text of each key, and `checking` reads those texts as the table in
`settings` directs. `kinds` and `numbers` read a single value. `tables` reads files of weights.
Input that is not accepted is rejected with an error from `errors`.
"""

# The names that the later stages use most.
from .checking import CheckedLink, check, check_design, design_texts
from .errors import Edits, InputError, Remedy, SettingError, removal
from .link import Texts
from .settings import PINS, TABLE, Settings
