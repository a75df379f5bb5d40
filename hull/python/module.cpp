// The Python module `hull2d`.
#include <hull2d/relations.h>

#include <sstream>

#include "drawing/picture.h"
#include "formats/read.h"
#include "python/numbers.h"
#include "python/pickling.h"

namespace hull2d::python {
namespace {

using namespace pybind11::literals;
using Set = const Polyhedron&;

/// Either the sets themselves, or one iterable of them.
std::vector<Polyhedron> to_sets(const py::args& given) {
  const bool is_one_list = given.size() == 1 && !py::isinstance<Polyhedron>(given[0]);
  std::vector<Polyhedron> sets;
  for (const py::handle set : is_one_list ? py::object(given[0]) : py::object(given)) {
    if (!py::isinstance<Polyhedron>(set))
      throw py::type_error("expected a Polyhedron, and got " + py::repr(set).cast<std::string>());
    sets.push_back(set.cast<Set>());
  }
  return sets;
}

Polyhedron from_points(py::handle points, py::handle rays) {
  const PointList list(points);
  Generators all{{}, to_rays(rays)};
  const auto bounded = [&](auto view) {
    if constexpr (std::same_as<decltype(view), PointList::Fractions>) {
      return Polyhedron(Generators{{view.begin(), view.end()}, {}});
    } else {
      return Polyhedron::from_points(view);
    }
  };
  Polyhedron set = std::visit(bounded, list.view());
  if (all.rays.empty()) return set;
  all.points = set.generators().points;
  return Polyhedron(all);
}

formats::ReadOptions options_for(const py::object& variables, const py::object& convention) {
  formats::ReadOptions options;
  if (!variables.is_none())
    options.names = formats::read_names(Source("vars", variables.cast<std::string>()));
  if (convention.is_none()) return options;
  constexpr std::array<std::string_view, 4> names{"plain", "scipy", "cdd", "homogeneous"};
  const auto* const found = std::ranges::find(names, convention.cast<std::string>());
  if (found == names.end())
    throw py::value_error("a convention is 'plain', 'scipy', 'cdd' or 'homogeneous'");
  options.convention = static_cast<formats::Convention>(found - names.begin());
  return options;
}

Polyhedron parse(const std::string& text, const py::object& variables,
                 const py::object& convention) {
  formats::OperandReader reader(options_for(variables, convention));
  reader.read(Source("text", text));
  const formats::OperandReader::Result all = std::move(reader).finish();
  if (all.operands.size() != 1) throw py::value_error("the text is a request, and not one set");
  for (const Note& note : all.notes) {
    if (PyErr_WarnEx(PyExc_UserWarning, (note.place + ": " + note.cause).c_str(), 1) != 0)
      throw py::error_already_set();
  }
  return formats::build(all.operands[0]);
}

Axis to_axis(const std::string& name) {
  if (name != "x" && name != "y") throw py::value_error("an axis is 'x' or 'y'");
  return name == "x" ? Axis::x : Axis::y;
}

py::object or_none(const std::optional<mpq_class>& value) {
  return value ? to_python(*value) : py::none();
}

py::object area_of(Set p) { return or_none(area(p)); }

bool holds(Set p, py::handle point) { return contains(p, to_point(point)); }

std::string picture_of(Set p) {
  const drawing::Panel panel{
      "", {{std::string(to_string(p.kind())), p, drawing::operand_style(0)}}, {}};
  return drawing::to_svg({&panel, 1});
}

/// Python refuses to print an int of over 4,300 digits.
std::string source_text(Set p) {
  std::string rows;
  for (const auto& [a, b, c] : p.inequalities())
    rows += (rows.empty() ? "(" : ", (") + a.to_string() + ", " + b.to_string() + ", " +
            c.to_string() + ')';
  return "Polyhedron([" + rows + "])";
}

void add_class(py::module_& module) {
  py::class_<Polyhedron>(module, "Polyhedron",
                         "An immutable closed convex set in the plane. | is the hull, & the "
                         "intersection, + and - are\n"
                         "Minkowski's sum and difference, <= is inclusion, and `in` takes a point.")
      .def(py::init([](py::handle rows) { return Polyhedron(to_rows(rows)); }),
           "rows"_a = py::tuple(),
           "The points with a*x + b*y <= c for each row (a, b, c). A float is taken at its very "
           "value.")
      .def_static("from_points", from_points, "points"_a, "rays"_a = py::tuple(),
                  "The hull of the points, going on without end along each ray.")
      .def_static(
          "from_halfspaces",
          [](py::handle matrix, py::handle constants) {
            return Polyhedron(to_rows(matrix, constants));
          },
          "A"_a, "b"_a, "The points with A @ x <= b.")
      .def_static(
          "box",
          [](py::handle low, py::handle high) {
            return Polyhedron::box(to_point(low), to_point(high));
          },
          "low"_a, "high"_a, "The points from the corner `low` to the corner `high`.")
      .def_static("empty", &Polyhedron::empty, "The empty set.")
      .def_static(
          "plane", [] { return Polyhedron(); }, "The whole plane.")
      .def_property_readonly(
          "kind", [](Set p) { return std::string(to_string(p.kind())); },
          "Such as 'empty', 'segment', 'half-plane', 'unbounded' or 'polygon'.")
      .def_property_readonly(
          "rows", [](Set p) { return tuple_of(p.inequalities()); },
          "The fewest rows (a, b, c), in lowest terms. Equal sets have the same.")
      .def_property_readonly(
          "points", [](Set p) { return tuple_of(p.generators().points); },
          "The vertices, counter-clockwise. A set that holds a line has a point on each edge.")
      .def_property_readonly(
          "rays", [](Set p) { return tuple_of(p.generators().rays); },
          "The directions in which the set goes on without end.")
      .def_property_readonly("area", area_of, "None if it is infinite.")
      .def(
          "__or__", [](Set p, Set q) { return hull(p, q); }, py::is_operator())
      .def("__and__", intersect, py::is_operator())
      .def(
          "__add__", [](Set p, Set q) { return minkowski_sum(p, q); }, py::is_operator())
      .def("__sub__", minkowski_difference, py::is_operator())
      .def("__ge__", includes, py::is_operator())
      .def(
          "__le__", [](Set p, Set q) { return includes(q, p); }, py::is_operator())
      .def(
          "__gt__", [](Set p, Set q) { return p != q && includes(p, q); }, py::is_operator())
      .def(
          "__lt__", [](Set p, Set q) { return p != q && includes(q, p); }, py::is_operator())
      .def(
          "__eq__", [](Set p, Set q) { return p == q; }, py::is_operator())
      .def("__hash__", [](Set p) { return std::hash<Polyhedron>()(p); })
      .def("__contains__", holds)
      .def("__repr__", source_text)
      .def("__str__", [](Set p) { return (std::ostringstream() << p).str(); })
      .def("__reduce__",
           [](Set p) {
             return py::make_tuple(py::type::of<Polyhedron>(),
                                   py::make_tuple(tuple_of(p.inequalities())));
           })
      .def("_repr_svg_", picture_of, "A picture, which a notebook shows.");
}

void add_sets(py::module_& module) {
  module.def("parse", parse, "text"_a, py::kw_only(), "vars"_a = py::none(),
             "convention"_a = py::none(),
             "The set in a text of any format, such as 'x >= 0, x + y <= 1'. One with two "
             "plausible readings is a ValueError.");
  module.def(
      "hull",
      [](const py::args& operands, const std::string& engine) {
        if (engine != "fast" && engine != "paper")
          throw py::value_error("an engine is 'fast' or 'paper'");
        return hull(to_sets(operands), engine == "fast" ? Engine::fast : Engine::paper);
      },
      "engine"_a = "fast",
      "The smallest closed convex set that holds all operands, which may come as one list.");
  module.def("intersect", intersect, "p"_a, "q"_a, "The points common to both.");
  module.def(
      "minkowski_sum", [](const py::args& operands) { return minkowski_sum(to_sets(operands)); },
      "All sums of a point of each operand. They may come as one list.");
  module.def("minkowski_difference", minkowski_difference, "p"_a, "q"_a,
             "All x for which x + q lies in p.");
  module.def(
      "image", [](Set p, py::handle map) { return image(p, to_map(map)); }, "p"_a, "map"_a,
      "p after the map [(a, b, c), (d, e, f)], which gives (ax + by + c, dx + ey + f). c and f may "
      "be left out.");
  module.def(
      "preimage", [](Set p, py::handle map) { return preimage(p, to_map(map)); }, "p"_a, "map"_a,
      "The points that such a map sends into p.");
  module.def(
      "widen",
      [](Set previous, Set next, py::handle thresholds) {
        return widen(previous, next, to_rows(thresholds));
      },
      "previous"_a, "next"_a, "thresholds"_a = py::tuple(),
      "The standard widening by the hull of both, with those rows of `thresholds` that still "
      "hold.");
  module.def("integer_hull", integer_hull, "p"_a, "The hull of the integer points of p.");
  module.def("compose", compose, "p"_a, "q"_a,
             "All (x, z) with (x, y) in p and (y, z) in q for some y.");
  module.def(
      "forget", [](Set p, const std::string& axis) { return forget(p, to_axis(axis)); }, "p"_a,
      "axis"_a, "p with the variable 'x' or 'y' free.");
  module.def("transpose", transpose, "p"_a, "x and y change places.");
  module.def("round_outward", round_outward, "p"_a, "bits"_a,
             "A close superset with coefficients below 2**bits.");
  module.def("simplify_outward", simplify_outward, "p"_a, "max_rows"_a,
             "A close superset with few and short rows.");
  module.def("simplify_inward", simplify_inward, "p"_a, "max_rows"_a,
             "A close subset with few and short rows. It is empty if no other has so few.");
}

py::object named_tuple(py::module_& module, const char* name, const char* fields) {
  py::object type =
      py::module_::import("collections").attr("namedtuple")(name, fields, "module"_a = "hull2d");
  module.attr(name) = type;
  return type;
}

void add_questions(py::module_& module) {
  module.def("includes", includes, "outer"_a, "inner"_a, "Whether `inner` lies in `outer`.");
  module.def("contains", holds, "p"_a, "point"_a,
             "Whether the point lies in p, or on its boundary.");
  module.def("area", area_of, "p"_a, "None if it is infinite.");
  const auto optimum =
      [tuple = named_tuple(module, "Maximum", "status value point")](const Maximum& best) {
        if (best.status == Maximum::Status::attained)
          return tuple("attained", to_python(best.value), to_python(best.point));
        return tuple(best.status == Maximum::Status::empty ? "empty" : "unbounded", py::none(),
                     py::none());
      };
  module.attr("Minimum") = module.attr("Maximum");
  module.def(
      "maximize",
      [=](Set p, py::handle a, py::handle b) {
        return optimum(maximize(p, to_fraction(a), to_fraction(b)));
      },
      "p"_a, "a"_a, "b"_a,
      "The greatest value of a*x + b*y. The status is 'attained', 'unbounded' or 'empty'.");
  module.def(
      "minimize",
      [=](Set p, py::handle a, py::handle b) {
        return optimum(minimize(p, to_fraction(a), to_fraction(b)));
      },
      "p"_a, "a"_a, "b"_a, "The least value, likewise.");
  module.def(
      "bounds",
      [tuple = named_tuple(module, "Bounds", "low high is_empty")](Set p, const std::string& axis) {
        const Bounds ends = bounds(p, to_axis(axis));
        return tuple(or_none(ends.low), or_none(ends.high), ends.is_empty);
      },
      "p"_a, "axis"_a, "The least and the greatest value of 'x' or 'y'; None where there is none.");
  module.def(
      "is_union_convex", [](Set p, Set q) { return is_union_convex(p, q); }, "p"_a, "q"_a,
      "Whether the hull adds no point.");
  module.def(
      "point_between",
      [](Set p, Set q) {
        Point witness;
        return is_union_convex(p, q, &witness) ? py::object(py::none()) : to_python(witness);
      },
      "p"_a, "q"_a, "A point of the hull that is in neither set, or None.");
  module.def(
      "incidence",
      [on_row = named_tuple(module, "OnRow", "points rays")](Set p) {
        py::list all;
        for (const auto& [points, rays] : incidence(p).rows)
          all.append(on_row(tuple_of(points), tuple_of(rays)));
        return py::tuple(all);
      },
      "p"_a, "For each of p.rows, the indices of those of p.points and p.rays that lie on it.");
  module.def(
      "extreme_points",
      [](py::handle points) {
        const PointList list(points);
        return py::list(
            tuple_of(std::visit([](auto view) { return extreme_points(view); }, list.view())));
      },
      "points"_a,
      "The indices of the vertices of the hull, counter-clockwise from the least. It is exact.");
}

}  // namespace
}  // namespace hull2d::python

PYBIND11_MODULE(hull2d, module) {
  using namespace hull2d::python;
  module.doc() = "Exact convex hulls, and other operations, of planar polyhedra.";
  module.attr("__version__") = HULL2D_VERSION;
  py::register_local_exception_translator(
      [](std::exception_ptr error) {  // NOLINT(performance-unnecessary-value-param):
                                      // pybind11's type
        try {
          if (error) std::rethrow_exception(error);
        } catch (const hull2d::InputError& bad_text) {
          PyErr_SetString(PyExc_ValueError, bad_text.what());
        }
      });
  add_class(module);
  add_sets(module);
  add_questions(module);
  make_functions_picklable(module, "hull2d");
  make_functions_picklable(module.attr("Polyhedron"), "hull2d:Polyhedron");
}
