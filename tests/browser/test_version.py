from playwright.sync_api import expect

import dipolelab


def test_the_footer_shows_the_packages_version(lab):
    expect(lab("footer #version:visible")).to_have_text(f"v{dipolelab.__version__}")
