// Between Python's numbers and the library's. Nothing is rounded. What is no number is a
// `TypeError`, and a NaN, an infinity or a wrong length is a `ValueError`.
#pragma once

#include <hull2d/hull2d.h>
#include <pybind11/pybind11.h>

#include <variant>
#include <vector>

namespace hull2d::python {

namespace py = pybind11;

mpq_class to_fraction(py::handle number);
Point to_point(py::handle pair);
std::vector<Ray> to_rays(py::handle table);
std::vector<Inequality> to_rows(py::handle table);
/// The rows of A·x <= b.
std::vector<Inequality> to_rows(py::handle matrix, py::handle constants);
AffineMap to_map(py::handle table);

/// Points in a machine's numbers if one type holds them all, and else as fractions.
class PointList {
 public:
  using Doubles = std::span<const std::array<double, 2>>;
  using Words = std::span<const std::array<std::int64_t, 2>>;
  using Fractions = std::span<const Point>;

  /// An array of doubles or of words is not copied, if it lies in memory row by row.
  explicit PointList(py::handle table);

  [[nodiscard]] std::variant<Doubles, Words, Fractions> view() const { return view_; }

 private:
  bool view_buffer(py::handle table);

  py::buffer_info buffer_;
  std::vector<std::array<double, 2>> doubles_;
  std::vector<std::array<std::int64_t, 2>> words_;
  std::vector<Point> fractions_;
  std::variant<Doubles, Words, Fractions> view_;
};

py::object to_python(const Integer& value);
py::object to_python(const mpq_class& value);
py::object to_python(const Point& point);
py::object to_python(const Ray& ray);
py::object to_python(const Inequality& row);
inline py::object to_python(std::size_t index) { return py::int_(index); }

template <class Items>
py::tuple tuple_of(const Items& items) {
  py::tuple all(items.size());
  for (std::size_t i = 0; const auto& item : items) all[i++] = to_python(item);
  return all;
}

}  // namespace hull2d::python
