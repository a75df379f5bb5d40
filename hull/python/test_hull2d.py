import copy
import pickle
import subprocess
import sys
from fractions import Fraction as F

import pytest

import hull2d
from hull2d import Polyhedron

SQUARE = Polyhedron.box((0, 0), (2, 2))


def test_a_hull_has_its_kind_rows_and_generators():
    h = Polyhedron([(1, 0, 0), (0, 1, 0)]) | Polyhedron.from_points([(2, -1)])
    assert (h.kind, h.rows, h.area) == ("unbounded", ((1, 0, 2), (1, 2, 0), (0, 1, 0)), None)
    assert Polyhedron.from_points(h.points, h.rays) == h == eval(repr(h))
    assert hull2d.hull([h, SQUARE], engine="paper") == hull2d.hull(h, SQUARE) == h | SQUARE


def test_numbers_are_taken_exactly_at_any_width():
    assert Polyhedron([(1, 0, 0.1)]) == Polyhedron([(1.0, 0.0, 0.1)]) == Polyhedron([(1, 0, F(0.1))])
    assert Polyhedron([(1, 0, 0.1)]) > Polyhedron([(1, 0, F(1, 10))])
    wide = -(7**9000)
    assert Polyhedron([(1, 0, wide)]).rows == ((1, 0, wide),)
    for far in (2**53, 2**62, 2**200, F(1, 3)):
        assert hull2d.extreme_points([(far, 0), (far + 1, 1), (far, 2), (far, 1)]) == [0, 1, 2]


def test_each_operation_is_there():
    unit = Polyhedron.from_halfspaces([(1, 0), (0, 1), (-1, 0), (0, -1)], [1, 1, 0, 0])
    assert unit + unit == SQUARE == hull2d.minkowski_sum([unit, unit])
    assert SQUARE - unit == unit == SQUARE & unit == hull2d.preimage(SQUARE, [(2, 0), (0, 2)])
    assert hull2d.image(unit, [(1, 0, F(1, 2)), (0, 0, 0)]) == hull2d.parse("1/2 <= x <= 3/2, y = 0")
    assert hull2d.widen(unit, SQUARE, [(1, 0, 5)]) == hull2d.parse("0 <= x <= 5, y >= 0")
    assert unit <= SQUARE and (1, 2.0) in SQUARE and not hull2d.contains(unit, (1, 2))
    assert hull2d.maximize(SQUARE, 0.5, F(1, 3)) == ("attained", F(5, 3), (2, 2))
    assert hull2d.maximize(Polyhedron(), 1, 0).status == "unbounded"
    assert (hull2d.simplify_outward(SQUARE, 3).area, hull2d.simplify_inward(SQUARE, 3).area) == (8, 2)
    assert hull2d.round_outward(Polyhedron([(1, 0, 0.1)]), 4).rows == ((15, 0, 2),)
    apart = Polyhedron.box((3, 0), (4, 2))
    assert not hull2d.is_union_convex(SQUARE, apart) and 2 < hull2d.point_between(SQUARE, apart)[0] < 3
    assert {SQUARE.points[i] for i in hull2d.incidence(SQUARE)[0].points} == {(2, 0), (2, 2)}


def test_a_set_pickles_hashes_and_draws_itself():
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        assert pickle.loads(pickle.dumps([SQUARE, Polyhedron.empty()], protocol)) == [SQUARE, Polyhedron.empty()]
    assert len({SQUARE, copy.deepcopy(SQUARE)}) == 1
    assert SQUARE._repr_svg_().startswith("<svg")


def test_arrays_of_any_type_and_layout_are_read():
    numpy = pytest.importorskip("numpy")
    points = numpy.array([(0, 0), (4, 0), (1, 1), (0, 4)])
    for dtype in ("int64", "uint64", "int16", "float32", "float64", ">f8", "longdouble", object):
        for array in (points.astype(dtype), numpy.asfortranarray(points.astype(dtype))):
            assert hull2d.extreme_points(array) == [0, 1, 3]
            assert hull2d.extreme_points(array[::-1]) == [3, 2, 0]
    assert Polyhedron.from_halfspaces(numpy.eye(2), numpy.ones((2, 1))).kind == "wedge"
    with pytest.raises(ValueError):
        hull2d.extreme_points(numpy.zeros((2, 5)))


@pytest.mark.parametrize(
    "error, call",
    [
        (ValueError, lambda: Polyhedron([(1, 0, float("nan"))])),
        (ValueError, lambda: Polyhedron.from_points([(F(1), float("inf"))])),
        (ValueError, lambda: Polyhedron([(1, 0)])),
        (ValueError, lambda: Polyhedron.from_halfspaces([(1, 0)], [1, 2])),
        (ValueError, lambda: hull2d.parse("x <= y*y")),
        (ValueError, lambda: hull2d.round_outward(SQUARE, 0)),
        (TypeError, lambda: Polyhedron("x <= 1")),
        (TypeError, lambda: Polyhedron([(1, 0, "1")])),
        (TypeError, lambda: SQUARE | 1),
        (TypeError, lambda: hull2d.hull(SQUARE, None)),
    ],
)
def test_bad_input_is_an_exception(error, call):
    with pytest.raises(error):
        call()


def test_a_mask_is_not_overlooked():
    import numpy

    points = numpy.ma.array([(0.0, 0), (1, 0), (0, 1), (9, 9)])
    assert hull2d.extreme_points(points) == [0, 1, 3, 2]
    points[3] = numpy.ma.masked
    for function in (hull2d.extreme_points, Polyhedron.from_points):
        with pytest.raises(ValueError, match="masked"):
            function(points)


def test_each_function_can_be_pickled():
    for function in (hull2d.extreme_points, hull2d.hull, Polyhedron.from_points, Polyhedron.plane):
        assert pickle.loads(pickle.dumps(function)) is function


def test_a_long_fraction_is_a_plain_one():
    area = Polyhedron.box((0, 0), (F(2, 3**90), F(3, 4))).area
    assert type(area) is F and (area.numerator, area.denominator) == (1, 2 * 3**89)


@pytest.mark.parametrize("order", ["hull2d, numpy, gmpy2", "gmpy2, numpy, hull2d"])
def test_it_shares_a_process_with_others_that_have_gmp(order):
    check = "assert gmpy2.mpz(2)**99 == hull2d.Polyhedron.box((0, 0), (2**99, 1)).area"
    private = "assert '/hull2d/libgmp.so' not in open('/proc/self/maps').read()"
    subprocess.run([sys.executable, "-c", f"import {order}; {check}; {private}"], check=True)


def test_relations_between_two_variables():
    p = hull2d.parse("2x + 3y <= 7, x >= 0, y >= 0")
    assert hull2d.integer_hull(p) == Polyhedron.from_points([(0, 0), (3, 0), (2, 1), (0, 2)])
    assert hull2d.compose(hull2d.parse("y >= x + 1"), hull2d.parse("y >= 2x")) == hull2d.parse("y >= 2x + 2")
    assert hull2d.bounds(hull2d.transpose(p), "y") == (0, F(7, 2), False)
    assert hull2d.forget(p, "x") == hull2d.parse("0 <= y <= 7/3")
    assert hull2d.minimize(p, -1, F(1, 2)) == ("attained", F(-7, 2), (F(7, 2), 0))


def test_a_text_with_two_readings_needs_a_word_more():
    with pytest.raises(ValueError, match="convention"):
        hull2d.parse("[[1, 0, -4]]")
    assert hull2d.parse("[[1, 0, -4]]", convention="scipy") == hull2d.parse("x1 <= 4", vars="x1,x2")
