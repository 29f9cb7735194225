import pytest

from builder.environment import RELEASE
from support.moodle import hosting


@pytest.fixture
def moodle(tmp_path):
    """A simulated Moodle whose activity holds the whole course."""
    with hosting(RELEASE / "dipole-array-lab-scorm.zip", tmp_path / "activity") as moodle:
        yield moodle
