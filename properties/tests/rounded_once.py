"""The best that a candidate in floating point can do: the exact answer, with each number rounded once.

The argument says by what a row is divided first: its largest number, or the length of its normal.
"""
import json
import math
import subprocess
import sys
from fractions import Fraction

unit, *options = sys.argv[1:]
library = subprocess.Popen(["hull2d", "batch", *options], stdin=-1, stdout=-1, text=True)


def exact(value):
    if isinstance(value, dict):
        return {key: item if key == "operation" else exact(item) for key, item in value.items()}
    return [*map(exact, value)] if isinstance(value, list) else str(Fraction(float(value)))


def scaled(texts):
    numbers = [*map(Fraction, texts)]
    largest = max(map(abs, numbers[:2])) or 1
    divisor = largest * Fraction(math.hypot(*(n / largest for n in numbers[:2])) or 1) if unit == "length" else largest
    return [float(n / divisor) for n in numbers]


for line in sys.stdin:
    print(json.dumps(exact(json.loads(line))), file=library.stdin, flush=True)
    answer = json.loads(library.stdout.readline())
    for key in {"inequalities", "rays"} & {*answer}:
        answer[key] = [*map(scaled, answer[key])]
    print(json.dumps(answer), flush=True)
