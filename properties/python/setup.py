"""CMake builds the whole package: its modules, and the commands and the corpus beside them."""

import sys
from pathlib import Path

# A source distribution has the project inside it.
HERE = Path(__file__).resolve().parent
sys.path.insert(0, str((HERE / "project" if (HERE / "PKG-INFO").exists() else HERE.parents[1]) / "cmake"))
from wheels import setup_with_cmake

SOURCES = ["corpus", "docs", "fuzz", "hull", "oracle", "properties"]
setup_with_cmake("hullcheck", preset="standalone", target="commands", sources=SOURCES, is_tied_to_python=False)
