"""An octagon domain over the integers, and below it its adapter. docs/operations.md takes it to CI."""

import json
import sys
from functools import reduce
from math import gcd
from typing import Any, Optional

Normal = tuple[int, int]
Octagon = dict[Normal, int]  # (a, b): c is a·x + b·y <= c.
NORMALS = [(a, b) for a in (-1, 0, 1) for b in (-1, 0, 1) if a or b]
EMPTY: Octagon = {normal: -1 for normal in NORMALS}
# j·n = k·u + v, so the bounds of u and v give one of n.
SUMS = [
    (j, n, k, u, v)
    for j, k in ((1, 1), (2, 1), (1, 2))
    for n in NORMALS
    for u in NORMALS
    if (v := (j * n[0] - k * u[0], j * n[1] - k * u[1])) in NORMALS
]


def meet(p: Octagon, q: Octagon) -> Octagon:
    return p | {n: min(c, p.get(n, c)) for n, c in q.items()}


def closed(p: Octagon) -> Octagon:
    """With each bound as tight as the integer points allow."""
    tight = dict(p)
    for j, n, k, u, v in SUMS:
        if u in tight and v in tight:
            implied = (k * tight[u] + tight[v]) // j
            tight[n] = min(implied, tight.get(n, implied))
    if any(c + tight.get((-a, -b), -c) < 0 for (a, b), c in tight.items()):
        return EMPTY
    return p if tight == p else closed(tight)


def upper(p: Octagon, a: int, b: int) -> Optional[int]:
    """A bound of a·x + b·y on a closed octagon, from a diagonal and an axis."""
    both = min(abs(a), abs(b))
    x, y = (a > 0) - (a < 0), (b > 0) - (b < 0)
    parts = [(k, n) for k, n in ((both, (x, y)), (abs(a) - both, (x, 0)), (abs(b) - both, (0, y))) if k]
    return sum(k * p[n] for k, n in parts) if all(n in p for _, n in parts) else None


def join(p: Octagon, q: Octagon) -> Octagon:
    p, q = closed(p), closed(q)
    if EMPTY in (p, q):
        return q if p == EMPTY else p
    return {n: max(c, q[n]) for n, c in p.items() if n in q}


def includes(p: Octagon, q: Octagon) -> bool:
    q = closed(q)
    return q == EMPTY or all(n in q and q[n] <= c for n, c in p.items())


def widen(p: Octagon, q: Octagon) -> Octagon:
    """The result is not closed: that would bring dropped bounds back, and a loop might never end."""
    q = join(p, q)
    return q if closed(p) == EMPTY else {n: c for n, c in p.items() if n in q and q[n] <= c}


def narrow(p: Octagon, q: Octagon) -> Octagon:
    return q | p


def at_most(a: int, b: int, c: int) -> Octagon:
    """A test that is no row of an octagon tells it nothing."""
    scale = gcd(a, b)
    if scale == 0:
        return EMPTY if c < 0 else {}
    return {(a // scale, b // scale): c // scale} if (a // scale, b // scale) in NORMALS else {}


def assume(p: Octagon, row: list[int], relation: str) -> Octagon:
    a, b, c = row
    if relation == "!=":
        return join(assume(p, row, "<"), assume(p, [-a, -b, -c], "<"))
    p = meet(p, at_most(a, b, c - 1 if relation == "<" else c))
    return meet(p, at_most(-a, -b, -c)) if relation == "=" else p


def assign(p: Octagon, variable: str, form: list[int]) -> Octagon:
    a, b, low, high = form
    if (p := closed(p)) == EMPTY:
        return EMPTY
    result = {}
    for x, y in NORMALS:
        k, rest = (x, (0, y)) if variable == "x" else (y, (x, 0))
        if (bound := upper(p, k * a + rest[0], k * b + rest[1])) is not None:
            result[x, y] = bound + max(k * low, k * high)
    return result


def forget(p: Octagon, variable: str) -> Octagon:
    p = closed(p)
    return p if p == EMPTY else {n: c for n, c in p.items() if n["xy".index(variable)] == 0}


def widen_up_to(p: Octagon, q: Octagon, thresholds: list[list[int]]) -> Octagon:
    rows = [at_most(*row) for row in thresholds]
    return reduce(meet, (row for row in rows if includes(row, q)), widen(p, q))


def whole(table: Any) -> Any:
    return [whole(item) for item in table] if isinstance(table, list) else int(table)


def value(request: dict[str, Any]) -> Octagon:
    if "inequalities" in request:
        return reduce(meet, (at_most(*row) for row in whole(request["inequalities"])), {})
    name = request.get("operation", "hull")
    operands = [value(operand) for operand in request["operands"]]
    if name == "forget":
        return forget(operands[0], request["variable"])
    if name == "assume":
        return assume(operands[0], whole(request["row"]), request["relation"])
    if name == "assign":
        return assign(operands[0], request["variable"], whole(request["form"]))
    if name == "widen-up-to":
        return widen_up_to(operands[0], operands[1], whole(request["thresholds"]))
    return reduce({"hull": join, "intersect": meet, "narrow": narrow, "widen-chain": widen}[name], operands)


def answer(request: dict[str, Any]) -> dict[str, object]:
    if request.get("operation") == "includes":
        return {"truth": includes(*map(value, request["operands"]))}
    return {"inequalities": [[a, b, str(c)] for (a, b), c in closed(value(request)).items()]}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
