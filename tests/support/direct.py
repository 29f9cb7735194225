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


def random_layout(rng):
    """A row along any axis, a grid, a ring or a cloud; in free space or over ground."""
    s = random_settings(rng)
    aim = {"theta0": rng.randint(-90, 90), "phi0": rng.randint(-180, 180)}
    kind = rng.choice(["as it is", "as it is", "circular", "custom"])
    if kind == "circular":
        s |= aim | {"array": kind, "n": rng.randint(1, 16), "ring": round(rng.uniform(0.1, 2), 3)}
    elif kind == "custom":
        size = rng.randint(1, 12)
        s |= aim | {"array": kind, "steer": "scan"}
        for key in rng.sample("xyz", rng.randint(1, 3)):
            s[key] = [round(rng.uniform(-1.5, 1.5), 3) for _ in range(size)]
    elif "array" not in s:
        s["line"] = rng.choice("xyz")
    if s["element"] != "isotropic" and rng.random() < 0.6:
        s |= {"ground": "perfect", "h": round(rng.uniform(0.05, 2), 3)}
    return s


def layout(s):
    """The positions, and the phases that steer them."""
    kind = s.get("array", "linear")
    if kind == "linear":
        steps = np.arange(s["n"])
        along = np.eye(3)["xyz".index(s.get("line", "z"))]
        return np.outer(steps * s["d"], along), np.radians(s["beta"]) * steps
    if kind == "planar":
        grid = [(i, j) for j in range(s["ny"]) for i in range(s["nx"])]
        positions = np.array([(i * s["dx"], j * s["dy"], 0) for i, j in grid])
    elif kind == "circular":
        positions = s["ring"] * unit(90, 360 * np.arange(s["n"]) / s["n"])
    else:
        positions = np.column_stack(np.broadcast_arrays(*(s.get(key, 0.0) for key in "xyz")))
    return positions, -2 * np.pi * positions @ unit(s["theta0"], s["phi0"])


class Direct:
    def __init__(self, s):
        self.s, self.grounded = s, "ground" in s
        self.positions, phase = layout(s)
        phase = phase + np.radians(s.get("phase", 0))
        self.weights = np.array(s.get("amp", 1)) * np.exp(1j * phase)
        if self.grounded:
            above = self.positions + np.array([0, 0, s["h"] - self.positions[:, 2].min()])
            self.positions = np.vstack([above, above * [1, 1, -1]])
            self.weights = np.append(self.weights, self.weights * (1 if s["axis"] == "z" else -1))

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
        u = unit(angle, self.s["phi"]) if self.s["cut"] == "elevation" else unit(90, angle)
        hidden = self.grounded and plot != "element"
        return getattr(self, plot)(u) * (u[..., 2] > -1e-9 if hidden else 1)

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
                around = step / max(abs(np.sin(np.radians(t))), 0.02)
                near = self.total(unit(t + step[:, None], p + around))
                i, j = divmod(near.argmax(), len(step))
                t, p, step = t + step[i], p + around[j], step / 4
            best = max(best, near.max())
        return 10 * np.log10(best**2 / (mean / 2 if self.grounded else mean))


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
        ends = (np.diff(side[edge:]) > 0) | (side[edge:-1] + side[edge + 1 :] == 0)  # or the ground
        fnbw += (edge + np.argmax(ends)) * step
    return hpbw, fnbw, sll
