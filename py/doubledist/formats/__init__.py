"""Files as they are written. `reading` is the one way in; each format has its own module."""
