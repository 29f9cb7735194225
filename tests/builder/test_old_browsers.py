"""The oldest supported browsers cannot be run here, so the built page is read instead."""

import re

from builder.environment import DIST, ROOT


def style():
    return re.search(r"(?s)<style>(.*)</style>", (DIST / "index.html").read_text("utf-8"))[1]


def test_the_manual_names_the_browsers_that_the_bundle_targets():
    script = (ROOT / "builder/bundle.mjs").read_text("utf-8")
    targets = dict(re.findall(r'"(chrome|firefox|safari)([\d.]+)"', script))
    assert len(targets) == 3 and int(targets["firefox"]) >= 114  # module workers
    manual = (ROOT / "docs/hosting.md").read_text("utf-8")
    assert all(f"{name.title()} {version}" in manual for name, version in targets.items())


def test_text_decoration_holds_only_a_line():
    """Safari before 26.2 drops the shorthand if it has a thickness, a style or a colour."""
    values = set(re.findall(r"[{;]text-decoration:([^;}]+)", style()))
    assert values and values <= {"none", "underline", "overline", "line-through"}


def test_generated_content_does_not_need_alternative_text():
    """Firefox before 128 and Safari before 17.4 drop `content: "…" / "…"`."""
    unguarded = re.sub(r"@supports[^{]*\{([^{}]*\{[^{}]*\})*\}", "", style())
    values = re.findall(r"[{;]content:([^;}]+)", unguarded)
    assert values and not [value for value in values if re.search(r'"\s*/\s*"', value)]
