"""For `./run steering`: how soon a gate, a campaign and Hypothesis find a fault of a public hull."""

import argparse
import json
import math
import re
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

import hypothesis
from hypothesis import strategies

SURVEY = Path(__file__).resolve().parents[2] / "properties/adapters/survey"
HULLS = ["boost", "box2d", "commons-math", "delaunator-4", "geos", "graham-scan", "jts", "opencv"]
LEAST, MOST = 2.0**-10, 2.0**20
# These excuse rounding, conventions and odd sizes, so that the first finding is a gross one.
LENIENT = f"--relative-tolerance 1e-4 --allow collinear,repeats --min-points 3 --without negative-zero --range {LEAST}:{MOST}"

Points = list[tuple[float, float]]
Draws = list[tuple[float, Points]]


def drawn_by_hypothesis(width: int, seed: int, budget: int) -> Draws:
    """Plain lists of floats, each with the seconds after which it came."""
    size = strategies.floats(LEAST, MOST, width=width)
    number = strategies.just(0.0) | size | size.map(lambda value: -value)
    draws: Draws = []
    start = time.monotonic()

    class TimeIsUp(BaseException):
        pass

    def keep(points: Points) -> None:
        if time.monotonic() - start > budget:
            raise TimeIsUp
        if len(set(points)) >= 3:
            draws.append((time.monotonic() - start, points))

    lists = strategies.lists(strategies.tuples(number, number), min_size=3)
    endless = hypothesis.settings(max_examples=10**9, database=None, deadline=None)
    try:
        hypothesis.seed(seed)(endless(hypothesis.given(lists)(keep)))()
    except TimeIsUp:
        pass
    return draws


def has_a_finding(command: list[str]) -> bool:
    ending = subprocess.run(command, capture_output=True, text=True, check=False)
    if ending.returncode not in (0, 1):
        raise SystemExit(ending.stderr)
    return ending.returncode == 1


def seconds_to_a_finding(command: list[str]) -> float:
    start = time.monotonic()
    return time.monotonic() - start if has_a_finding(command) else math.inf


def seconds_of_hypothesis(draws: Draws, replay: list[str], folder: Path) -> float:
    """Our judge takes its lists, and the time of the hull and of the judge is not counted."""
    cases = ({"name": str(i), "operands": [{"points": points}]} for i, (_, points) in enumerate(draws))
    (folder / "drawn.jsonl").write_text("".join(json.dumps(case) + "\n" for case in cases))
    if not has_a_finding([*replay, str(folder / "drawn.jsonl"), "--report", str(folder / "replay.json")]):
        return math.inf
    return min(draws[int(one["case"])][0] for one in json.loads((folder / "replay.json").read_text())["failures"])


def cell(times: list[float]) -> str:
    median = statistics.median(times)
    return f"{'none' if median == math.inf else f'{median:.1f} s'} ({sum(one < math.inf for one in times)})"


def line_for(hull: str, hullcheck: str, seeds: range, budget: int, drawn: dict[tuple[int, int], Draws]) -> str:
    candidate, family = subprocess.check_output([SURVEY, "--show", hull], text=True).splitlines()
    words = ["--candidate", candidate, *family.split(), *LENIENT.split()]
    times: list[list[float]] = [[], [], []]
    ways: Counter[str] = Counter()
    for seed in seeds:
        search = [*words, *f"--jobs 1 --no-corpus --no-reduce --seed {seed} --seconds {budget}".split()]
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            times[0].append(seconds_to_a_finding([hullcheck, "gate", "--look-on", "0", *search]))
            times[1].append(seconds_to_a_finding([hullcheck, "fuzz", "--state", name, *search]))
            ways.update(re.findall("found by: (.*)", "".join(log.read_text() for log in folder.glob("logs/*"))))
            draws = drawn[32 if "float" in family else 64, seed]
            times[2].append(seconds_of_hypothesis(draws, [hullcheck, "replay", *words], folder))
    return f"| {hull} | {' | '.join(map(cell, times))} | {', '.join(f'{way} {n}' for way, n in ways.most_common())} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run steering", description=__doc__)
    parser.add_argument("hullcheck", help=argparse.SUPPRESS)
    parser.add_argument("hulls", nargs="*", default=HULLS, metavar="NAME", help="hulls of the survey")
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--seconds", type=int, default=20)
    given = parser.parse_args()
    seeds = range(1, given.seeds + 1)
    drawn = {(width, seed): drawn_by_hypothesis(width, seed, given.seconds) for width in (32, 64) for seed in seeds}
    print("| Hull | Gate | Campaign | Hypothesis | The campaign's findings came by |\n|---|--:|--:|--:|---|")
    for hull in given.hulls:
        print(line_for(hull, given.hullcheck, seeds, given.seconds, drawn), flush=True)


if __name__ == "__main__":
    main()
