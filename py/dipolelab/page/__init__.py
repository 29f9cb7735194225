"""What the web page asks of Python. Every request carries its whole state, as a link."""
