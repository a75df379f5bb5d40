#include "mutants/scratch.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "mutants/schemata.h"
#include "process/cores.h"
#include "support/output_files.h"

namespace hullcheck {
namespace {

namespace fs = std::filesystem;

void expect_built(const ProcessResult& result) {
  if (!result.succeeded()) {
    throw std::runtime_error("the build fails:\n" + result.output + result.errors);
  }
}

fs::path file_of(const Fault& fault) { return fs::path("hull/src") / fault.file; }

std::optional<Site> site_of(const Fault& fault, const std::string& text) {
  const std::size_t at = text.find(fault.before);
  if (at == std::string::npos || at != text.rfind(fault.before)) return std::nullopt;
  return Site{at, fault.before.size(), fault.after, 0, {}};
}

}  // namespace

fs::path project_source() { return HULL2D_SOURCE; }

Mutation planted(const Fault& fault) {
  const std::string text = read_file(project_source() / file_of(fault));
  const std::optional<Site> site = site_of(fault, text);
  if (!site) {
    throw std::runtime_error(fmt::format("{} no longer applies: '{}' is not in {} exactly once",
                                         fault.name, fault.before, fault.file));
  }
  return {file_of(fault), site->applied_to(text)};
}

std::vector<Mutation> planted_together(std::span<const Fault> faults,
                                       std::set<std::size_t>& built_in) {
  std::map<fs::path, std::map<std::size_t, Site>> sites;
  for (std::size_t i = 0; i < faults.size(); ++i) {
    const fs::path file = file_of(faults[i]);
    if (const std::optional<Site> site = site_of(faults[i], read_file(project_source() / file)))
      sites[file].emplace(i + 1, *site);
  }
  std::vector<Mutation> mutations;
  mutations.reserve(sites.size());
  for (const auto& [file, in_file] : sites)
    mutations.push_back(
        {file, with_schemata(read_file(project_source() / file), in_file, built_in)});
  return mutations;
}

Scratch::Scratch(const std::string& preset, const std::string& folder, const Command& settings)
    : root_(fs::path(HULL2D_BUILD) / folder),
      build_(root_ / "build" / preset),
      lock_(lock(fs::path(HULL2D_BUILD) / (folder + ".lock"), true)) {
  for (const char* part :
       {".github", "cmake", "corpus", "docs", "fuzz", "hull", "oracle", "properties"}) {
    for (const auto& entry : fs::recursive_directory_iterator(project_source() / part)) {
      if (!entry.is_regular_file()) continue;
      const fs::path file = entry.path().lexically_relative(project_source());
      put(file, read_file(entry));
      fs::permissions(root_ / file, entry.status().permissions());
    }
  }
  for (const char* file : {"CMakeLists.txt", "CMakePresets.json", "README.md"}) {
    put(file, read_file(project_source() / file));
  }
  // A fault may leave a variable unused.
  Command command{HULL2D_CMAKE,
                  "-S",
                  root_,
                  "--preset",
                  preset,
                  "-DHULL2D_WERROR=OFF",
                  std::string("-DCMAKE_CXX_COMPILER=") + HULL2D_COMPILER};
  command.insert(command.end(), settings.begin(), settings.end());
  expect_built(execute(command));
}

/// An unchanged file keeps its date, and so is not compiled again.
void Scratch::put(const fs::path& file, const std::string& text) const {
  const fs::path copy = root_ / file;
  fs::create_directories(copy.parent_path());
  if (!fs::exists(copy) || read_file(copy) != text) hull2d::write_file(copy, text);
}

ProcessResult Scratch::try_build(const std::vector<std::string>& targets,
                                 const std::vector<Mutation>& mutations) {
  for (const Mutation& mutation : mutations) {
    if (!originals_.contains(mutation.file))
      originals_[mutation.file] = read_file(root_ / mutation.file);
  }
  for (const auto& [file, text] : originals_) {
    const auto mutation = std::ranges::find(mutations, file, &Mutation::file);
    put(file, mutation == mutations.end() ? text : mutation->text);
  }
  Command command{HULL2D_CMAKE, "--build", build_, "--parallel", std::to_string(core_count()),
                  "--target"};
  command.insert(command.end(), targets.begin(), targets.end());
  command.insert(command.end(), {"--", "-k", "0"});
  return execute(command);
}

void Scratch::build(const std::vector<std::string>& targets,
                    const std::vector<Mutation>& mutations) {
  expect_built(try_build(targets, mutations));
}

}  // namespace hullcheck
