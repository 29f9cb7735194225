"""From what people type, in fields, links and files, to checked settings."""
