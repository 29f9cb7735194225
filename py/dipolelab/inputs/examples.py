"""The designs in the Examples menu, each written as a link such as "n=8&d=0.5".

A link lists settings, and any setting that it omits has its default. Most settings describe the
*design*: the antenna and how it is plotted. A few, such as `view`, describe only the page.
"""

from . import link as links
from .checking import design_texts
from .link import Texts

# Parts of links that several examples share.
_ISOTROPIC = "element=isotropic"
_HALF_WAVE_APART = f"d=0.5&{_ISOTROPIC}"
_YAGI = "radius=0.002&coupling=on&cut=azimuth&view=array"
_SHORT_DIPOLE_PAIR = "n=2&element=short&axis=y"

#: Each name has the form "group.item". Its title is `example.<name>` in the catalogues of words.
EXAMPLES = {
    # The six test cases of the MATLAB program of 2010, which this lab succeeds.
    "cases.1": "n=2",
    "cases.2": "n=2&beta=90",
    "cases.3": "beta=-90",
    "cases.4": "array=planar",
    "cases.5": "array=planar&phi0=45&theta0=30",
    "cases.6": "array=planar&nx=2&ny=10&phi0=-30&theta0=-60&phi=-45",
    "dipole.e-plane": "n=1&element=short&scale=field",
    "dipole.h-plane": "n=1&element=short&scale=field&cut=azimuth",
    # `pin1` draws a second design for comparison. Its value is a link, escaped as in a URL.
    "dipole.half-wave": "n=1&scale=field&pin1=n%3D1%26element%3Dshort",
    "dipole.long": "n=1&length=1.5&scale=field",
    "pair.in-phase": f"{_SHORT_DIPOLE_PAIR}&scale=field",
    "pair.leading": f"{_SHORT_DIPOLE_PAIR}&beta=90&scale=field",
    "pair.lagging": f"{_SHORT_DIPOLE_PAIR}&beta=-90&scale=field",
    "linear.broadside": f"steer=broadside&{_ISOTROPIC}",
    "linear.grating": f"steer=broadside&d=1&{_ISOTROPIC}",
    "linear.endfire-0": f"steer=endfire-0&{_ISOTROPIC}",
    "linear.endfire-180": f"steer=endfire-180&{_ISOTROPIC}",
    "linear.scanned": f"steer=scan&theta0=60&{_ISOTROPIC}",
    "linear.hansen-woodyard": f"steer=hansen-woodyard-0&d=0.225&{_ISOTROPIC}",
    "planar.quarter": f"array=planar&dx=0.25&dy=0.25&{_ISOTROPIC}",
    "planar.half": f"array=planar&{_ISOTROPIC}",
    "planar.steered": f"array=planar&theta0=30&phi0=45&phi=45&{_ISOTROPIC}",
    "synthesis.chebyshev": f"{_HALF_WAVE_APART}&taper=chebyshev&sll=26&view=synthesis",
    "synthesis.binomial": f"{_HALF_WAVE_APART}&taper=binomial&view=synthesis",
    "synthesis.taylor": f"array=planar&nx=16&ny=16&taper=taylor&range=60&{_ISOTROPIC}&view=3d",
    "synthesis.nulls": f"{_HALF_WAVE_APART}&nulls=45,110&view=synthesis",
    "synthesis.schelkunoff": f"n=4&beta=-90&nulls=90,120,180&{_ISOTROPIC}&view=synthesis",
    "synthesis.fourier": f"n=21&{_HALF_WAVE_APART}&shape=fourier&scale=field&view=synthesis",
    "synthesis.woodward": f"{_HALF_WAVE_APART}&shape=woodward&scale=field&view=synthesis",
    "synthesis.specified": "n=12&d=0.598963&steer=scan&theta0=60&taper=chebyshev&sll=25"
    f"&{_ISOTROPIC}&view=synthesis",
    "real.difference": f"n=8&{_HALF_WAVE_APART}&phase=0,0,0,0,180,180,180,180&view=array",
    "real.bits": f"n=16&{_HALF_WAVE_APART}&steer=scan&theta0=70&bits=3&view=rectangular",
    "real.failed": f"{_HALF_WAVE_APART}&off=4&view=array",
    "real.coupled": "n=2&beta=-90&axis=x&coupling=on&view=array",
    "real.yagi": "n=2&d=0.2&axis=x&off=2&coupling=on&view=array",
    "built.ground": "n=1&axis=x&ground=perfect&h=0.5&view=array",
    "built.backed": "array=planar&axis=x&ground=perfect&view=3d",
    "built.cardioid": "n=2&line=x&beta=-90&length=0.48&cut=azimuth&coupling=on&feed=current"
    "&view=array",
    "built.four-square": "array=custom&x=0,0.25,0.25,0&y=0,0,0.25,0.25&phase=0,-90,-180,-90"
    "&cut=azimuth&view=array",
    "built.ring": "array=circular&n=8&theta0=90&cut=azimuth&view=array",
    "built.thinned": f"array=custom&z=0,0.5,2,3.5,4,4.5,5,5.5,6.5,7.5,9.5&{_ISOTROPIC}&view=array",
    "built.yagi-3": f"array=custom&x=0,0.2,0.4&lengths=0.5,0.47,0.44&off=1,3&{_YAGI}",
    "built.yagi-6": "array=custom&x=0,0.2,0.45,0.7,0.95,1.2"
    f"&lengths=0.495,0.47,0.44,0.435,0.435,0.43&off=1,3,4,5,6&{_YAGI}",
    "monopole.quarter-wave": "n=1&element=monopole&scale=field",
    "monopole.two-towers": "n=2&line=x&d=75m&beta=-90&f=1MHz&element=monopole&length=72m"
    "&radius=0.15m&coupling=on&feed=current&cut=azimuth&scale=field",
    "chart.spacing": f"n=8&d=0.7&{_ISOTROPIC}&view=compare&vary=d&vary_from=0.1&vary_to=2"
    "&vary_points=96",
    "chart.frequency": "array=custom&f=145MHz&x=0 cm, 41 cm, 82 cm"
    "&lengths=103 cm, 97 cm, 91 cm&off=1,3&radius=3mm&coupling=on&cut=azimuth"
    "&view=compare&vary=f&vary_from=130MHz&vary_to=160MHz",
}
_EXAMPLE_DESIGNS = {name: design_texts(links.split(link)) for name, link in EXAMPLES.items()}


def example_of(texts: Texts) -> str:
    """Return the name of the example that has the same design as a link, or "" if none has.

    `texts` is the link, split into the text of each setting, such as {"n": "8", "d": "0.5"}.
    """
    design = design_texts(texts)
    return next((name for name, example in _EXAMPLE_DESIGNS.items() if example == design), "")
