"""CMake builds the whole package: its modules, and the commands and the corpus beside them."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "cmake"))
from wheels import setup_with_cmake

setup_with_cmake("hullcheck", preset="standalone", target="commands", is_tied_to_python=False)
