"""scipy.spatial.ConvexHull, whose vertices come counter-clockwise."""

import sys

import numpy
from scipy.spatial import ConvexHull, QhullError

for line in sys.stdin:
    points = numpy.array(line.split(), dtype=float).reshape(-1, 2)
    try:
        print("indices", *ConvexHull(points).vertices, flush=True)
    except QhullError as error:
        print("unsupported", str(error).split()[0], flush=True)
