"""Measure what is on screen, in windows of the sizes that students have."""

import numpy as np

from dipolelab.views.palette import COLOURS

from .driver import INDEX

LAPTOP, DESKTOP, PHONE, PHONE_ON_ITS_SIDE = (1366, 650), (1920, 950), (390, 750), (750, 340)
SCORM_FRAME, FILE_FRAME = (714, 666), (966, 562)  # Moodle's
SIZES = [LAPTOP, SCORM_FRAME, FILE_FRAME, PHONE, PHONE_ON_ITS_SIDE, DESKTOP]

#: For each visible match: its box, or null if any corner is off screen, clipped or covered.
_WHOLLY_SEEN = """selector => [...document.querySelectorAll(selector)]
  .filter(element => element.checkVisibility())
  .map(element => {
    const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
    const owner = element.closest("figure") ?? element;
    const corners = [left + 4, right - 4].flatMap(x => [top + 4, bottom - 4].map(y => [x, y]));
    const seen = corners.every(corner => owner.contains(document.elementFromPoint(...corner)));
    return seen ? { width, height } : null;
  })"""


def sized(visit, size, link=""):
    viewport = dict(zip(("width", "height"), size, strict=True))
    return visit(f"{INDEX}#{link}", viewport=viewport, reduced_motion="reduce")


def in_sight(lab, selector):
    """Assert that every visible match is wholly on screen, and give their sizes."""
    boxes = lab.frame.evaluate(_WHOLLY_SEEN, selector)
    assert boxes and None not in boxes, (selector, lab.page.url)
    return boxes


def smallest_side(lab, selector):
    return min(min(box.values()) for box in in_sight(lab, selector))


def curve_diameter(lab, plot):
    """How wide a plot's curve is painted. For a circle, that is the outer ring's width."""
    image = lab.image(f"canvas[data-plot={plot}]")
    colour = list(bytes.fromhex(COLOURS[plot][0][1:]))
    _, columns = ((np.abs(image[..., :3] - colour).max(2) < 30) & (image[..., 3] > 128)).nonzero()
    return np.ptp(columns) - 2  # less the line's own width
