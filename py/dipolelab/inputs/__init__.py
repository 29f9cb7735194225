"""From what people type, in fields, links and files, to checked settings."""

# What the later stages use most.
from .checking import CheckedLink, check, check_design, design_texts
from .errors import Edits, InputError, Remedy, SettingError, removal
from .link import Texts
from .settings import PINS, TABLE, Settings
