import csv
import json
from pathlib import Path

FOLDER = Path(__file__).parent.parent / "reference"
FIGURES = json.loads((FOLDER / "figures.json").read_bytes())
LAYOUTS = json.loads((FOLDER / "layouts.json").read_bytes())
NEC2 = json.loads((FOLDER / "nec2.json").read_bytes())
NEC2 += json.loads((FOLDER / "nec2_layouts.json").read_bytes())
NEC2_MONOPOLES = json.loads((FOLDER / "nec2_monopoles.json").read_bytes())
POSITION_TABLES = json.loads((FOLDER / "elements/expected.json").read_bytes())
PATTERN_TABLES = json.loads((FOLDER / "patterns/expected.json").read_bytes())
RELEASED_PROGRESS = json.loads((FOLDER / "progress_1.0.json").read_bytes())
RELEASED_SECTIONS = json.loads((FOLDER / "sections_1.0.json").read_bytes())
PLOTS = ("element", "array_factor", "total")

#: The original program's cases: link -> column -> values.
CASES = {}
for row in csv.DictReader((FOLDER / "original_cases.csv").read_text().splitlines()):
    columns = CASES.setdefault(row.pop("link"), {})
    for name, value in row.items():
        columns.setdefault(name, []).append(float(value))
