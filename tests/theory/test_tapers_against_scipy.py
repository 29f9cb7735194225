import numpy as np
import pytest
from scipy.signal import windows
from scipy.stats import binom

from dipolelab import Design

REFERENCES = {
    "uniform": np.ones,
    "binomial": lambda n: binom.pmf(np.arange(n), n - 1, 0.5),
    "hamming": windows.hamming,
    "triangular": windows.triang,
    "cosine": windows.cosine,
    **{f"chebyshev&sll={s}": lambda n, s=s: windows.chebwin(n, abs(s)) for s in (3, 10, -30, 150)},
    **{
        f"taylor&sll={s}&nbar={k}": lambda n, s=s, k=k: windows.taylor(n, k, s, norm=False)
        for s, k in [(30, 4), (100, 4), (20, 1), (13, 9), (45, 100)]
    },
}


@pytest.mark.filterwarnings("ignore:This window is not suitable")
@pytest.mark.parametrize("taper", REFERENCES)
def test_tapers(taper):
    def expected(n):
        weights = REFERENCES[taper](n)
        return weights / np.abs(weights).max()

    for n in (1, 2, 3, 4, 5, 10, 51, 128, 1023, 1024):
        assert np.abs(Design(f"taper={taper}", n=n).weights - expected(n)).max() < 1e-7
    planar = Design(f"array=planar&nx=6&ny=3&taper={taper}").weights
    assert np.abs(planar - np.outer(expected(3), expected(6)).ravel()).max() < 1e-7
