"""Compares the extracted function's traces with what `hull2d explain` prints, step by step.

Usage: same_steps.py HULL2D REQUESTS TRACES. Each of the two files has one JSON value to a line.
"""
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

Numbers = tuple[Fraction, ...]
# The indices of an edge's ends, and why it is kept or dropped: words, or the inner loop's index.
Edge = tuple[int, int, str | int]
WORDS = ("first end", "second end", "m = 2", "misses the box", "no point")
INNER_LOOP = "a point of the inner loop"


class Steps(NamedTuple):
    q: list[Numbers]
    order: list[Numbers]
    edges: list[Edge]
    rows: list[Numbers]


def exact(lists: list[list[str]]) -> list[Numbers]:
    return [tuple(map(Fraction, numbers)) for numbers in lists]


def up_to_scale(rows: list[list[str]]) -> list[Numbers]:
    return sorted(tuple(number / max(max(row), -min(row)) for number in row) for row in exact(rows))


def of_the_proof(line: str) -> Steps:
    trace = json.loads(line)
    edges = [(first, last, reason) for first, last, reason in trace["edges"]]
    return Steps(exact(trace["Q"]), exact(trace["order"]), edges, up_to_scale(trace["rows"]))


def points(text: str) -> list[Numbers]:
    return exact(re.findall(r"\((-?[\d/]+), (-?[\d/]+)\)", text))


def of_the_engine(hull2d: str, request: str) -> Steps:
    def run(*arguments: str | Path, text: str = "") -> str:
        return subprocess.run([hull2d, *arguments], input=text, capture_output=True, text=True, check=True).stdout

    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in ("first.json", "second.json")]
        for file, operand in zip(files, json.loads(request)["operands"], strict=True):
            file.write_text(json.dumps(operand), encoding="utf-8")
        explained = run("explain", *files)
    q, order = (points("".join(re.findall(f"^line {line} .*", explained, re.M))) for line in (36, 42))
    index = {point: i for i, point in enumerate(order)}
    edges: list[Edge] = []
    for ends, verdict in re.findall(r"^line 48 (.*)\n(.*)", explained, re.M):
        first, last = (index[end] for end in points(ends))
        found = points(verdict)
        edges.append((first, last, index[found[0]] if found else next(word for word in WORDS if word in verdict)))
    answer = json.loads(run("batch", "--engine", "paper", text=request))
    return Steps(q, order, edges, up_to_scale(answer["inequalities"]))


def main(hull2d: str, requests: str, traces: str) -> None:
    reasons: Counter[str] = Counter()
    sizes: list[int] = []
    with open(requests, encoding="utf-8") as asked, open(traces, encoding="utf-8") as traced:
        for request, trace in zip(asked, traced, strict=True):
            proof, engine = of_the_proof(trace), of_the_engine(hull2d, request)
            for step, one, other in zip(Steps._fields, proof, engine):
                if one != other:
                    sys.exit(f"the step '{step}' differs for {request}the proof: {one}\nthe engine: {other}")
            reasons.update(reason if isinstance(reason, str) else INNER_LOOP for _, _, reason in proof.edges)
            sizes.append(len(proof.q))
    for reason in (*WORDS, INNER_LOOP):
        if not reasons[reason]:
            sys.exit(f"no edge has the reason '{reason}', so that step is not compared")
    print(f"the same Q, order, indices, reasons and rows for {len(sizes)} requests, with up to {max(sizes)} points in Q")
    print("edges by their reason:", ", ".join(f"{reason} {count}" for reason, count in reasons.most_common()))


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    main(*sys.argv[1:])
