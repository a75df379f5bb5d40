"""The command that this package carries."""

import os
import sys
from pathlib import Path

HULLCHECK = Path(__file__).parent / "bin" / "hullcheck"


def main() -> None:
    os.execv(HULLCHECK, [str(HULLCHECK), *sys.argv[1:]])
