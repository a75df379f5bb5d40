"""scipy's HalfspaceIntersection, around the centre of the largest disc, as its manual advises."""

import json
import sys

import numpy
from scipy.optimize import linprog
from scipy.spatial import HalfspaceIntersection, QhullError


def answer(rows: list[list[str]]) -> dict[str, object]:
    matrix = numpy.array(rows, dtype=float)
    normals, constants = matrix[:, :2], matrix[:, 2]
    lengths = numpy.linalg.norm(normals, axis=1)
    disc = linprog([0, 0, -1], numpy.c_[normals, lengths], constants, bounds=(None, None))
    if not disc.success or disc.x[2] <= 0:
        return {"unsupported": "no inner point is found"}
    try:
        corners = HalfspaceIntersection(numpy.c_[normals, -constants], disc.x[:2]).intersections
    except QhullError as error:
        return {"unsupported": str(error).split()[0]}
    return {"points": corners.tolist()}


for line in sys.stdin:
    first, second = json.loads(line)["operands"]
    print(json.dumps(answer(first["inequalities"] + second["inequalities"])), flush=True)
