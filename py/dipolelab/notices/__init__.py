"""Find the *notices* for the student: messages about a design, or about mistakes in a link.

Most notices offer a *remedy*, which is a button that changes the settings to fix the problem.
"""

# The names that the rest of the lab uses most.
from .design import about_design
from .link_keys import about_link
from .notice import Notice
