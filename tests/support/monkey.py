"""Random settings, with more than their share of awkward values."""

from dipolelab.inputs.kinds import LENGTH, Choice, Count, List, Number, Text
from dipolelab.inputs.settings import TABLE

KEYS = [
    key
    for key in TABLE
    if key not in ("lessons", "lesson", "step", "mine", "lang") and not key.startswith("pin")
]


def random_value(rng, key, size=4):
    kind = TABLE[key].kind
    if isinstance(kind, List):
        count = rng.randint(1, 3) if key in ("off", "nulls") else size
        if key in (*"xyz", "lengths"):
            lengths = [0.5, 0.47, 1, 0.01] if key == "lengths" else [0, 0, 0.25, -1, 1e-9, 3]
            return ",".join(str(rng.choice([*lengths, rng.random()])) for _ in range(count))
        options = [1, 2, 3] if key == "off" else [0, 1, 1, -1, 90, 180, 1e-9, rng.uniform(0, 180)]
        return ",".join(str(rng.choice(options)) for _ in range(count))
    if isinstance(kind, Choice):
        return rng.choice(kind.options)
    if isinstance(kind, Count):
        return str(rng.choice([kind.low, 1, 2, 3, rng.randint(1, 24)]))
    if key == "pattern":
        return ",".join(str(rng.choice([0, 90, -300, rng.uniform(-400, 400)])) for _ in range(8))
    if isinstance(kind, Text):  # an end of the range of a chart
        return str(rng.choice([-1, 0, 0.5, 3, 90, "1GHz"]))
    assert isinstance(kind, Number)
    if kind.units is LENGTH:
        return str(rng.choice([1e-20, 1e-6, 0.01, 0.25, 0.5, 1, 2, kind.high, rng.uniform(0, 2)]))
    ends = [kind.low or 1e-9, kind.high]
    return str(rng.choice([*ends, 0, 45, 90, 180, -90, 360, rng.uniform(0, 150)]))


def random_link(rng):
    texts = {key: random_value(rng, key) for key in ("array", "view", "n", "nx", "ny", "axis")}
    size = int(texts["nx"]) * int(texts["ny"]) if texts["array"] == "planar" else int(texts["n"])
    placed = rng.sample("xyz", rng.randint(1, 3)) if texts["array"] == "custom" else []
    texts = {key: random_value(rng, key, size) for key in rng.sample(KEYS, 14) + placed} | texts
    return "&".join(f"{key}={text}" for key, text in texts.items())
