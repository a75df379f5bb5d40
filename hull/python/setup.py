"""CMake builds the whole package: the module, its type stubs, and GMP beside them."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "cmake"))
from wheels import setup_with_cmake

setup_with_cmake("hull2d", preset="python", target="hull2d_python", is_tied_to_python=True)
