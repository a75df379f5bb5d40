#include "mutants/scratch.h"

#include <fmt/core.h>

#include <stdexcept>

#include "formats/output_files.h"

namespace hullcheck {
namespace {

namespace fs = std::filesystem;

void build_target(const std::string& target) {
  const Ending ending = execute({HULL2D_CMAKE, "--build", HULL2D_BUILD, "--target", target,
                                 "--parallel", std::to_string(core_count())});
  if (!ending.succeeded())
    throw std::runtime_error("the build fails:\n" + ending.output + ending.errors);
}

}  // namespace

std::string with_fault(const Fault& fault) {
  std::string text = read_file(fs::path(HULL2D_LIBRARY_SOURCE) / fault.file);
  const std::size_t at = text.find(fault.before);
  if (at == std::string::npos || at != text.rfind(fault.before)) {
    throw std::runtime_error(fmt::format("{} no longer applies: '{}' is not in {} exactly once",
                                         fault.name, fault.before, fault.file));
  }
  return text.replace(at, fault.before.size(), fault.after);
}

Scratch::Scratch() : root_(fs::path(HULL2D_BUILD) / "scratch"), lock_(lock(root_ / "lock", true)) {
  // Should CMake have to run again, it copies the source afresh. That must not undo a fault.
  build_target("hullcheck_core");
}

void Scratch::build(const std::string& target, const std::optional<Fault>& fault) const {
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(HULL2D_LIBRARY_SOURCE)) {
    if (!entry.is_regular_file()) continue;
    const fs::path name = entry.path().lexically_relative(HULL2D_LIBRARY_SOURCE);
    const std::string text = fault && name == fault->file ? with_fault(*fault) : read_file(entry);
    const fs::path copy = root_ / "src" / name;
    fs::create_directories(copy.parent_path());
    if (!fs::exists(copy) || read_file(copy) != text) hull2d::formats::write_file(copy, text);
  }
  build_target(target);
}

}  // namespace hullcheck
