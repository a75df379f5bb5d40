"""All operations on polygons by their plainest definitions, in fractions. Each result is rounded once.

The arguments are `box` or `ring`, and perhaps an operation that is to have a fault.
"""

import itertools
import math
import sys
from fractions import Fraction


def turn(p, q, r):
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def hull(points):
    def chain(ordered):
        kept = []
        for point in ordered:
            while len(kept) > 1 and turn(*kept[-2:], point) <= 0:
                kept.pop()
            kept.append(point)
        return kept[:-1]

    ordered = sorted(set(points))
    return chain(ordered) + chain(ordered[::-1]) or ordered


def edges(ring):
    return list(zip(ring, ring[1:] + ring[:1]))


def clip(ring, by):
    for p, q in edges(by):
        kept = []
        for r, s in edges(ring):
            one, other = turn(p, q, r), turn(p, q, s)
            kept += [r] if one >= 0 else []
            kept += [tuple(a + (b - a) * one / (one - other) for a, b in zip(r, s))] if one * other < 0 else []
        ring = kept
    return hull(ring)


def area(ring):
    return sum(turn((0, 0), p, q) for p, q in edges(ring)) / 2 if ring else 0


def holds(ring, points):
    return all(turn(p, q, point) >= 0 for p, q in edges(ring) for point in points)


def squared(p, q):
    return (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2


def to_edge(point, p, q):
    along = min(max((squared(point, p) + squared(p, q) - squared(point, q)) / (2 * squared(p, q)), 0), 1)
    return squared(point, [a + along * (b - a) for a, b in zip(p, q)])


def distance(p, q):
    gaps = (to_edge(point, *edge) for one, other in ((p, q), (q, p)) for point in one for edge in edges(other))
    return 0 if clip(p, q) else math.sqrt(min(gaps))


def rectangle(ring):
    def along(p, q):
        (u, v), unit = (q[0] - p[0], q[1] - p[1]), squared(p, q)
        s, t = [(x * u + y * v) / unit for x, y in ring], [(y * u - x * v) / unit for x, y in ring]
        ends = ((min(s), min(t)), (max(s), min(t)), (max(s), max(t)), (min(s), max(t)))
        return [(a * u - b * v, a * v + b * u) for a, b in ends]

    return min((along(p, q) for p, q in edges(ring)), key=area) if len(ring) > 1 else ring * 4


def centre_of(*points):
    if len(points) < 3:
        return tuple((a + b) / 2 for a, b in zip(points[0], points[-1]))
    lifted = [(squared(p, (0, 0)), *p) for p in points]
    return tuple(turn(*[(s, sign * p[axis]) for s, *p in lifted]) / (2 * turn(*points)) for axis, sign in ((1, 1), (0, -1)))


def circle(ring):
    """Takes in the furthest point, until none is outside."""
    rim, centre = ring[:1], ring[0]
    while squared(far := max(ring, key=lambda p: squared(p, centre)), centre) > squared(rim[0], centre):
        rims = [[far, *some] for count in (1, 2) for some in itertools.combinations(rim, count)]
        rims = [one for one in rims if all(squared(p, centre_of(*one)) <= squared(far, centre_of(*one)) for p in rim)]
        rim = min(rims, key=lambda one: squared(far, centre_of(*one)))
        centre = centre_of(*rim)
    return [centre, [math.sqrt(squared(rim[0], centre))]]


def corners(x, y, width, height, angle):
    cos, sin = Fraction(math.cos(math.radians(angle))), Fraction(math.sin(math.radians(angle)))
    halves = [(s * width / 2, t * height / 2) for s in (1, -1) for t in (1, -1)]
    return [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in halves]


RIGHT = {
    "hull": lambda p, q: hull(p + q),
    "intersect": clip,
    "sum": lambda p, q: hull([(x + u, y + v) for x, y in p for u, v in q]),
    "includes": holds,
    "equal": lambda p, q: p == q,
    "overlaps": lambda p, q: bool(clip(p, q)),
    "contains": holds,
    "area": area,
    "distance": distance,
    "iou": lambda p, q: area(clip(p, q)) / (area(p) + area(q) - area(clip(p, q))),
    "enclosing-rectangle": rectangle,
    "enclosing-circle": circle,
    "custom": lambda p, q: "ok",
}
FAULTY = {
    "hull": lambda p, q: p if len(clip(p, q)) == 2 else hull(p + q),
    "intersect": lambda p, q: [] if p == q else clip(p, q),
    "sum": lambda p, q: RIGHT["sum"](p, q[:3]),
    "includes": lambda p, q: p != q and holds(p, q),
    "equal": lambda p, q: area(p) == area(q),
    "overlaps": lambda p, q: area(clip(p, q)) > 0,
    "contains": lambda p, point: holds(p, point) and point[0] not in p,
    "area": lambda p: area(p) * (1 + Fraction(1, 10**9)),
    "distance": lambda p, q: 0 if clip(p, q) else math.sqrt(min(squared(a, b) for a in p for b in q)),
    "iou": lambda p, q: 1 / 3 if p != q and RIGHT["iou"](p, q) > 0.999 else RIGHT["iou"](p, q),
    "enclosing-rectangle": lambda p: [(f(x for x, _ in p), g(y for _, y in p)) for f, g in edges([min, min, max, max])],
    "enclosing-circle": lambda p: circle(p[:3]),
    "custom": lambda p, q: "wrong they overlap" if clip(p, q) else "ok",
}

shape, *faults = sys.argv[1:]
for line in sys.stdin:
    name, rest = line.split(maxsplit=1)
    parts = [[Fraction(float(word)) for word in part.split()] for part in rest.split("|")]
    operands = [hull(corners(*n) if shape == "box" and len(n) > 2 else zip(n[::2], n[1::2])) for n in parts]
    result = (FAULTY if name in faults else RIGHT)[name](*operands)
    if isinstance(result, list):
        result = " ".join(repr(float(number)) for item in result for number in item)
    print(result if isinstance(result, (str, bool)) else float(result), flush=True)
