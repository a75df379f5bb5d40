"""OpenCV's rotated boxes, and its enclosing shapes of points."""

import sys

import cv2
import numpy


def answer(operation: str, operands: list[list[float]]) -> list[object]:
    if operation == "intersect":
        first, second = (((x, y), (width, height), angle) for x, y, width, height, angle in operands)
        corners = cv2.rotatedRectangleIntersection(first, second)[1]
        return [] if corners is None else list(cv2.convexHull(corners).ravel().tolist())
    if operation.startswith("enclosing") and len(operands[0]) % 2 == 0:
        points = numpy.array(operands[0], dtype=numpy.float32).reshape(-1, 2)
        if operation == "enclosing-rectangle":
            return list(cv2.boxPoints(cv2.minAreaRect(points)).ravel().tolist())
        centre, radius = cv2.minEnclosingCircle(points)
        return [*centre, radius]
    return ["unsupported"]


for line in sys.stdin:
    name, rest = line.split(maxsplit=1)
    print(*answer(name, [[float(word) for word in part.split()] for part in rest.split("|")]), flush=True)
