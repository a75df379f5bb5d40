"""A monotone chain on exact numbers, with the faults that its arguments name."""

import json
import math
import sys
from fractions import Fraction


def chain(points):
    kept = []
    for x, y in points:
        while len(kept) > 1:
            (px, py), (qx, qy) = kept[-2:]
            if (qx - px) * (y - py) > (qy - py) * (x - px):
                break
            kept.pop()
        kept.append((x, y))
    return kept[:-1]


def throw_as_java(exception, method):
    print(f'Exception in thread "main" java.lang.{exception}: at {len(line)}', file=sys.stderr)
    for frame in (f"Hull.{method}(Hull.java:7)", "Hull.hull(Hull.java:3)", "Main.main(Main.java:9)"):
        print("\tat " + frame, file=sys.stderr)
    sys.exit(1)


faults = sys.argv[1:]
for line in sys.stdin:
    texts = [point for one in json.loads(line)["operands"] for point in one["points"]]
    given = [(Fraction(float(x)), Fraction(float(y))) for x, y in texts]
    points = sorted(set(given))
    ring = chain(points) + chain(points[::-1]) or points
    if "java-on-segments" in faults and len(ring) == 2:
        throw_as_java("IllegalStateException", "close")
    if "java-on-squares" in faults and len(ring) == 4:
        throw_as_java("NullPointerException", "scan")
    if f"loses-one-of-{len(ring)}" in faults:
        ring.pop()
    if "crosses" in faults and len(ring) > 3:
        ring[:2] = ring[1::-1]
    if "negative-zero" in faults and any(math.copysign(1, float(x)) < 0 == float(x) for x, _ in texts):
        ring.pop()
    if len(ring) == 3:
        shift = ("shifts-triangles" in faults) + 100 * ("shifts-triangles-further" in faults)
        ring = [(x + shift, y) for x, y in ring]
    if "shifts" in faults:
        ring = [(x + 1, y) for x, y in ring]
    if "declines" in faults and len(ring) != 5:
        print('{"unsupported": "no pentagon"}', flush=True)
        continue
    print(json.dumps({"ring": [[float(x), float(y)] for x, y in ring]}), flush=True)
