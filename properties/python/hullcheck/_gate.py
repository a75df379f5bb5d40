"""The gate as one call."""

import json
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Optional, Union

from ._command import HULLCHECK
from ._forks import Forks, MissesItsThreads
from ._plain import PlainLines
from ._servers import Servers
from ._threads import Threads
from ._wire import Functions, Requests

Candidate = Union[Callable[..., Any], Functions]
HELPERS = ("build", "answer")
PASSED, FAILED = 0, 1


class ExcusedWarning(UserWarning):
    """The gate has passed, and some of its cases were known, declined or not sent."""


def gate(candidate: Candidate, *, baseline: Optional[Candidate] = None, **options: Any) -> dict[str, Any]:
    """Checks `candidate` as `hullcheck gate` does, and returns the report.

    With `points="double"`, `"float"` or `"integer"`, it takes a list of (x, y), and returns its ring,
    as points or as indices. With `polygons=`, each operand is such a list, or (x, y, width, height,
    angle) with `shape="box"`. Otherwise it takes two lists of rows (a, b, c), and returns one. For
    other operations, name one with `operation=`, or give a dict of functions by their names.

    Each keyword is an option of the command: `relative_tolerance=1e-9`, `range=(1e-3, 1e3)`,
    `allow=["collinear"]`, `keep_going=True`. The callable runs in forks of this process, unless it
    needs the threads of that.

    Raises AssertionError for a failure, and ValueError if there is no verdict.
    """
    __tracebackhide__ = True
    functions = functions_of(candidate, options)
    if isinstance(candidate, Mapping) or options.get("polygons"):
        options.setdefault("operation", [name for name in functions if name not in HELPERS])
    subjects = {"candidate": functions} | ({} if baseline is None else {"baseline": functions_of(baseline, options)})
    with all_digits():
        try:
            outcome, printed = run(Forks, subjects, options)
        except MissesItsThreads:
            outcome, printed = run(Threads, subjects, options | {"jobs": 1})
        if not outcome["ok"]:
            accounts = [account(failure, functions, options) for failure in outcome["failures"]]
            raise AssertionError("\n\n".join([*accounts, f"To see it again, pass seed={outcome['seed']}."]))
    print(printed, end="")
    if outcome["known"] or outcome["declined"] or outcome["not_sent"]:
        # pytest hides what a test that passes has printed, and shows its warnings.
        warnings.warn(printed.splitlines()[-1], ExcusedWarning, stacklevel=2)
    return outcome


@contextmanager
def all_digits() -> Iterator[None]:
    """Exact numbers can be longer than Python's limit on digits, in the versions that have one."""
    limit = getattr(sys, "get_int_max_str_digits", int)()
    set_limit = getattr(sys, "set_int_max_str_digits", int)
    set_limit(0)
    try:
        yield
    finally:
        set_limit(limit)


def run(
    way: Callable[[Path], Servers], subjects: Mapping[str, Functions], given: Mapping[str, Any]
) -> tuple[dict[str, Any], str]:
    """The report, and what the command has printed."""
    with tempfile.TemporaryDirectory() as folder, way(Path(folder)) as servers:
        options: dict[str, Any] = {"report": Path(folder) / "report.json", **given}
        for role, functions in subjects.items():
            options[role] = servers.command_for(role, protocol_for(functions, options).answer)
        with open(Path(folder) / "output", "w+") as output:
            status = status_of([str(HULLCHECK), "gate", *words_for(options)], output, servers)
            output.seek(0)
            printed = output.read()
        if status not in (PASSED, FAILED):
            raise ValueError(printed.strip())
        outcome = json.loads(Path(options["report"]).read_text())
    has_hung = any(failure["property"] == "hang" for failure in outcome["failures"])
    if has_hung and isinstance(servers, Forks) and servers.lack_threads:
        raise MissesItsThreads
    return outcome, printed


def status_of(command: list[str], output: Any, servers: Servers) -> int:
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output) as process:
        try:
            while process.poll() is None:
                servers.attend()
        finally:
            process.kill()
    return process.returncode


def chain_of(widen: Callable[..., Any], hull: Callable[..., Any]) -> Callable[..., Any]:
    def widen_chain(value: Any, *operands: Any) -> Any:
        for operand in operands:
            value = widen(value, hull(value, operand))
        return value

    return widen_chain


def functions_of(candidate: Candidate, options: Mapping[str, Any]) -> Functions:
    given = options.get("operation", [])
    names = [name.replace("_", "-") for name in (given.split(",") if isinstance(given, str) else given)]
    if isinstance(candidate, Mapping):
        functions = {name.replace("_", "-"): function for name, function in candidate.items()}
    elif len(names) > 1:
        raise TypeError("for several operations, give a dict of functions by their names")
    elif options.get("polygons") and not names:
        raise TypeError('name the function\'s operation, as in operation="iou"')
    else:
        functions = {names[0] if names else "hull": candidate}
    if "widen" in functions and "hull" in functions:
        functions.setdefault("widen-chain", chain_of(functions["widen"], functions["hull"]))
    for name in [*names, *functions]:
        if not callable(functions.get(name)):
            raise TypeError(f"expected a callable for {name}")
    return functions


def protocol_for(functions: Functions, options: Mapping[str, Any]) -> Union[PlainLines, Requests]:
    if options.get("points") or options.get("polygons"):
        return PlainLines(options, functions)
    return Requests(options.get("numbers", "exact"), options.get("send") == "points", functions)


def words_for(options: Mapping[str, Any]) -> list[str]:
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is None or isinstance(value, bool):
            words += [flag] if value else []
        elif not isinstance(value, (list, tuple, set, frozenset)):
            words += [f"{flag}={str(value).replace('_', '-') if name == 'operation' else value}"]
        elif name == "corpus":
            words += [f"{flag}={path}" for path in value]
        elif value:
            words += [f"{flag}={(':' if name == 'range' else ',').join(map(str, value)).replace('_', '-')}"]
    return words


def account(failure: Mapping[str, Any], functions: Functions, options: Mapping[str, Any]) -> str:
    protocol = protocol_for(functions, options)
    cause, _, errors = failure["cause"].partition("\nits standard error:\n")
    lines = [f"{failure['property']}: {cause}"]

    def name_of(operation: str) -> str:
        name = getattr(functions[operation], "__name__", "")
        return name if name.isidentifier() else operation.replace("-", "_")

    if "sent" in failure:
        lines += [f"Falsifying example: {protocol.shown_call(failure['sent'], name_of)}"]
    if "before" in failure:
        lines += [f"It fails only after {len(failure['before'])} earlier call(s), on: {failure['before']}"]
    for key, label in (("answered", "Returned"), ("right_answer", "Expected")):
        if key in failure:
            is_garbled = failure["property"] == "protocol"
            shown = failure[key] if is_garbled else protocol.shown_answer(failure[key], failure["operation"])
            lines += [f"{label}: {shown}"]
    lines += [f"Hint: {hint}" for hint in failure.get("hints", [])]
    lines += [f"Saved: {failure['saved']}"] if "saved" in failure else []
    return "\n".join(lines + [line.removeprefix("    ") for line in errors.splitlines()])
