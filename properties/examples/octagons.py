"""An octagon domain, and below it its adapter. docs/operations.md takes it to CI."""

import json
import sys
from fractions import Fraction
from itertools import combinations
from typing import Any

Normal = tuple[int, int]
Octagon = dict[Normal, Fraction]  # (a, b): c is a·x + b·y <= c.
NORMALS = [(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
EMPTY: Octagon = {normal: Fraction(-1) for normal in NORMALS}


def meet(p: Octagon, q: Octagon) -> Octagon:
    return p | {n: min(c, p.get(n, c)) for n, c in q.items()}


def closed(p: Octagon) -> Octagon:
    """With each bound that two others imply."""
    tight = p
    for ((a, b), c), ((d, e), f) in combinations(p.items(), 2):
        for x, y in NORMALS if a * e != b * d else []:
            j, k = Fraction(x * e - y * d, a * e - b * d), Fraction(a * y - b * x, a * e - b * d)
            if j >= 0 and k >= 0:
                tight = meet(tight, {(x, y): j * c + k * f})
    return EMPTY if any(c + tight.get((-a, -b), -c) < 0 for (a, b), c in tight.items()) else tight


def join(p: Octagon, q: Octagon) -> Octagon:
    p, q = closed(p), closed(q)
    if EMPTY in (p, q):
        return q if p == EMPTY else p
    return {n: max(c, q[n]) for n, c in p.items() if n in q}


def includes(p: Octagon, q: Octagon) -> bool:
    q = closed(q)
    return q == EMPTY or all(n in q and q[n] <= c for n, c in p.items())


def from_rows(rows: list[list[str]]) -> Octagon:
    octagon: Octagon = {}
    for a, b, c in ([int(number) for number in row] for row in rows):
        scale = max(abs(a), abs(b))
        if scale != 0:
            octagon = meet(octagon, {(a // scale, b // scale): Fraction(c, scale)})
        elif c < 0:
            return EMPTY
    return octagon


def value(request: dict[str, Any]) -> Octagon:
    if "inequalities" in request:
        return from_rows(request["inequalities"])
    operation = {"hull": join, "intersect": meet}[request.get("operation", "hull")]
    return operation(*map(value, request["operands"]))


def answer(request: dict[str, Any]) -> dict[str, object]:
    if request.get("operation") == "includes":
        return {"truth": includes(*map(value, request["operands"]))}
    return {"inequalities": [[a, b, str(c)] for (a, b), c in value(request).items()]}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
