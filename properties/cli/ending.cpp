#include "cli/ending.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "model/floating.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

/// The words that give the case of `finding`.
Command case_arguments(const Finding& finding, const Promise& promise) {
  const Request& request = finding.request;
  if (finding.saved && needs_a_file(finding)) return {std::filesystem::absolute(*finding.saved)};
  const bool has_its_own_line =
      !promise.is_of_sets() || is_floating(promise.numbers) || !request.steps.empty();
  if (has_its_own_line && finding.failure.exchange)
    return {"--request", finding.failure.exchange->sent};
  if (!request.arguments.empty()) return {"--request", case_json({"", request}, Numbers::exact)};
  Command words;
  for (const Description& operand : request.operands)
    words.insert(words.end(), {"-e", shown(operand)});
  return words;
}

}  // namespace

void say(const std::string& line) { hull2d::write_file("-", line + '\n'); }

int exit_status(const Status& status) {
  if (status.code == Status::no_verdict) fmt::print(stderr, "hullcheck: {}\n", status.why);
  return status.code;
}

std::string replay_command(const Finding& finding, const Report& report, const Setup& setup,
                           const Options& options) {
  // A campaign is another program beside it.
  Command command{own_path().replace_filename("hullcheck")};
  const auto add = [&](const std::string& option, const auto& value) {
    command.insert(command.end(), {option, fmt::format("{}", value)});
  };
  const std::string name = finding.failure.name();
  if (finding.request.operands.empty() || name == "expected") {
    command.insert(command.end(), options.command_line.begin() + 1, options.command_line.end());
    if (report.gate && !options.draws.seed) add("--seed", report.gate->seed);
    return shell_line(command);
  }
  const SubjectOptions& subject = options.subject;
  command.emplace_back("replay");
  std::ranges::copy(case_arguments(finding, setup.promise), std::back_inserter(command));
  if (std::ranges::count(setup.properties, name) != 0) {
    add("--property", name);
  } else if (!options.only.empty() || !options.terms.skip.empty() ||
             (!subject.candidate && setup.properties != property_names(true))) {
    add("--property", fmt::to_string(fmt::join(setup.properties, ",")));
  }
  const bool is_hang = finding.failure.is_a_hang();
  if (is_hang || subject.timeout) add("--timeout", setup.manner.timeout.count());
  if (subject.candidate && (is_hang || subject.start_timeout)) {
    const Seconds start = is_hang ? report.outcome.start_timeout : setup.manner.start_timeout;
    add("--start-timeout", fmt::format("{:.3g}", start.count()));
  }
  // The request names its own operations.
  Settings judging = options;
  if (!judging.promise.is_of_points()) judging.promise.operations.clear();
  using enum Topic;
  std::ranges::copy(words_of(judging, {family, polygons, wire, operations, terms, orientation}),
                    std::back_inserter(command));
  if (subject.candidate) add("--candidate", subject.candidate->command);
  if (subject.engine) add("--engine", hullcheck::name(*subject.engine));
  return shell_line(command);
}

void save(Report& report, const Setup& setup, const Options& options) {
  save_findings(report, options.outputs.save);
  for (Finding& finding : report.outcome.findings)
    finding.replay = replay_command(finding, report, setup, options);
}

int finish(Verb& verb, const Options& options, const Json& facts, std::optional<GateFigures> gate) {
  Report report = verb.conclude(facts, std::move(gate));
  save(report, verb.subject().setup, options);
  const int status = exit_status(report.outcome.status);
  hull2d::write_file("-", as_text(report));
  verb.write_snapshot(report);
  verb.write_reports(report);
  return status;
}

}  // namespace hullcheck::cli
