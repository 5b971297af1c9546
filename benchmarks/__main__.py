"""Prints the tables of docs/performance.md. Usage: python -m benchmarks [PART ...]"""

import platform
import sys

from benchmarks import copies, halving, large_files, linear, page, search, synteny

PARTS = {
    "linear": linear.run,
    "search": search.run,
    "copies": copies.run,
    "synteny": synteny.run,
    "large": large_files.run,
    "halving": halving.run,
    "page": page.run,
}

print(f"CPython {platform.python_version()} on {platform.machine()}")
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
