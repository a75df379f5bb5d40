import os
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest

import hull2d
import hullcheck

QUICK = {"seed": 1, "cases": 200, "look_on": 0}


def exact(points):
    return [points[i] for i in hull2d.extreme_points(points)]


def failure_of(candidate, **options):
    with pytest.raises(AssertionError) as caught:
        hullcheck.gate(candidate, **QUICK, **options)
    return str(caught.value)


@pytest.mark.parametrize("kind", ["double", "float", "integer"])
def test_a_right_hull_passes_as_points_or_as_indices(kind):
    assert hullcheck.gate(exact, points=kind, orientation="ccw", range=(1, 1000), **QUICK)["cases"] == 200
    hullcheck.gate(lambda points: print("noise") or hull2d.extreme_points(points), points=kind, **QUICK)


def test_a_failure_shows_a_call_that_can_be_pasted():
    def triangles_only(points):
        return exact(points)[:3]

    text = failure_of(triangles_only, points="double")
    call = text.split("Falsifying example: ")[1].split("\nReturned: ")[0]
    assert text.startswith("containment: ") and f"Returned: {eval(call)}\nExpected: [(" in text
    assert len(eval(call, {"triangles_only": list})) == 4
    with pytest.warns(hullcheck.ExcusedWarning, match="known"):
        hullcheck.gate(triangles_only, baseline=triangles_only, points="double", max_known=1, **QUICK)


def test_an_exception_comes_with_its_traceback_and_a_crash_or_a_hang_is_survived():
    def divides(points):
        return exact(points)[: 9 // (len(points) - 3) + 10**6]

    text = failure_of(divides, points="integer")
    assert "in divides" in text and "ZeroDivisionError" in text and "_wire.py" not in text
    assert "signal 11" in failure_of(lambda _: os.kill(os.getpid(), signal.SIGSEGV), points="integer")
    assert failure_of(lambda _: signal.pause(), points="integer", start_timeout=0.5, timeout=0.1, no_reduce=True).startswith("hang")


def test_the_library_passes_on_every_operation_and_a_wrong_one_does_not():
    domain = {
        "build": hull2d.Polyhedron,
        "hull": hull2d.hull,
        "intersect": hull2d.intersect,
        "sum": hull2d.minkowski_sum,
        "difference": hull2d.minkowski_difference,
        "image": hull2d.image,
        "widen": hull2d.widen,
        "includes": hull2d.includes,
        "is_empty": lambda p: p.kind == "empty",
        "contains": hull2d.contains,
        "maximize": lambda p, objective: hull2d.maximize(p, *objective),
        "area": hull2d.area,
        "forget": hull2d.forget,
        "compose": hull2d.compose,
        "integer_hull": hull2d.integer_hull,
    }
    hullcheck.gate(domain, depth=2, **QUICK)
    text = failure_of(lambda p, q: p, operation="intersect", skip=["non-redundancy"])
    assert "minimality" in text and "Falsifying example: intersect(\n    [" in text


def test_no_verdict_is_no_assertion():
    def declines(points):
        raise hullcheck.Unsupported("never")

    for candidate, options in ((exact, {"tolerence": 1}), (declines, {})):
        with pytest.raises(ValueError):
            hullcheck.gate(candidate, points="double", **QUICK, **options)


def test_the_package_carries_the_command():
    assert subprocess.run([sys.executable, "-m", "hullcheck", "gate", "--cases", "5"]).returncode == 0


def test_a_pool_of_threads_that_was_started_before_is_no_hang():
    with ThreadPoolExecutor(1) as pool:
        pool.submit(int).result()
        hullcheck.gate(lambda points: pool.submit(exact, points).result(), points="double", **QUICK)
        assert "containment" in failure_of(lambda points: pool.submit(exact, points).result()[:3], points="double")


def test_no_rows_are_the_plane_even_where_points_are_sent():
    def rows_of(operand):
        return list(hull2d.Polyhedron.from_points(operand, operand.rays).rows)

    hullcheck.gate(rows_of, operation="convert", send="points", **QUICK)


def test_any_number_in_a_wrong_answer_is_shown():
    assert "0.5" in failure_of(lambda points: [(0.5, 0.5)], points="integer")
    assert "0" * 5000 in failure_of(lambda points: [(10**5000, 1)], points="integer", no_reduce=True)


def test_the_temporary_folder_may_have_a_long_path(tmp_path, monkeypatch):
    (folder := tmp_path / ("long" * 40)).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    hullcheck.gate(exact, points="double", **QUICK)


def test_a_function_on_rotated_boxes_gets_them_as_tuples():
    hullcheck.gate({"area": lambda box: box[2] * box[3]}, polygons="double", shape="box", **QUICK)
    text = failure_of(lambda p, q: float(p == q), polygons="float", shape="box", operation="iou")
    assert text.startswith("iou: ") and "Falsifying example: iou(\n    (" in text
