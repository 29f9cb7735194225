"""The public Python interface."""

from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .files import nec
from .files.report import DesignReport, report
from .inputs import TABLE, check
from .inputs import link as links
from .model import PLOTS, Measurements, ModelCache
from .solver import directions
from .theory import Complexes, Floats
from .views.description import caption
from .views.open_view import context_of
from .views.plots import polar
from .words import Words

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Plot = Literal["element", "array_factor", "total"]


class Cut(NamedTuple):
    """The three fields around the cut, normalised as the `norm` setting says."""

    angle_deg: Floats
    element: Floats
    array_factor: Floats
    total: Floats


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    values = np.asarray(value)
    return ";".join(map(str, values.ravel().tolist())) if values.ndim else str(value)


def _checked(plot: str) -> str:
    if plot not in PLOTS:
        raise ValueError(f"plot must be one of {', '.join(PLOTS)}, not {plot!r}")
    return plot


class Design:
    """An array, its element and the cut to look at. It never changes once made.

    Give a link, link keys as keywords, or both: `Design("n=8&steer=scan", theta0=60, d="λ/2")`.
    `weights` feeds the elements with complex values, in place of the link's taper and steering.
    Refused input raises `InputError`.
    """

    def __init__(
        self, link: str = "", /, *, weights: ArrayLike | None = None, **settings: object
    ) -> None:
        for key in settings.keys() - TABLE.keys():
            raise TypeError(f"{key!r} is not a setting; the settings are {', '.join(TABLE)}")
        given = {key: _text(value) for key, value in settings.items()}
        texts = links.split(link) | given
        if weights is not None:
            from .files import importing  # the page imports this module, and never needs that one

            fed = importing.from_array(weights, check(texts).settings)
            texts = links.edited(texts, fed) | given
        self._link, self._models = check(texts), ModelCache()
        self._model = self._link.build(self._models.model)

    def __repr__(self) -> str:
        return f"Design({self.link!r})"

    def _repr_svg_(self) -> str:
        from .files.matplotlib_figures import encode

        return encode(self.figure(), "svg").decode()

    @property
    def link(self) -> str:
        """What follows # in the page's address."""
        return links.join(self._link.texts)

    def replace(self, *, weights: ArrayLike | None = None, **settings: object) -> "Design":
        """A new design with some settings changed."""
        return Design(self.link, weights=weights, **settings)

    @property
    def positions(self) -> Floats:
        """(x, y, z) of each element, in wavelengths; over ground, z is its height."""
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
        """Of the total pattern, at its maximum in any direction; None if nothing is radiated."""
        return self._model.directivity_dbi()

    def field(self, theta_deg: ArrayLike, phi_deg: ArrayLike, plot: Plot = "total") -> Floats:
        """|E| in any directions, which broadcast; 1 is every element in phase at its maximum."""
        u = directions(np.radians(theta_deg), np.radians(phi_deg))
        return self._model.patterns[_checked(plot)](u)

    def cut(self, angle_deg: ArrayLike | None = None) -> Cut:
        """The plotted curves at the given angles, or every half degree from 0 to 360."""
        model = self._model
        angles = np.arange(721) / 2 if angle_deg is None else np.asarray(angle_deg, float)
        fields = (model.normalised(p, model.curve(p).field(np.radians(angles))) for p in PLOTS)
        return Cut(angles, *fields)

    def measure(self, plot: Plot = "total") -> Measurements:
        """Peak, beamwidths, side lobe level and nulls on the cut."""
        return self._model.measure(_checked(plot))

    def report(self) -> DesignReport:
        """What `dipolelab report` prints."""
        return report(self._link, self._model)

    def nec_deck(self) -> str:
        """The design as NEC-2 cards."""
        return self._link.build(nec.deck)[0]

    def figure(self) -> "Figure":
        """The three polar plots as a matplotlib figure."""
        from .files.matplotlib_figures import draw

        context, bad_pins = context_of(self._link, self._link, Words("en"), self._models)
        for error in bad_pins:
            raise error
        return draw(
            [polar.panel(context, plot) for plot in PLOTS],
            caption(self._model.settings, context.words),
        )

    def save(self, path: str | Path) -> None:
        """Write the figure as PNG, SVG or PDF, by the file's ending."""
        from .files.matplotlib_figures import encode, format_of

        form = format_of(str(path))
        Path(path).write_bytes(encode(self.figure(), form))
