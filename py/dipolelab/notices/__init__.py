"""What a student should be told, each with a remedy."""

from .design import about_design
from .link import about_link
from .notice import Notice

__all__ = ["Notice", "about_design", "about_link"]
