"""Random settings, with more than their share of awkward values."""

from dipolelab.inputs.kinds import LENGTH, Choice, Count, List, Number
from dipolelab.inputs.settings import TABLE

KEYS = [
    key
    for key in TABLE
    if key not in ("lessons", "lesson", "step", "lang") and not key.startswith("pin")
]


def random_value(rng, key, size=4):
    kind = TABLE[key].kind
    if isinstance(kind, List):
        count = size if key in ("amp", "phase") else rng.randint(1, 3)
        options = [1, 2, 3] if key == "off" else [0, 1, 1, -1, 90, 180, 1e-9, rng.uniform(0, 180)]
        return ",".join(str(rng.choice(options)) for _ in range(count))
    if isinstance(kind, Choice):
        return rng.choice(kind.options)
    if isinstance(kind, Count):
        return str(rng.choice([kind.low, 1, 2, 3, rng.randint(1, 24)]))
    assert isinstance(kind, Number)
    if kind.units is LENGTH:
        return str(rng.choice([1e-20, 1e-6, 0.01, 0.25, 0.5, 1, 2, kind.high, rng.uniform(0, 2)]))
    ends = [kind.low or 1e-9, kind.high]
    return str(rng.choice([*ends, 0, 45, 90, 180, -90, 360, rng.uniform(0, 150)]))


def random_link(rng):
    texts = {key: random_value(rng, key) for key in ("array", "view", "n", "nx", "ny", "axis")}
    size = int(texts["n"]) if texts["array"] == "linear" else int(texts["nx"]) * int(texts["ny"])
    texts = {key: random_value(rng, key, size) for key in rng.sample(KEYS, 11)} | texts
    return "&".join(f"{key}={text}" for key, text in texts.items())
