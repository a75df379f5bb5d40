#include <map>

#include "cli/options.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

/// The files of adapters/starters, by their names.
const std::map<std::string, std::string_view> starters{
#include "starters.inc"
};

}  // namespace

std::vector<std::string> adapter_languages() {
  std::vector<std::string> names;
  names.reserve(starters.size());
  for (const auto& [name, text] : starters) {
    if (name.find('/') == std::string::npos) names.push_back(name);
  }
  return names;
}

int run_adapter(const Options& options) {
  const auto& [language, is_for_polygons] = options.adapter;
  hull2d::write_file("-",
                     std::string(starters.at((is_for_polygons ? "polygons/" : "") + language)));
  return 0;
}

}  // namespace hullcheck::cli
