"""OpenCV's convexHull, on floats."""

import sys

import cv2
import numpy

for line in sys.stdin:
    points = numpy.array(line.split(), dtype=numpy.float32).reshape(-1, 2)
    print(*cv2.convexHull(points).ravel().tolist(), flush=True)
