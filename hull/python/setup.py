"""CMake builds the whole package: the module, its type stubs, and GMP beside them."""

import sys
from pathlib import Path

# A source distribution has the project inside it.
HERE = Path(__file__).resolve().parent
sys.path.insert(0, str((HERE / "project" if (HERE / "PKG-INFO").exists() else HERE.parents[1]) / "cmake"))
from wheels import setup_with_cmake

SOURCES = ["hull"]
setup_with_cmake("hull2d", preset="python", target="hull2d_python", sources=SOURCES, is_tied_to_python=True)
