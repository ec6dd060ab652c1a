"""Prints the milliseconds that ast.parse takes over a folder's files: parse.py FOLDER

The files are read first, so that neither the disk nor Python's start-up is counted.
"""

import ast
import sys
import time
import warnings
from pathlib import Path

sources = [path.read_bytes() for path in Path(sys.argv[1]).glob("*.py")]
warnings.simplefilter("ignore")

start = time.perf_counter()
for source in sources:
    try:
        ast.parse(source)
    except (SyntaxError, ValueError):
        pass  # Python's own tests include a few files that are wrong on purpose.
print((time.perf_counter() - start) * 1000)
