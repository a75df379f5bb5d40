"""Between the lines in JSON and Python's values."""

import json
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any, Union

Number = Union[int, Fraction, float]
Functions = Mapping[str, Callable[..., Any]]
TRUTHS = ("includes", "equal", "is-empty", "contains")
TRIANGLE = {"points": [["0", "0"], ["4", "0"], ["0", "4"]]}


class Unsupported(Exception):
    """Raise it to decline a case, which is then counted as such, and not as judged."""


class Points(list[tuple[Number, Number]]):
    """The hull of these points, going on without end along each of `rays`. Their order is free."""

    def __init__(self, points: Iterable[Any] = (), rays: Iterable[Any] = ()) -> None:
        super().__init__(points)
        self.rays = list(rays)

    def __repr__(self) -> str:
        return f"Points({list(self)}, rays={self.rays})" if self.rays else super().__repr__()


def spelled(number: Any) -> str:
    """A float comes as its very value, since a decimal would stand for another in exact numbers."""
    if hasattr(number, "__index__"):
        return str(operator.index(number))
    if not hasattr(number, "as_integer_ratio"):
        raise TypeError(f"the answer has {number!r} in the place of a number")
    if isinstance(number, Fraction) or math.isfinite(number):
        return str(Fraction(*number.as_integer_ratio()))
    return str(number)


def listed(value: Any) -> list[Any]:
    return list(value.tolist() if hasattr(value, "tolist") else value)


def truth_in(value: Any, operation: str) -> bool:
    if value not in (True, False):
        raise TypeError(f"{operation} has returned {value!r}, and no truth")
    return bool(value)


class Requests:
    def __init__(self, numbers: str, sends_points: bool, functions: Functions) -> None:
        self._is_floating = numbers in ("double", "float")
        self._sends_points = sends_points
        self._functions = functions

    def answer(self, line: str) -> str:
        request = json.loads(line)
        try:
            return json.dumps(self._written(request, self._value(request)))
        except Unsupported as declined:
            return json.dumps({"unsupported": str(declined)})

    def shown_call(self, line: str, name_of: Callable[[str], str]) -> str:
        def shown(request: dict[str, Any], indent: str) -> str:
            if "operands" not in request:
                written = repr(self._set(request))
                return f"{name_of('build')}({written})" if "build" in self._functions else written
            inner = indent + "    "
            parts = [shown(operand, inner) for operand in request["operands"]]
            lines = "".join(f"{inner}{part},\n" for part in [*parts, *map(repr, self._arguments(request))])
            return f"{name_of(request.get('operation', 'hull'))}(\n{lines}{indent})"

        return shown(json.loads(line), "")

    def shown_answer(self, line: str, operation: str) -> str:
        answer = json.loads(line)
        if "value" in answer:
            return repr(self._number(answer["value"]))
        if operation in TRUTHS:
            return repr(answer["truth"])
        return repr(answer["status"] if "status" in answer else self._set(answer))

    def _number(self, text: str) -> Number:
        if self._is_floating:
            return float(Fraction(text) if "/" in text else text)
        value = Fraction(text)
        return value.numerator if value.denominator == 1 else value

    def _tuples(self, table: list[list[str]]) -> list[tuple[Number, ...]]:
        return [tuple(map(self._number, line)) for line in table]

    def _set(self, written: dict[str, Any]) -> object:
        if "inequalities" in written:
            return self._tuples(written["inequalities"])
        points = written.get("points", written.get("ring", []))
        return Points(self._tuples(points), self._tuples(written.get("rays", [])))

    def _arguments(self, request: dict[str, Any]) -> list[object]:
        readers: dict[str, Callable[[Any], object]] = {
            **dict.fromkeys(("variable", "relation"), str),
            **dict.fromkeys(("point", "objective", "row", "form"), lambda line: self._tuples([line])[0]),
            **dict.fromkeys(("map", "thresholds"), self._tuples),
        }
        return [readers[key](value) for key, value in request.items() if key in readers]

    def _value(self, request: dict[str, Any]) -> Any:
        if "operands" not in request:
            return self._functions.get("build", lambda written: written)(self._set(request))
        function = self._functions[request.get("operation", "hull")]
        return function(*map(self._value, request["operands"]), *self._arguments(request))

    def _written(self, request: dict[str, Any], value: Any) -> dict[str, object]:
        operation = request.get("operation", "hull")
        if operation in TRUTHS:
            return {"truth": truth_in(value, operation)}
        if operation == "area":
            return {"status": "unbounded"} if value in (None, math.inf) else {"value": spelled(value)}
        if operation == "maximize":
            return self._maximum(value)
        return self._written_set(self._answered(value), request)

    def _answered(self, value: Any) -> Any:
        return self._functions.get("answer", lambda own: own)(value)

    @staticmethod
    def _maximum(best: Any) -> dict[str, object]:
        if getattr(best, "status", "attained") != "attained":
            return {"status": best.status}
        value, point = best[-2:] if isinstance(best, tuple) else (best, None)
        if isinstance(value, str) or value in (math.inf, -math.inf):
            return {"status": {math.inf: "unbounded", -math.inf: "empty"}.get(value, value)}
        return {"status": "attained", "value": spelled(value), "point": point and [*map(spelled, point)]}

    def _written_set(self, value: Any, request: dict[str, Any]) -> dict[str, object]:
        def table(lines: Any) -> list[list[str]]:
            return [[*map(spelled, line)] for line in listed(lines)]

        if isinstance(value, Points):
            return {"points": table(value), "rays": table(value.rays)}
        lines = table(getattr(value, "rows", value))
        has_points = len(lines[0]) == 2 if lines else not hasattr(value, "rows") and self._gives_points(request)
        return {"ring" if has_points else "inequalities": lines}

    def _gives_points(self, request: dict[str, Any]) -> bool:
        """No points are the empty set, and no rows are the plane. Its result for triangles tells which."""
        if not self._sends_points:
            return False
        try:
            result = self._answered(self._value(request | {"operands": [TRIANGLE] * len(request["operands"])}))
        except Unsupported:
            return True
        lines = listed(getattr(result, "rows", result))
        return not lines or len(lines[0]) == 2
