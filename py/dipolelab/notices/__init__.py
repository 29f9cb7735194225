"""What a student should be told about a link or a design, each with a remedy."""

# The names that the rest of the lab uses most.
from .design import about_design
from .link_keys import about_link
from .notice import Notice
