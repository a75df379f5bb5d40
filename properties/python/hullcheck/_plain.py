"""Between the plain lines of `points=` and `polygons=`, and Python's values."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from ._wire import Functions, Number, Unsupported, listed, spelled, truth_in

TRUTHS = ("includes", "equal", "overlaps", "contains")
NUMBERS = ("area", "distance", "iou", "enclosing-circle")


def words_in(value: Any) -> list[str]:
    """The numbers in lists, tuples and arrays of any depth."""
    if getattr(value, "ndim", None) == 0:
        value = value.item()
    if hasattr(value, "__iter__") and not isinstance(value, str):
        return [word for item in listed(value) for word in words_in(item)]
    return [repr(float(value)) if isinstance(value, float) else spelled(value)]


class PlainLines:
    def __init__(self, options: Mapping[str, Any], functions: Functions) -> None:
        self._is_whole = (options.get("points") or options["polygons"]) == "integer"
        self._has_boxes = options.get("shape") == "box"
        self._functions = functions

    def answer(self, line: str) -> str:
        operation, arguments = self._call(line)
        try:
            return self._written(operation, self._functions[operation](*arguments))
        except Unsupported as declined:
            return " ".join(["unsupported", *str(declined).split()])

    def shown_call(self, line: str, name_of: Callable[[str], str]) -> str:
        operation, arguments = self._call(line)
        return name_of(operation) + "(\n" + "".join(f"    {argument},\n" for argument in arguments) + ")"

    def shown_answer(self, line: str, operation: str) -> str:
        if line.startswith("indices"):
            return str([int(word) for word in line.split()[1:]])
        if operation in TRUTHS:
            return line.capitalize()
        if operation in (*NUMBERS, "custom"):
            return line if operation != "enclosing-circle" else str(self._numbers(line))
        return str(self._ring(line))

    def _call(self, line: str) -> tuple[str, list[object]]:
        operation, rest = line.split(maxsplit=1) if line[0].isalpha() else ("hull", line)
        parts = rest.split("|")
        point = [self._numbers(parts.pop())] if operation == "contains" else []
        return operation, [*(self._numbers(part) if self._has_boxes else self._ring(part) for part in parts), *point]

    @staticmethod
    def _written(operation: str, value: Any) -> str:
        if operation in TRUTHS:
            return "true" if truth_in(value, operation) else "false"
        if operation == "custom":
            is_right = value is None or (not isinstance(value, str) and truth_in(value, operation))
            return "ok" if is_right else " ".join(["wrong", *str(value).split()])
        if operation in NUMBERS:
            return " ".join(words_in(value))
        ring = [] if value is None and operation == "intersect" else listed(value)
        are_indices = ring and all(hasattr(item, "__index__") and not hasattr(item, "__len__") for item in ring)
        return " ".join(["indices", *words_in(ring)] if are_indices and operation == "hull" else words_in(ring))

    def _numbers(self, text: str) -> tuple[Number, ...]:
        def number(word: str) -> Number:
            if "/" in word:
                return Fraction(word)
            return int(word) if self._is_whole and word.lstrip("-").isdigit() else float(word)

        return tuple(map(number, text.split()))

    def _ring(self, text: str) -> list[tuple[Number, Number]]:
        numbers = self._numbers(text)
        return list(zip(numbers[::2], numbers[1::2]))
