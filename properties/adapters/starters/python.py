"""hullcheck gate --points double --candidate 'python3 adapter.py'"""

import os
import sys
from fractions import Fraction

Point = tuple[float, float]


def hull(points: list[Point]) -> list[Point]:
    """Call your own hull here. This one is a monotone chain with an exact test for turns."""
    ordered = sorted(set(points))
    return chain(ordered) + chain(ordered[::-1]) or ordered


def chain(points: list[Point]) -> list[Point]:
    kept: list[Point] = []
    for point in points:
        while len(kept) > 1 and not turns_left(kept[-2], kept[-1], point):
            kept.pop()
        kept.append(point)
    return kept[:-1]


def turns_left(p: Point, q: Point, r: Point) -> bool:
    left, right = (q[0] - p[0]) * (r[1] - p[1]), (q[1] - p[1]) * (r[0] - p[0])
    # Fractions are slow, and needed only where rounding or underflow could decide.
    if abs(left - right) > 1e-15 * (abs(left) + abs(right)) + 1e-300:
        return left > right
    px, py, qx, qy, rx, ry = map(Fraction, p + q + r)
    return (qx - px) * (ry - py) > (qy - py) * (rx - px)


# What your library prints goes to standard error, and so cannot spoil an answer.
answers = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

# Each line has x and y of each point. The answer is the ring, in the same form.
for line in sys.stdin:
    numbers = [float(word) for word in line.split()]
    ring = hull(list(zip(numbers[::2], numbers[1::2])))
    print(*(number for point in ring for number in point), file=answers, flush=True)
