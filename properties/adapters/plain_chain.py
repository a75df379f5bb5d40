"""A monotone chain in plain doubles, as textbooks have it."""

import sys

Point = tuple[float, float]


def chain(points: list[Point]) -> list[Point]:
    kept: list[Point] = []
    for x, y in points:
        while len(kept) > 1:
            (px, py), (qx, qy) = kept[-2:]
            if (qx - px) * (y - py) - (qy - py) * (x - px) > 0:
                break
            kept.pop()
        kept.append((x, y))
    return kept[:-1]


for line in sys.stdin:
    numbers = [float(word) for word in line.split()]
    ordered = sorted(set(zip(numbers[::2], numbers[1::2])))
    ring = chain(ordered) + chain(ordered[::-1]) or ordered
    print(*(number for point in ring for number in point), flush=True)
