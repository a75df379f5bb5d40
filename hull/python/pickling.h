// Makes functions such that pickle, and with it multiprocessing, takes them.
#pragma once

#include <pybind11/pybind11.h>

#include <deque>

namespace hull2d::python {

/// Python pickles a built-in function as an attribute of the object that it belongs to, and those
/// of pybind11 belong to a capsule. So each is called from a stand-in, which is pickled as `owner`.
/// That is a module or a class, and `path` names it, as in `hull2d:Polyhedron`.
inline void make_functions_picklable(const pybind11::object& owner, const char* path) {
  namespace py = pybind11;
  constexpr const char* key = "function";
  const PyCFunctionWithKeywords forward = [](PyObject* stand_in, PyObject* arguments,
                                             PyObject* keywords) {
    const auto function = py::reinterpret_steal<py::object>(PyObject_GetAttrString(stand_in, key));
    return PyObject_Call(function.ptr(), arguments, keywords);
  };
  const py::cpp_function as_the_owner([path](int /*protocol*/) {
    return py::make_tuple(py::module_::import("pkgutil").attr("resolve_name"),
                          py::make_tuple(path));
  });
  static std::deque<PyMethodDef> definitions;
  for (const py::handle name : py::list(owner.attr("__dict__"))) {
    const py::object value = owner.attr(name);
    if (PyCFunction_Check(value.ptr()) == 0 || py::str(name).cast<std::string>().starts_with('_'))
      continue;
    const py::object stand_in = py::module_::import("types").attr("SimpleNamespace")(
        py::arg(key) = value, py::arg("__reduce_ex__") = as_the_owner);
    PyMethodDef& definition =
        definitions.emplace_back(*reinterpret_cast<PyCFunctionObject*>(value.ptr())->m_ml);
    definition.ml_meth = reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(forward));
    definition.ml_flags = METH_VARARGS | METH_KEYWORDS;
    owner.attr(name) = py::reinterpret_steal<py::object>(
        PyCFunction_NewEx(&definition, stand_in.ptr(), value.attr("__module__").ptr()));
  }
}

}  // namespace hull2d::python
