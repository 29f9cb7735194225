"""From a model to scenes. `scene` defines them, `tabs` lists the views, and each has a module."""
