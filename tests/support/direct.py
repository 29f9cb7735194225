"""The textbook's formulas by brute force. Nothing here comes from the package."""

import numpy as np


def unit(theta, phi):
    theta, phi = np.broadcast_arrays(np.radians(theta), np.radians(phi))
    return np.stack([np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)], -1)


def random_settings(rng):
    s = {
        "element": rng.choice(["dipole", "dipole", "short", "isotropic"]),
        "length": rng.choice([0.5, round(rng.uniform(0.05, 3), 3)]),
        "axis": rng.choice("xyz"),
        "cut": rng.choice(["elevation", "elevation", "azimuth"]),
        "phi": round(rng.uniform(-180, 180), 1),
    }
    spacing = [round(rng.uniform(0.05, 1.4), 3) for _ in range(2)]
    if rng.random() < 0.5:
        return s | {"n": rng.randint(1, 20), "d": spacing[0], "beta": rng.randint(-200, 200)}
    s |= {"array": "planar", "nx": rng.randint(1, 7), "ny": rng.randint(1, 7)}
    s |= {"dx": spacing[0], "dy": spacing[1]}
    return s | {"theta0": rng.randint(-90, 90), "phi0": rng.randint(-180, 180)}


class Direct:
    def __init__(self, s):
        self.s = s
        if s.get("array") == "planar":
            grid = [(i, j) for j in range(s["ny"]) for i in range(s["nx"])]
            self.positions = np.array([(i * s["dx"], j * s["dy"], 0) for i, j in grid])
            phase = -2 * np.pi * self.positions @ unit(s["theta0"], s["phi0"])
        else:
            self.positions = np.array([(0, 0, n * s["d"]) for n in range(s["n"])])
            phase = np.radians(s["beta"]) * np.arange(s["n"])
        phase = phase + np.radians(s.get("phase", 0))
        self.weights = np.array(s.get("amp", 1)) * np.exp(1j * phase)

    def element(self, u):
        if self.s["element"] == "isotropic":
            return np.ones(u.shape[:-1])
        cos = u[..., "xyz".index(self.s["axis"])]
        sin = np.sqrt(np.maximum(1 - cos**2, 0))
        if self.s["element"] == "short":
            return sin
        half = np.pi * self.s["length"]
        return np.abs(np.cos(half * cos) - np.cos(half)) / np.where(sin < 1e-7, np.inf, sin)

    def array_factor(self, u):
        pairs = zip(self.weights, self.positions, strict=True)
        return np.abs(sum(w * np.exp(2j * np.pi * (u @ r)) for w, r in pairs))

    def total(self, u):
        return self.element(u) * self.array_factor(u)

    def on_cut(self, plot, angle):
        elevation = self.s["cut"] == "elevation"
        return getattr(self, plot)(unit(angle, self.s["phi"]) if elevation else unit(90, angle))

    def directivity_dbi(self):
        count = 120
        theta = (np.arange(count) + 0.5) * 180 / count
        phi = np.arange(2 * count) * 180 / count
        power = self.total(unit(theta[:, None], phi)) ** 2
        # Fejér's first rule in cos θ.
        k = np.arange(1, count // 2 + 1)
        series = np.cos(2 * k * np.radians(theta)[:, None]) / (4 * k**2 - 1)
        mean = power.mean(axis=1) @ (1 - 2 * series.sum(axis=1)) / count
        summit = (power >= np.roll(power, 1, 0)) & (power >= np.roll(power, -1, 0))
        summit &= (power >= np.roll(power, 1, 1)) & (power >= np.roll(power, -1, 1))
        best = 0
        for index in np.argsort(-(power * summit).ravel())[:24]:
            t, p, step = theta[index // len(phi)], phi[index % len(phi)], np.linspace(-3, 3, 21)
            for _ in range(4):
                near = self.total(unit(t + step[:, None], p + step))
                i, j = divmod(near.argmax(), len(step))
                t, p, step = t + step[i], p + step[j], step / 4
            best = max(best, near.max())
        return 10 * np.log10(best**2 / mean)


def widths(field, peak_deg):
    """HPBW, FNBW and side lobe level, by walking along fine even samples of a whole cut."""
    step = 360 / len(field)
    ring = np.roll(field, -round(peak_deg / step)) / field.max()
    lobes = ring[(ring > np.roll(ring, 1)) & (ring >= np.roll(ring, -1))]
    lobes = 20 * np.log10(lobes[lobes < 10 ** (-0.01 / 20)])
    sll = lobes.max() if len(lobes) else None
    if ring.min() > 0.5**0.5:
        return None, None, sll
    hpbw = fnbw = 0
    for side in (ring, np.roll(ring[::-1], 1)):
        edge = np.argmax(side <= 0.5**0.5)
        hpbw += (edge - 0.5) * step
        fnbw += (edge + np.argmax(np.diff(side[edge:]) > 0)) * step
    return hpbw, fnbw, sll
