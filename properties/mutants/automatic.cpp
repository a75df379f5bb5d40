// `mutants --auto`.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/shard.h"
#include "mutants/killers.h"
#include "mutants/options.h"
#include "mutants/schemata.h"
#include "mutants/scratch.h"
#include "mutants/sites.h"
#include "report/json.h"
#include "support/output_files.h"

namespace hullcheck::mutation {
namespace {

struct Mutant {
  std::filesystem::path file;
  Site site;
  std::string
      outcome;  ///< `caught`, `equivalent`, `survived`, or `invalid` if it does not compile.
};

std::string key_of(const Mutant& mutant) {
  return mutant.file.native() + ": " + mutant.site.changed;
}

class PartRun {
 public:
  PartRun(const MutatedPart& part, const Options& options, const Shard& shard)
      : scratch_("release", fmt::format("scratch-{}", shard.index),
                 {"-DHULL2D_MUTATED=" + part.targets, "-DCMAKE_CXX_FLAGS=-D_GLIBCXX_ASSERTIONS"}),
        commands_(part.killers),
        is_quick_(options.is_quick) {
    for (const Command& killer : commands_) targets_.push_back(killer[0]);
    for (const std::filesystem::path& file : part.files(project_source()))
      texts_[file] = read_file(project_source() / file);
  }

  [[nodiscard]] const std::map<std::filesystem::path, std::string>& texts() const { return texts_; }

  /// Gives each of `mutants` an outcome, if it has none.
  void settle(std::span<Mutant> mutants) {
    if (std::ranges::count(mutants, "", &Mutant::outcome) == 0) return;
    const std::set<std::size_t> built_in = build_together(mutants);
    Killers killers(scratch_, commands_, is_quick_);
    for (const std::size_t number : built_in)
      conclude(mutants[number - 1], killers.catch_built_in(number));
    for (Mutant& mutant : mutants) {
      if (!mutant.outcome.empty()) continue;
      const Mutation own{mutant.file, mutant.site.applied_to(texts_[mutant.file])};
      if (scratch_.try_build(targets_, {own}).succeeded()) {
        conclude(mutant, killers.catch_the_build());
      } else {
        mutant.outcome = "invalid";
      }
    }
  }

 private:
  /// Returns the numbers of those that are in the build.
  std::set<std::size_t> build_together(std::span<Mutant> mutants) {
    while (true) {
      std::map<std::filesystem::path, std::map<std::size_t, Site>> sites;
      for (std::size_t i = 0; i < mutants.size(); ++i) {
        if (mutants[i].outcome.empty()) sites[mutants[i].file].emplace(i + 1, mutants[i].site);
      }
      std::set<std::size_t> built_in;
      std::vector<Mutation> mutations;
      mutations.reserve(sites.size());
      for (const auto& [file, in_file] : sites)
        mutations.push_back({file, with_schemata(texts_[file], in_file, built_in)});
      const ProcessResult built = scratch_.try_build(targets_, mutations);
      if (built.succeeded()) return built_in;
      const std::set<std::size_t> blamed = mutants_blamed_in(built.output);
      if (blamed.empty())
        throw std::runtime_error("the build fails:\n" + built.output + built.errors);
      for (const std::size_t number : blamed) mutants[number - 1].outcome = "invalid";
    }
  }

  static void conclude(Mutant& mutant, bool is_caught) {
    mutant.outcome = is_caught ? "caught" : "survived";
    if (!is_caught)
      hull2d::write_file("-",
                         fmt::format("SURVIVED line {} of {}\n", mutant.site.line, key_of(mutant)));
  }

  Scratch scratch_;
  std::vector<Command> commands_;
  bool is_quick_;
  std::vector<std::string> targets_;

  std::map<std::filesystem::path, std::string> texts_;
};

/// The mutants that an earlier report has an outcome for, other than `survived`.
std::map<std::string, std::string> settled_in(const std::optional<std::string>& report) {
  std::map<std::string, std::string> settled;
  if (!report) return settled;
  const Json earlier = Json::parse(read_file(*report));
  std::set<std::string> open;
  for (const Json& one : earlier.at("mutants")) {
    const bool is_open = one["outcome"] == "survived" || one["outcome"] == "equivalent";
    if (is_open) open.insert(one["name"].get<std::string>());
    settled[one["name"]] = one["outcome"];
  }
  for (const std::string& name : open) settled.erase(name);
  return settled;
}

}  // namespace

int run_automatic(const Options& options) {
  for (const std::string& name : options.names) {
    if (std::ranges::count(mutated_parts(), name, &MutatedPart::name) == 0) {
      throw std::invalid_argument(
          "with --auto, a name is library, interface, oracle, judge, checks or readers");
    }
  }
  const Shard shard = Shard::read(options.shard);
  std::map<std::string, std::string> known = settled_in(options.again);
  for (const std::string& key : equivalent_mutants(project_source())) known[key] = "equivalent";

  Json results = Json::array();
  std::map<std::string, std::size_t> counts;
  const auto write_report = [&](bool is_whole) {
    Json report = new_report(is_whole && counts["survived"] == 0);
    report.update({{"shard", options.shard}, {"counts", counts}, {"mutants", results}});
    if (options.report) hull2d::write_file(*options.report, report_text(report));
  };
  std::uint64_t number = 0;
  for (const MutatedPart& part : mutated_parts()) {
    if (options.names.empty() ? part.name == "readers"
                              : std::ranges::count(options.names, part.name) == 0)
      continue;
    PartRun run(part, options, shard);
    std::vector<Mutant> mutants;
    for (const auto& [file, text] : run.texts()) {
      for (const Site& site : sites_in(text)) {
        if (number++ % shard.count != shard.index - 1) continue;
        Mutant& mutant = mutants.emplace_back(Mutant{file, site, {}});
        mutant.outcome = known[key_of(mutant)];
      }
    }
    run.settle(mutants);
    for (const Mutant& mutant : mutants) {
      ++counts[mutant.outcome];
      results.push_back(
          {{"name", key_of(mutant)}, {"line", mutant.site.line}, {"outcome", mutant.outcome}});
    }
    write_report(false);
  }
  write_report(true);
  hull2d::write_file(
      "-",
      fmt::format("{} mutants: {} caught, {} equivalent, {} that do not compile, {} survived\n",
                  results.size(), counts["caught"], counts["equivalent"], counts["invalid"],
                  counts["survived"]));
  return counts["survived"] == 0 ? 0 : 1;
}

}  // namespace hullcheck::mutation
