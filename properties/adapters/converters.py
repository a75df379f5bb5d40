"""The command lrs or cddexec_gmp, as the argument says. It converts a set to its other form; the
hull is each operand as generators, and all of those as rows."""

import json
import subprocess
import sys
from fractions import Fraction

Matrix = list[list[str]]
COMMAND = {"lrs": ["lrs"], "cdd": ["cddexec_gmp", "--rep"]}[sys.argv[1]]
EMPTY = [["-1", "0", "0"]]


def negated(number: str) -> str:
    return number[1:] if number.startswith("-") else "-" + number


def converted(form: str, matrix: Matrix) -> Matrix:
    """A line or an equation comes back as two opposite rows."""
    rows = "\n".join(map(" ".join, matrix))
    text = f"set\n{form}-representation\nbegin\n{len(matrix)} 3 rational\n{rows}\nend\n"
    output = subprocess.run(COMMAND, input=text, capture_output=True, text=True, check=False).stdout
    if "No feasible solution" in output:
        return []
    # After an overflow lrs starts again with wider numbers, and the last matrix counts.
    head, _, body = output.rpartition("\nbegin")
    lines = [line.split() for line in body.partition("\nend")[0].splitlines()]
    result = [line for line in lines if len(line) == 3 and line[2] != "rational"]
    linear = head.rpartition("-representation")[2].partition("linearity")[2].split()[1:]
    return result + [list(map(negated, result[int(index) - 1])) for index in linear]


def generators_of(operand: dict[str, Matrix]) -> Matrix:
    system = [[c, negated(a), negated(b)] for a, b, c in operand["inequalities"]]
    generators = converted("H", system or [["1", "0", "0"]])
    # By the format, rays alone start from the origin.
    is_cone = all(Fraction(c) == 0 for c, _, _ in system) and all(g[0] != "1" for g in generators)
    return generators + [["1", "0", "0"]] * is_cone


def as_rows(generators: Matrix) -> dict[str, Matrix]:
    matrix = converted("V", generators) if generators else EMPTY
    return {"inequalities": [[negated(a), negated(b), c] for c, a, b in matrix]}


def conversion(operand: dict[str, Matrix]) -> dict[str, Matrix]:
    if "points" in operand:
        points = [["1", *point] for point in operand["points"]]
        return as_rows(points and points + [["0", *ray] for ray in operand["rays"]])
    generators = generators_of(operand)
    return {
        "points": [[x, y] for weight, x, y in generators if Fraction(weight) != 0],
        "rays": [[x, y] for weight, x, y in generators if Fraction(weight) == 0],
    }


for line in sys.stdin:
    request = json.loads(line)
    if request.get("operation") == "convert":
        answer = conversion(request["operands"][0])
    else:
        answer = as_rows([one for operand in request["operands"] for one in generators_of(operand)])
    print(json.dumps(answer), flush=True)
