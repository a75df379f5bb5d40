"""OpenCV's intersectConvexConvex, on floats. It takes rings, so each operand must be clean."""

import json
import sys

import cv2
import numpy
from numpy.typing import NDArray


def ring(corners: list[list[str]]) -> NDArray[numpy.float32]:
    """The corners come in any order."""
    points = numpy.array(corners, dtype=numpy.float32)
    x, y = (points - points.mean(axis=0, dtype=numpy.float64)).T
    ordered: NDArray[numpy.float32] = points[numpy.argsort(numpy.arctan2(y, x))]
    return ordered


for line in sys.stdin:
    first, second = (ring(operand["points"]) for operand in json.loads(line)["operands"])
    _, common = cv2.intersectConvexConvex(first, second)
    print(json.dumps({"points": [] if common is None else common.reshape(-1, 2).tolist()}), flush=True)
