// Plants each named fault in a scratch copy of the library, and looks for it.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "mutants/options.h"
#include "mutants/schemata.h"
#include "mutants/scratch.h"
#include "report/json.h"
#include "support/output_files.h"

namespace hullcheck::mutation {
namespace {

/// What it took to find a fault; nothing if none was found.
using Search = std::optional<Json> (*)(const Scratch&, const Options&);

std::optional<Json> gate_report(const Scratch& scratch, std::uint64_t seed, std::uint64_t cases,
                                const Command& more) {
  const std::filesystem::path report = scratch.programs() / "report.json";
  Command command{scratch.programs() / "hullcheck",
                  "gate",
                  "--look-on",
                  "0",
                  "--no-corpus",
                  "--no-reduce",
                  "--seed",
                  std::to_string(seed),
                  "--cases",
                  std::to_string(cases),
                  "--report",
                  report};
  command.insert(command.end(), more.begin(), more.end());
  const ProcessResult result = execute(command);
  if (result.succeeded()) return std::nullopt;
  if (!result.exited_with(1)) throw std::runtime_error("the gate does not run: " + result.errors);
  return Json::parse(read_file(report));
}

/// The cases that each seed takes, in ascending order; nothing if the first seed misses the fault.
/// A later seed that misses it counts as one case more than the run has.
Json cases_by_seed(const Scratch& scratch, const Options& options, const Command& more) {
  std::vector<std::uint64_t> counts;
  for (std::uint64_t i = 0; i < options.seeds; ++i) {
    const std::optional<Json> found = gate_report(scratch, options.seed + i, options.cases, more);
    if (!found && i == 0) return {};
    counts.push_back(found ? found->value("cases", std::uint64_t{0}) : options.cases + 1);
  }
  std::ranges::sort(counts);
  return {{"median", counts[counts.size() / 2]}, {"worst", counts.back()}, {"cases", counts}};
}

std::optional<Json> search_by_gate(const Scratch& scratch, const Options& options) {
  const std::optional<Json> found = gate_report(scratch, options.seed, options.cases, {});
  if (!found) return std::nullopt;
  Json result{{"cases", found->at("cases")}, {"property", found->at("failures")[0]["property"]}};
  if (options.seeds == 1) return result;
  result["all_properties"] = cases_by_seed(scratch, options, {});
  result["three_properties"] =
      cases_by_seed(scratch, options, {"--property", "containment,minimality,non-redundancy"});
  return result["all_properties"]["worst"] > options.cases ? std::nullopt : std::optional(result);
}

std::optional<Json> search_by_fuzzing(const Scratch& scratch, const Options& options) {
  const auto start = std::chrono::steady_clock::now();
  for (const std::string target : {"fuzz_pairs", "fuzz_engines", "fuzz_chains"}) {
    const ProcessResult result = execute(
        {scratch.programs() / target, "-timeout=10",
         target == "fuzz_engines" ? "-max_len=800" : "-max_len=96",
         fmt::format("-seed={}", options.seed), fmt::format("-max_total_time={}", options.seconds),
         "-exact_artifact_path=" + (scratch.programs() / "found").native()});
    if (result.succeeded()) continue;
    if (result.errors.find("Test unit written") == std::string::npos)
      throw std::runtime_error("the fuzzer does not run: " + result.errors);
    return Json{{"seconds",
                 std::round(Seconds(std::chrono::steady_clock::now() - start).count() * 10) / 10},
                {"target", target}};
  }
  return std::nullopt;
}

std::vector<Fault> chosen(const std::vector<std::string>& names) {
  if (names.empty()) return {mutants().begin(), mutants().end()};
  std::vector<Fault> faults;
  for (const std::string& name : names) {
    const auto fault = std::ranges::find(mutants(), name, &Fault::name);
    if (fault == mutants().end()) throw std::invalid_argument("there is no mutant " + name);
    faults.push_back(*fault);
  }
  return faults;
}

std::string outcome_line(const Json& found) {
  if (!found.contains("cases"))
    return fmt::format("{:>5} s  {}", found["seconds"].dump(), found.value("target", ""));
  std::string line =
      fmt::format("{:>5} cases  {:<22}", found["cases"].dump(), found.value("property", ""));
  for (const std::string key : {"all_properties", "three_properties"}) {
    if (!found.contains(key) || found[key].is_null()) continue;
    line += fmt::format("  {}: median {}, worst {}", key.substr(0, key.find('_')),
                        found[key]["median"].dump(), found[key]["worst"].dump());
  }
  return line;
}

int measure(const Options& options, const std::string& preset, const std::string& target,
            Search search) {
  const std::vector<Fault> faults = chosen(options.names);
  if (options.report) hull2d::check_writable(*options.report);
  Scratch scratch(preset);
  // One build saves most of the time, but its spare branches would mislead a fuzzer.
  std::set<std::size_t> built_in;
  if (preset == "fuzz" ||
      !scratch.try_build({target}, planted_together(faults, built_in)).succeeded()) {
    built_in.clear();
    scratch.build({target}, {});
  }
  std::vector<std::size_t> numbers(built_in.begin(), built_in.end());
  for (std::size_t number = 1; number <= faults.size(); ++number) {
    if (!built_in.contains(number)) numbers.push_back(number);
  }
  Options control = options;
  control.seconds = std::min<std::uint64_t>(options.seconds, 10);
  if (search(scratch, control)) throw std::runtime_error("the library fails without any fault");

  Json results = Json::array();
  std::size_t caught = 0;
  for (const std::size_t number : numbers) {
    const Fault& fault = faults[number - 1];
    Json result{{"name", fault.name}, {"caught", false}};
    std::string outcome = "SURVIVED";
    try {
      setenv(std::string(mutant_variable).c_str(), std::to_string(number).c_str(), 1);
      if (!built_in.contains(number)) scratch.build({target}, {planted(fault)});
      if (const std::optional<Json> found = search(scratch, options)) {
        result["caught"] = true;
        result.update(*found);
        outcome = outcome_line(*found);
        ++caught;
      }
    } catch (const std::runtime_error& error) {
      result["error"] = outcome = std::string("ERROR: ") + error.what();
    }
    hull2d::write_file("-", fmt::format("{:<36}{}\n", fault.name, outcome));
    results.push_back(result);
  }
  const std::string seeds = options.seeds == 1 ? fmt::format("seed {}", options.seed)
                                               : fmt::format("each of {} seeds", options.seeds);
  hull2d::write_file(
      "-", fmt::format("{} of {} mutants caught, with {}\n", caught, faults.size(), seeds));
  Json report = new_report(caught == faults.size());
  report.update({{"seed", options.seed}, {"mutants", results}});
  if (options.report) hull2d::write_file(*options.report, report_text(report));
  return caught == faults.size() ? 0 : 1;
}

}  // namespace

int run_named(const Options& options) {
  return options.is_automatic ? run_automatic(options)
                              : measure(options, "release", "hullcheck", search_by_gate);
}

int run_fuzzed(const Options& options) {
  return measure(options, "fuzz", "fuzzers", search_by_fuzzing);
}

}  // namespace hullcheck::mutation
