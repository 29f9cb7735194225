"""The public Python interface, which is the class `Design`.

A design is described by a *link*, such as "n=8&d=0.5": the text after # in the page's address. The
*cut* is the plane that the page's three polar plots show. A `plot` names one of their patterns:
"element" is one element's, "array_factor" is the array factor, and "total" is the whole antenna's.
"""

from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .files import nec
from .files.report import DesignReport, report
from .inputs import TABLE, InputError, check, own_pattern, ranges
from .inputs import link as links
from .model import PLOTS, Measurements, ModelCache, comparison, homework
from .solver import directions
from .theory import Complexes, Floats
from .views.description import caption
from .views.open_view import context_of
from .views.plots import polar
from .words import Phrase, Words

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Plot = Literal["element", "array_factor", "total"]


class Cut(NamedTuple):
    """The magnitudes of the three patterns' fields, at each angle on the cut.

    Each is divided by its maximum: on the cut if the setting `norm` is "cut" (the default), or over
    all directions if it is "sphere".
    """

    angle_deg: Floats
    element: Floats
    array_factor: Floats
    total: Floats


def _as_link_text(value: object) -> str:
    """Write a keyword's value as a link would give it. The list [1, 2] becomes "1;2"."""
    if isinstance(value, bool):
        return "on" if value else "off"
    values = np.asarray(value)
    return ";".join(map(str, values.ravel().tolist())) if values.ndim else str(value)


def _checked_plot(plot: str) -> str:
    """Return a plot's name as it is, or raise ValueError if there is no such plot."""
    if plot not in PLOTS:
        raise ValueError(f"plot must be one of {', '.join(PLOTS)}, not {plot!r}")
    return plot


