// Makes the functions of a module such that pickle, and with it multiprocessing, takes them.
#pragma once

#include <pybind11/pybind11.h>

#include <deque>

namespace hull2d::python {

/// Python pickles a built-in function by its name only if that belongs to a module, and those of
/// pybind11 belong to a capsule. So each gets a small module of its own, from which it is called.
inline void make_functions_picklable(pybind11::module_& module) {
  constexpr const char* key = "function";
  const PyCFunctionWithKeywords forward = [](PyObject* holder, PyObject* arguments,
                                             PyObject* keywords) {
    return PyObject_Call(PyDict_GetItemString(PyModule_GetDict(holder), key), arguments, keywords);
  };
  static std::deque<PyMethodDef> definitions;
  for (const auto& [name, value] : pybind11::dict(module.attr("__dict__").attr("copy")())) {
    if (PyCFunction_Check(value.ptr()) == 0) continue;
    const pybind11::object holder = pybind11::module_::import("types").attr("ModuleType")(name);
    holder.attr(key) = value;
    PyMethodDef& definition =
        definitions.emplace_back(*reinterpret_cast<PyCFunctionObject*>(value.ptr())->m_ml);
    definition.ml_meth = reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(forward));
    definition.ml_flags = METH_VARARGS | METH_KEYWORDS;
    module.attr(name) = pybind11::reinterpret_steal<pybind11::object>(
        PyCFunction_NewEx(&definition, holder.ptr(), module.attr("__name__").ptr()));
  }
}

}  // namespace hull2d::python
