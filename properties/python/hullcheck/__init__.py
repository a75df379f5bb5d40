"""Shows whether a planar convex hull is right.

def test_my_hull():
    hullcheck.gate(my_hull, points="double", relative_tolerance=1e-9)
"""

from ._gate import ExcusedWarning, gate
from ._wire import Points, Unsupported

__all__ = ["ExcusedWarning", "Points", "Unsupported", "gate"]