class Design:
    """An array, its element and the cut to look at. It never changes once made.

    Give a link, link keys as keywords, or both: `Design("n=8&steer=scan", theta0=60, d="λ/2")`.
    `weights` feeds the elements with complex values, in place of the link's taper and steering.
    Rejected input raises `InputError`.
    """

    def __init__(
        self, link: str = "", /, *, weights: ArrayLike | None = None, **settings: object
    ) -> None:
        if unknown_keys := settings.keys() - TABLE.keys():
            key = unknown_keys.pop()
            raise TypeError(f"{key!r} is not a setting; the settings are {', '.join(TABLE)}")
        given = {key: _as_link_text(value) for key, value in settings.items()}
        texts = links.split(link) | given
        if weights is not None:
            from .files import importing  # imported late, to keep the page's start quick

            weight_edits = importing.from_array(weights, check(texts).settings)
            # The edits remove any taper and steering. Keywords are applied again, so that they win.
            texts = links.edited(texts, weight_edits) | given
        self._link, self._models = check(texts), ModelCache()
        self._model = self._link.build(self._models.model)

    def __repr__(self) -> str:
        return f"Design({self.link!r})"

    def _repr_svg_(self) -> str:
        """Return the figure as SVG. A Jupyter notebook calls this to display the design."""
        from .files.matplotlib_figures import encode

        return encode(self.figure(), "svg").decode()

    @property
    def link(self) -> str:
        """The design as text. Put it after # in the page's address to open the design there."""
        return links.join(self._link.texts)

    def replace(self, *, weights: ArrayLike | None = None, **settings: object) -> "Design":
        """Return a new design with some settings, or the weights, changed."""
        return Design(self.link, weights=weights, **settings)

    @property
    def positions(self) -> Floats:
        """A row (x, y, z) for each element, in wavelengths. Over ground, z is its height."""
        return self._model.geometry.positions.copy()

    @property
    def weights(self) -> Complexes:
        """Each element's complex feed current; the largest has magnitude 1."""
        return self._model.weights.copy()

    @property
    def impedances(self) -> list[complex | None]:
        """Each feed's impedance in ohms; None without coupling, or for an element not driven."""
        return list(self._model.impedances)

    @property
    def directivity_dbi(self) -> float | None:
        """The directivity at the total pattern's maximum, or None if nothing is radiated."""
        return self._model.directivity_dbi()

    @property
    def cross_hpbw_deg(self) -> float | None:
        """The total pattern's beamwidth at right angles to the cut, through the cut's peak."""
        return homework.cross_hpbw_deg(self._model)

    @property
    def vswr(self) -> list[float | None]:
        """Each feed's voltage standing wave ratio, on a line whose impedance is the setting `z0`.

        It is None for a feed that has no value in `impedances`, or that takes no power.
        """
        return [homework.vswr(z, self._model.settings.z0) for z in self._model.impedances]

    def compare(self, angle_deg: ArrayLike, level_db: ArrayLike) -> dict[str, float | None]:
        """Compare your own pattern with the total pattern on the cut, as `dipolelab compare` does.

        The levels may be on any scale in dB. In the result, `points` counts your points.
        `offset_db`, added to your levels, makes their mean difference from the computed pattern
        zero. `rms_db` is the RMS of the differences that remain. `peak_deg` and `hpbw_deg` are your
        pattern's own peak direction and half-power beamwidth.
        """
        settings, pattern = self._link.settings, own_pattern.checked(angle_deg, level_db)
        is_mirrored = settings.pattern_mirror == "on"
        pattern = comparison.aligned(pattern, settings.pattern_rotate, mirror=is_mirrored)
        return comparison.compare(self._model, pattern)._asdict()

    def sweep(self, key: str, values: ArrayLike) -> dict[str, NDArray[np.generic]]:
        """Measure the design at each value of the setting `key`, as `dipolelab sweep` does.

        The values are in wavelengths, degrees or hertz. The result is a table, with an array for
        each column: the values themselves, and then each measurement, such as the directivity. A
        measurement that does not exist is NaN. If any value is rejected, "error" gives the reasons.
        """
        from .views import varying  # imported late, to keep the page's start quick

        try:
            numbers = np.asarray(values, float).ravel().tolist()
        except (TypeError, ValueError):
            raise InputError(Phrase("error.vary.numbers")) from None
        varied = ranges.checked(key, numbers, self._model.settings)
        rows = list(varying.rows_for(self._link, varied))
        columns = {key: np.array([row["value"] for row in rows])}
        for name in varying.figure_names(rows):
            columns[name] = np.array([row["figures"].get(name) for row in rows], float)
        if any(row["error"] for row in rows):
            columns["error"] = np.array([row["error"].get("en", "") for row in rows])
        return columns

    def field(self, theta_deg: ArrayLike, phi_deg: ArrayLike, plot: Plot = "total") -> Floats:
        """Return the magnitude of the far field in any directions. The two angles broadcast.

        The field would be 1 if all the elements' waves were in phase, in the direction of the
        element's own maximum.
        """
        u = directions(np.radians(theta_deg), np.radians(phi_deg))
        return self._model.patterns[_checked_plot(plot)](u)

    def cut(self, angle_deg: ArrayLike | None = None) -> Cut:
        """Return the three plotted patterns at some angles, or every half degree from 0 to 360."""
        model = self._model
        angles = np.arange(721) / 2 if angle_deg is None else np.asarray(angle_deg, float)
        radians = np.radians(angles)
        fields = (model.normalised(plot, model.curve(plot).field(radians)) for plot in PLOTS)
        return Cut(angles, *fields)

    def measure(self, plot: Plot = "total") -> Measurements:
        """Measure a pattern's peak, beamwidths, side lobe level and nulls on the cut."""
        return self._model.measure(_checked_plot(plot))

    def report(self) -> DesignReport:
        """Return the measurements, weights and notices that `dipolelab report` prints."""
        return report(self._link, self._model)

    def nec_deck(self) -> str:
        """Return the design as the text of an input file for the simulator NEC-2."""
        deck, _warnings = self._link.build(nec.deck)
        return deck

    def figure(self) -> "Figure":
        """Draw the three polar plots as a matplotlib figure."""
        from .files.matplotlib_figures import draw

        # `context_of` takes the design to draw and the page's whole state. Here one link is both.
        context, errors = context_of(self._link, self._link, Words("en"), self._models)
        if errors:  # in a part of the link besides the design, such as a design to compare with
            raise errors[0]
        panels = [polar.panel(context, plot) for plot in PLOTS]
        return draw(panels, caption(self._model.settings, context.words))

    def save(self, path: str | Path) -> None:
        """Write the figure as PNG, SVG or PDF, by the file's ending."""
        from .files.matplotlib_figures import encode, format_of

        file_format = format_of(str(path))
        Path(path).write_bytes(encode(self.figure(), file_format))
