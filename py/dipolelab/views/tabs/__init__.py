"""The views that open from the tabs. `views.open_view` lists them."""
