"""Seeded random links, for tests of what must hold for every design."""

STEERING = ["phase", "broadside", "endfire-0", "endfire-180", "hansen-woodyard-0", "scan", "scan"]


def link_of(settings):
    def text(value):
        return ",".join(map(str, value)) if isinstance(value, list) else value

    return "&".join(f"{key}={text(value)}" for key, value in settings.items())


def random_spacing(rng):
    return rng.choice(
        [0.25, 0.5, 1, round(rng.uniform(0.1, 1.6), 2), round(rng.uniform(0.4, 1), 2)]
    )


def random_cut(rng):
    return rng.choice(
        [{"cut": "azimuth"}, {"phi": 0}, {"phi": 90}, {"phi": rng.randint(-180, 180)}]
    )


def random_element(rng):
    """An element, in free space or over ground."""
    settings = {"element": rng.choice(["isotropic", "short", "dipole", "dipole"])}
    if settings["element"] == "dipole":
        settings["length"] = rng.choice([0.5, 0.47, round(rng.uniform(0.1, 2.5), 2)])
    if settings["element"] != "isotropic":
        settings["axis"] = rng.choice("xyz")
        if rng.random() < 0.3:
            settings |= {"ground": "perfect", "h": round(rng.uniform(0.1, 1.5), 2)}
    return settings


def random_scan(rng):
    return {"theta0": rng.randint(-90, 90), "phi0": rng.choice([0, 90, rng.randint(-180, 180)])}


def random_linear(rng, most=12):
    settings = {"n": rng.randint(2, most), "d": random_spacing(rng), "line": rng.choice("xyz")}
    settings["steer"] = rng.choice(STEERING)
    if settings["steer"] == "phase":
        settings["beta"] = rng.randint(-179, 179)
    if settings["steer"] == "scan":
        scan = random_scan(rng)
        settings |= {"theta0": scan["theta0"]} if settings["line"] == "z" else scan
    return settings


def random_planar(rng, most=5):
    counts = {"array": "planar", "nx": rng.randint(2, most), "ny": rng.randint(1, most)}
    return counts | {"dx": random_spacing(rng), "dy": random_spacing(rng)} | random_scan(rng)


def random_circular(rng):
    ring = {"array": "circular", "n": rng.randint(2, 9), "ring": random_spacing(rng)}
    return ring | random_scan(rng)


def random_weighting(rng, array):
    """A taper, phase quantisation or a failed element; or, most often, none of them."""
    options = [{}, {}, {"bits": 3}, {"off": 1}]
    if array.get("array") != "circular":
        options += [{"taper": "chebyshev", "sll": 25}, {"taper": "binomial"}]
    return rng.choice(options)


def random_design(rng):
    array = rng.choice([random_linear, random_linear, random_planar, random_circular])(rng)
    return array | random_element(rng) | random_weighting(rng, array)
