"""Prints the tables of docs/performance.md. Usage: python -m benchmarks [linear] [search] [page]"""

import platform
import sys

from benchmarks import linear, page, search

PARTS = {"linear": linear.run, "search": search.run, "page": page.run}

print(f"CPython {platform.python_version()} on {platform.machine()}")
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
