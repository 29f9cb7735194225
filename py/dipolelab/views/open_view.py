"""Draw the open view, and gather what it is drawn from. No other view is computed, or imported.

A *view* is one tab of the page, and its *scene* describes it as plain data. A *link* is the page's
state, such as "n=8&view=3d", and the *design* is the part of it that describes the antenna. The
*context* holds everything that a view may draw from.
"""

from collections.abc import Callable
from typing import NamedTuple

from ..inputs import (
    PINS,
    CheckedLink,
    InputError,
    Settings,
    check,
    check_design,
    design_texts,
    own_pattern,
    ranges,
    removal,
)
from ..inputs import link as links
from ..model import ModelCache, comparison
from ..words import Phrase, Words
from .drawing import Context
from .scene import Rows, Scene


class View(NamedTuple):
    """The functions that draw one view, and that export it."""

    scene: Callable[[Context], Scene]
    #: Returns the rows to export as CSV. If it is None, the scene's own tables are exported.
    rows: Callable[[Context], Rows | None] | None = None


def view_named(name: str) -> View:
    """Import a view by its name in a link. The name "" is the drawings under the three plots."""
    match name:
        case "3d":
            from .tabs import three_d

            return View(three_d.scene, three_d.rows)
        case "array":
            from .tabs import array

            return View(array.scene)
        case "rectangular":
            from .tabs import rectangular

            return View(rectangular.scene)
        case "visible":
            from .tabs import visible_region

            return View(visible_region.scene, visible_region.rows)
        case "waves":
            from .tabs import waves

            return View(waves.scene, waves.rows)
        case "tables":
            from .tabs import textbook_tables

            return View(textbook_tables.scene)
        case "synthesis":
            from .tabs import weight_design

            return View(weight_design.scene)
        case "compare":
            from .tabs import compare

            return View(compare.scene, compare.rows)
        case "":
            from .figures import figure_list

            return View(figure_list.scene)
    raise LookupError(name)


def open_scene(context: Context) -> Scene:
    """Return the scene of the view whose tab is selected.

    While a lesson's question is waiting for its answer, a view could give that answer away. So the
    scene is then only a note. The drawings of the first tab, named "", hide their own numbers.
    """
    name = context.state.view
    empty = Scene(name=name, panels=[], tables=[], notes=[], help=[], buttons=[])
    if context.hides_numbers and name:
        return empty | {"notes": [context.words("guide.hidden.view")]}
    return empty | view_named(name).scene(context)


def context_of(
    design: CheckedLink, link: CheckedLink, words: Words, models: ModelCache
) -> tuple[Context, list[InputError]]:
    """Gather what the views draw from. Return it, and the errors in the link's optional parts.

    `design` is the antenna to draw, and `link` is the page's whole state. The link's optional parts
    are the designs that are pinned for comparison, the student's own measured pattern, and the
    range of values over which a setting is charted. A part that cannot be read is left out.
    """
    # `probe` is a direction that the student has picked. Waves always needs one, for its phasors.
    has_picked_direction = "probe" in link.texts or link.settings.view == "waves"
    picked = link.settings.probe if has_picked_direction else None
    model = design.build(models.model)
    context = Context(model, design, link.settings, words, {}, models, picked=picked)
    errors = []
    for key in PINS:
        if pin := link.text(key).strip():
            try:
                context.pins[key] = _pinned_design(pin, design).build(models.model)
            except InputError as error:
                cause = Phrase("error.pin", error=error.phrase)
                errors.append(InputError(cause, key, pin, removal({key: None})))
    if link.settings.pattern:
        try:
            context = context._replace(own_pattern=_own_pattern(link.settings))
        except InputError as error:
            remedy = removal({"pattern": None})
            errors.append(InputError(error.cause, "pattern", link.settings.pattern, remedy))
    if link.settings.view == "compare":
        try:
            context = context._replace(varied=ranges.from_link(link, model.settings))
        except InputError as error:
            errors.append(error)
    return context, errors


def _pinned_design(pin: str, design: CheckedLink) -> CheckedLink:
    """Read a pinned design's link. It is plotted in the same plane and manner as `design`."""
    how_plotted = {key: design.text(key) for key in ("cut", "phi", "theta", "norm")}
    return check(design_texts(links.split(pin)) | how_plotted)


def _own_pattern(page: Settings) -> own_pattern.OwnPattern:
    """Read the student's own pattern from the link, and rotate or mirror it as they ask."""
    pattern = own_pattern.from_text(page.pattern)
    return comparison.aligned(pattern, page.pattern_rotate, mirror=page.pattern_mirror == "on")


def context_on_show(drawn: str, link: str, language: str, models: ModelCache) -> Context:
    """Rebuild the context of the pictures on screen, to save them or to read their levels.

    `drawn` is the design that was last drawn. It differs from the present `link` while that link
    has a rejected value.
    """
    context, _ = context_of(check_design(drawn), check(links.split(link)), Words(language), models)
    return context
