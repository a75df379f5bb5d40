"""For `./run steering`: how soon a campaign and a gate find a fault, with one budget and one job."""

import argparse
import json
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

# The arguments of faulty_hulls, and the promise. Each fault is so small that a gate seldom sees it.
HULLS = {
    "merged 1e-10": "--relative-tolerance 2.5e-9",
    "straightened 1e-9": "--relative-tolerance 4e-9",
    "drifting 0": "--relative-tolerance 1e-5 --range 1e-9:1e9",
    "incremental 1.7e-16": "--relative-tolerance 1e-12",
    "sorted-by-angle 1.9e-16": "--relative-tolerance 1e-12",
    "wrapped 2.3e-16": "--relative-tolerance 1e-12",
    "weak-filter 2.5e-16": "",
    "fixed-room 1500": "",
}
CASES_OF_A_DEFAULT_GATE = 20_000


def seconds_to_a_finding(command: list[str]) -> float:
    """Infinite if there is none."""
    start = time.monotonic()
    ending = subprocess.run(command, capture_output=True, text=True, check=False)
    if ending.returncode not in (0, 1):
        raise SystemExit(ending.stderr)
    return time.monotonic() - start if ending.returncode == 1 else float("inf")


def line_for(hull: str, programs: Path, seeds: int, budget: int) -> str:
    gates: list[float] = []
    campaigns: list[float] = []
    missed = 0
    for seed in range(1, seeds + 1):
        options = f"--points double --jobs 1 --no-reduce --seed {seed} --seconds {budget} {HULLS[hull]}"
        words = [*options.split(), "--candidate", f"{programs / 'faulty_hulls'} {hull}"]
        hullcheck = str(programs / "hullcheck")
        with tempfile.TemporaryDirectory() as folder:
            report = Path(folder) / "gate.json"
            gates.append(seconds_to_a_finding([hullcheck, "gate", *words, "--report", str(report)]))
            outcome = json.loads(report.read_text())
            missed += outcome["ok"] or outcome["cases"] > CASES_OF_A_DEFAULT_GATE
            campaigns.append(seconds_to_a_finding([hullcheck, "fuzz", *words, "--state", folder]))

    def cell(times: list[float]) -> str:
        median = statistics.median(times)
        found = sum(one < float("inf") for one in times)
        return f"{'none' if median == float('inf') else f'{median:.1f} s'} ({found})"

    return f"| {hull} | {missed} | {cell(gates)} | {cell(campaigns)} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="./run steering", description=__doc__)
    parser.add_argument("programs", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--seconds", type=int, default=30)
    arguments = parser.parse_args()
    print("| Hull | Seeds that a default gate misses | Gate | Campaign |\n|---|--:|--:|--:|")
    for hull in HULLS:
        print(line_for(hull, arguments.programs, arguments.seeds, arguments.seconds), flush=True)


if __name__ == "__main__":
    main()
