"""hullcheck gate --polygons double --candidate 'python3 adapter.py'"""

import os
import sys


def answer(operation: str, operands: list[list[float]]) -> str:
    """Call your own library here, for each operation that it has. An operand is x y x y ..., or
    x y width height angle under --shape box."""
    if operation == "area":
        return repr(area(operands[0]))
    return "unsupported"


def area(ring: list[float]) -> float:
    xs, ys = ring[::2], ring[1::2]
    return abs(sum(xs[i - 1] * ys[i] - xs[i] * ys[i - 1] for i in range(len(xs)))) / 2


# What your library prints goes to standard error, and so cannot spoil an answer.
answers = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

for line in sys.stdin:
    operation, rest = line.split(maxsplit=1)
    operands = [[float(word) for word in part.split()] for part in rest.split("|")]
    print(answer(operation, operands), file=answers, flush=True)
