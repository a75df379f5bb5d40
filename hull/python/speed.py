"""For `./run python-bench`: hull2d beside pplpy and scipy, each the best of some runs in turn."""

import math
import random
import timeit
from collections.abc import Callable

import hull2d
import numpy
import ppl
from scipy.spatial import ConvexHull

Rows = list[tuple[int, int, int]]
X, Y = ppl.Variable(0), ppl.Variable(1)
ROUNDS = 7


def octagon(centre: int) -> Rows:
    angles = [(step + random.random() / 2) * math.pi / 4 for step in range(8)]
    normals = [(round(32 * math.cos(angle)), round(32 * math.sin(angle))) for angle in angles]
    return [(a, b, a * centre + 3200) for a, b in normals]


def in_ppl(rows: Rows) -> ppl.C_Polyhedron:
    result = ppl.C_Polyhedron(2)
    for a, b, c in rows:
        result.add_constraint(a * X + b * Y <= c)
    return result


def hull_in_ppl(p: ppl.C_Polyhedron, q: ppl.C_Polyhedron) -> object:
    result = ppl.C_Polyhedron(p)
    result.poly_hull_assign(q)
    return result.minimized_constraints()


def compare(name: str, count: int, ours: Callable[[], object], theirs: Callable[[], object]) -> None:
    turns = [[timeit.timeit(work, number=1) / count for work in (ours, theirs)] for _ in range(ROUNDS)]
    own, other = (min(turn[side] for turn in turns) for side in range(2))
    print(f"| {name} | {own * 1e6:,.1f} µs | {other * 1e6:,.1f} µs | {other / own:.0f}× |")


def main() -> None:
    random.seed(1)
    pairs = [(octagon(0), octagon(50)) for _ in range(500)]
    ours = [(hull2d.Polyhedron(p), hull2d.Polyhedron(q)) for p, q in pairs]
    theirs = [(in_ppl(p), in_ppl(q)) for p, q in pairs]
    print("| Work | hull2d | pplpy or scipy | Ratio |\n|---|--:|--:|--:|")
    compare(
        "A hull of 8 rows, warm",
        len(pairs),
        lambda: [p | q for p, q in ours],
        lambda: [hull_in_ppl(p, q) for p, q in theirs],
    )
    compare(
        "The same from tuples to tuples",
        len(pairs),
        lambda: [(hull2d.Polyhedron(p) | hull2d.Polyhedron(q)).rows for p, q in pairs],
        lambda: [hull_in_ppl(in_ppl(p), in_ppl(q)) for p, q in pairs],
    )
    cloud = numpy.random.default_rng(1).normal(size=(10**6, 2))
    compare("10⁶ Gaussian points", 1, lambda: hull2d.extreme_points(cloud), lambda: ConvexHull(cloud))


if __name__ == "__main__":
    main()
