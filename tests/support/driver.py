"""Use the page as a student does."""

import base64
from math import cos, radians, sin
from pathlib import Path

from builder.environment import DIST

from .files import pixels

INDEX = (DIST / "index.html").as_uri()
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
#: Milliseconds that any wait may take: long enough to end only a hang, however slow the machine.
PATIENCE = 120_000

_OPEN = """link => new Promise(done => {
  document.querySelector("dialog").close();
  history.replaceState(null, "", "#before");
  addEventListener("hashchange", () => setTimeout(done), { once: true });
  location.replace("#" + link);
})"""


def rim(width, height):
    """The radius of a polar plot's outer ring, in a canvas of that size."""
    zoom = max(min(width, height) / 360, 1) ** 0.5
    side, top = (27 if width < 260 else 36), 21
    if min(width, height) < 170:
        side = top = 7
    return min(width / 2 - side * zoom, height / 2 - top * zoom)


class Driver:
    def __init__(self, page, frame=None):
        self.page, self.frame = page, frame or page.main_frame

    def __call__(self, selector, **filters):
        return self.frame.locator(selector, **filters)

    def settle(self, expected="ready"):
        settled = "html[data-state=ready], html[data-state=error]"
        state = None
        while state not in ("ready", "error"):  # a lesson may have set it working again
            state = self(settled).get_attribute("data-state")
        assert expected in (state, None), self(".error, #status").all_inner_texts()
        return self

    def studied(self):
        """Wait for the lessons panel, and for whatever it asked the lab to do."""
        self.settle()("#course:not([aria-busy]) h2").wait_for()
        return self.settle()

    def open(self, link, expected="ready"):
        self.frame.evaluate(_OPEN, link)
        return self.settle(expected)

    def field(self, key):
        control = self(f"[name={key}]").first
        control.evaluate("e => e.closest('details')?.setAttribute('open', '')")
        return control

    def whole_lab(self):
        """Ask to see the whole lab beside a lesson, if the lesson has hidden it."""
        if self("#app[data-mode=lesson]").count():
            self.press("#whole-lab", None)
        return self

    def set(self, key, text, expected="ready"):
        control = self.field(key)
        if not control.is_visible():
            self.whole_lab().field(key)
        if control.get_attribute("type") == "radio":
            self(f"[name={key}][value={text}]").check()
        elif control.evaluate("e => e.tagName") == "SELECT":
            control.select_option(text)
        else:
            control.fill(str(text))
        return self.settle(expected)

    def press(self, selector, expected="ready"):
        self(selector).click()
        return self.settle(expected)

    def metric(self, name):
        value = self(f"[data-metric={name}]").get_attribute("data-value")
        return None if value == "null" else float(value)

    def image(self, selector):
        address = self(selector).evaluate("canvas => canvas.toDataURL()")
        return pixels(base64.b64decode(address.partition(",")[2]))

    def download(self, selector):
        with self.page.expect_download() as download:
            self(selector).click()
            self("dialog progress").wait_for(state="detached")
            errors = self("dialog[open] .error").all_inner_texts()
            assert not errors, errors
        return Path(download.value.path()).read_bytes()

    def turn_to(self, selector):
        """Page through the open view until something is on show."""
        for _ in range(8):
            if self(selector).first.is_visible():
                return self
            self("[data-turn=next]").click()
        raise AssertionError(f"{selector} is on no page")

    def save(self, what, form):
        self("#save").click()
        self("#save-what").select_option(what)
        data = self.download(f"[data-format={form}]")
        self("dialog .close").click()
        return data

    def spot(self, plot, angle, share=0.8):
        """Page coordinates on an elevation plot, `share` of the way to the rim."""
        canvas = self(f"canvas[data-plot={plot}]")
        canvas.scroll_into_view_if_needed()
        box = canvas.bounding_box()
        reach = share * rim(box["width"], box["height"])
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        return x + reach * sin(radians(angle)), y - reach * cos(radians(angle))

    def overflows(self):
        """Whether the page is wider than its window."""
        width = self.page.viewport_size["width"]
        return self.frame.evaluate("document.documentElement.scrollWidth") > width
