#include "python/numbers.h"

#include <algorithm>
#include <bit>

namespace hull2d::python {
namespace {

/// Decimal text of over 4,300 digits is refused by Python, and would be slow.
constexpr int base = 16;

py::object owned(PyObject* object) {
  if (object == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(object);
}

std::optional<std::int64_t> to_word(py::handle number) {
  int overflow = 0;
  if (PyLong_Check(number.ptr()) == 0) return std::nullopt;
  const long value = PyLong_AsLongAndOverflow(number.ptr(), &overflow);
  return overflow == 0 ? std::optional(value) : std::nullopt;
}

mpz_class to_whole(py::handle number) {
  if (const std::optional<std::int64_t> word = to_word(number)) return *word;
  return mpz_class(owned(PyNumber_ToBase(number.ptr(), base)).cast<std::string>(), 0);
}

/// A list or a tuple as it is, and anything else that can be iterated as a new list.
class Items {
 public:
  Items(py::handle given, const char* expected) : all_(listed(given, expected)) {}
  Items(py::handle given, std::size_t count, const char* expected) : Items(given, expected) {
    if (size() != count)
      throw py::value_error(std::string(expected) + ", and got " +
                            py::repr(given).cast<std::string>());
  }

  [[nodiscard]] std::size_t size() const {
    return static_cast<std::size_t>(PySequence_Fast_GET_SIZE(all_.ptr()));
  }
  /// Converting a number may run code that shortens a list.
  [[nodiscard]] py::object operator[](std::size_t i) const {
    if (i >= size()) throw py::value_error("a list has changed while it was read");
    return py::reinterpret_borrow<py::object>(PySequence_Fast_ITEMS(all_.ptr())[i]);
  }

 private:
  static py::object listed(py::handle given, const char* expected) {
    if (PyList_Check(given.ptr()) || PyTuple_Check(given.ptr()))
      return py::reinterpret_borrow<py::object>(given);
    if (py::isinstance<py::str>(given))
      throw py::type_error(std::string(expected) + "; text is read by parse");
    return owned(
        PySequence_Fast((py::hasattr(given, "tolist") ? given.attr("tolist")()
                                                      : py::reinterpret_borrow<py::object>(given))
                            .ptr(),
                        expected));
  }

  py::object all_;
};

Inequality to_row(py::handle a, py::handle b, py::handle c) {
  const std::array words{to_word(a), to_word(b), to_word(c)};
  if (words[0] && words[1] && words[2]) return {*words[0], *words[1], *words[2]};
  if (PyFloat_Check(a.ptr()) && PyFloat_Check(b.ptr()) && PyFloat_Check(c.ptr()))
    return Inequality::from_doubles(a.cast<double>(), b.cast<double>(), c.cast<double>());
  return Inequality::from_rationals(to_fraction(a), to_fraction(b), to_fraction(c));
}

py::object reduced_ratio_type() {
  const py::object type = py::module_::import("types").attr("new_class")(
      "ReducedRatio", py::make_tuple(py::module_::import("types").attr("SimpleNamespace")));
  return py::module_::import("numbers").attr("Rational").attr("register")(type);
}

constexpr const char* pair_expected = "expected a pair (x, y)";

/// Fills `points`, unless `convert` refuses a number.
template <class Number, class Convert>
bool convert_all(const Items& table, std::vector<std::array<Number, 2>>& points,
                 const Convert& convert) {
  points.reserve(table.size());
  for (std::size_t i = 0; i < table.size(); ++i) {
    const py::object item = table[i];
    // Any other may be an iterator, which can be read only once.
    if (!PyList_Check(item.ptr()) && !PyTuple_Check(item.ptr())) return false;
    const Items pair(item, 2, pair_expected);
    const std::optional<Number> x = convert(pair[0]);
    const std::optional<Number> y = convert(pair[1]);
    if (!x || !y) return false;
    points.push_back({*x, *y});
  }
  return true;
}

std::optional<double> to_exact_double(py::handle number) {
  constexpr std::int64_t most = std::int64_t{1} << std::numeric_limits<double>::digits;
  if (PyFloat_Check(number.ptr())) return PyFloat_AS_DOUBLE(number.ptr());
  const std::optional<std::int64_t> word = to_word(number);
  return word && *word <= most && *word >= -most ? std::optional(static_cast<double>(*word))
                                                 : std::nullopt;
}

}  // namespace

mpq_class to_fraction(py::handle number) {
  if (PyIndex_Check(number.ptr()) != 0) return to_whole(owned(PyNumber_Index(number.ptr())));
  if (!py::hasattr(number, "as_integer_ratio"))
    throw py::type_error("expected an int, a Fraction or a float, and got " +
                         py::repr(number).cast<std::string>());
  try {
    const py::tuple ratio = number.attr("as_integer_ratio")();
    return mpq_class(to_whole(ratio[0])) / to_whole(ratio[1]);
  } catch (const py::error_already_set& error) {
    if (error.matches(PyExc_OverflowError)) throw py::value_error("a number is infinite");
    throw;
  }
}

Point to_point(py::handle pair) {
  const Items items(pair, 2, pair_expected);
  return {to_fraction(items[0]), to_fraction(items[1])};
}

std::vector<Ray> to_rays(py::handle table) {
  const Items items(table, "expected a list of rays");
  std::vector<Ray> rays;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Point way = to_point(items[i]);
    const Inequality whole = Inequality::from_rationals(way.x, way.y, 0);
    rays.push_back({whole.a, whole.b});
  }
  return rays;
}

std::vector<Inequality> to_rows(py::handle table) {
  const Items items(table, "expected a list of rows");
  std::vector<Inequality> rows;
  rows.reserve(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Items row(items[i], 3, "expected a row (a, b, c) for a*x + b*y <= c");
    rows.push_back(to_row(row[0], row[1], row[2]));
  }
  return rows;
}

std::vector<Inequality> to_rows(py::handle matrix, py::handle constants) {
  const Items normals(matrix, "expected a matrix A");
  const Items limits(constants, normals.size(), "expected a number in b for each row of A");
  std::vector<Inequality> rows;
  for (std::size_t i = 0; i < normals.size(); ++i) {
    const Items normal(normals[i], 2, "expected two columns in A");
    // b may be a column.
    const bool is_listed = PyList_Check(limits[i].ptr()) || PyTuple_Check(limits[i].ptr());
    rows.push_back(
        to_row(normal[0], normal[1],
               is_listed ? Items(limits[i], 1, "expected one column in b")[0] : limits[i]));
  }
  return rows;
}

AffineMap to_map(py::handle table) {
  constexpr const char* expected =
      "expected a map [(a, b, c), (d, e, f)] for (ax + by + c, dx + ey + f)";
  const Items lines(table, 2, expected);
  const auto form = [&](std::size_t i) {
    const Items line(lines[i], expected);
    if (line.size() != 2 && line.size() != 3) throw py::value_error(expected);
    return AffineForm{to_fraction(line[0]), to_fraction(line[1]),
                      line.size() == 2 ? 0 : to_fraction(line[2])};
  };
  return {form(0), form(1)};
}

bool PointList::view_buffer(py::handle table) {
  constexpr py::ssize_t word = sizeof(double);
  // An array of objects has a buffer too, and one of dates refuses to give it.
  try {
    if (PyObject_CheckBuffer(table.ptr()) != 0)
      buffer_ = py::reinterpret_borrow<py::buffer>(table).request();
  } catch (const py::error_already_set&) {
    return false;
  }
  if (buffer_.ndim != 2 || buffer_.shape[1] != 2 ||
      buffer_.strides != std::vector{2 * word, word} || buffer_.itemsize != word ||
      std::bit_cast<std::uintptr_t>(buffer_.ptr) % word != 0)
    return false;
  const auto count = static_cast<std::size_t>(buffer_.shape[0]);
  if (buffer_.format == "d") {
    view_ = Doubles(static_cast<Doubles::pointer>(buffer_.ptr), count);
  } else if (buffer_.format == "l" || buffer_.format == "q") {
    view_ = Words(static_cast<Words::pointer>(buffer_.ptr), count);
  } else {
    return false;
  }
  return true;
}

PointList::PointList(py::handle table) {
  // Its buffer has the hidden values too.
  if (py::hasattr(table, "compressed") && !table.attr("count")().equal(table.attr("size")))
    throw py::value_error(
        "the array has masked values; drop their rows, as numpy.ma.compress_rows does");
  if (view_buffer(table)) return;
  // Another array of floats, or of narrow integers, is widened by its own library.
  if (buffer_.format.size() == 1 &&
      std::string_view("dfebBhHiI").find(buffer_.format) != std::string::npos &&
      py::hasattr(table, "astype") &&
      view_buffer(table.attr("astype")("float64", py::arg("order") = "C")))
    return;
  const Items items(table, "expected a list of points");
  if (convert_all(items, doubles_, to_exact_double)) {
    view_ = Doubles(doubles_);
  } else if (convert_all(items, words_, to_word)) {
    view_ = Words(words_);
  } else {
    for (std::size_t i = 0; i < items.size(); ++i) fractions_.push_back(to_point(items[i]));
    view_ = Fractions(fractions_);
  }
}

py::object to_python(const Integer& value) {
  if (const std::optional<std::int64_t> word = value.to_int64()) return py::int_(*word);
  return owned(PyLong_FromString(value.to_mpz().get_str(base).c_str(), nullptr, base));
}

py::object to_python(const mpq_class& value) {
  const py::object fraction = py::module_::import("fractions").attr("Fraction");
  const Integer numerator(value.get_num());
  const Integer denominator(value.get_den());
  if (denominator.to_int64()) return fraction(to_python(numerator), to_python(denominator));
  // From two ints it would look for a common factor, in quadratic time. A Rational has none.
  static const py::handle reduced = reduced_ratio_type().release();
  return fraction(reduced(py::arg("numerator") = to_python(numerator),
                          py::arg("denominator") = to_python(denominator)));
}

py::object to_python(const Point& point) {
  return py::make_tuple(to_python(point.x), to_python(point.y));
}
py::object to_python(const Ray& ray) { return py::make_tuple(to_python(ray.x), to_python(ray.y)); }

py::object to_python(const Inequality& row) {
  return py::make_tuple(to_python(row.a), to_python(row.b), to_python(row.c));
}

}  // namespace hull2d::python
