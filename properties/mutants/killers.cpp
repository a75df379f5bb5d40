#include "mutants/killers.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <numeric>
#include <sstream>
#include <utility>

#include "mutants/schemata.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck::mutation {
namespace {

using Clock = std::chrono::steady_clock;

/// Nothing if it takes too long.
std::optional<bool> passes(Command command, const std::string& setting, Seconds limit) {
  // A mutant may fill the memory.
  command.insert(command.begin(),
                 {"sh", "-c", R"(ulimit -c 0; ulimit -v 8000000; exec env "$@")", "sh", setting});
  const std::optional<ProcessResult> result = start(command).wait_for(limit);
  return result ? std::optional(result->succeeded()) : std::nullopt;
}

bool is_a_gate(const Command& command) { return !command[0].ends_with("_tests"); }

std::vector<Command> one_by_one(Command command) {
  if (is_a_gate(command)) return {command};
  command.emplace_back("--gtest_list_tests");
  std::vector<Command> tests;
  std::istringstream lines(execute(command).output);
  std::string suite;
  for (std::string line, name; std::getline(lines, line);) {
    std::istringstream(line) >> name;
    if (line.starts_with(' ')) {
      tests.push_back({command[0], "--gtest_filter=" + suite + name});
    } else {
      suite = name;
    }
  }
  return tests;
}

}  // namespace

Killers::Killers(const Scratch& scratch, const std::vector<Command>& commands, bool is_quick) {
  constexpr Seconds longest_quick_test(2);
  constexpr Seconds longest_run(3600);
  const std::filesystem::path notes = scratch.programs() / "reached";
  bool has_a_gate = false;
  for (Command whole : commands) {
    if (is_quick && is_a_gate(whole) && std::exchange(has_a_gate, true)) continue;
    const Seconds longest = is_quick && !is_a_gate(whole) ? longest_quick_test : longest_run;
    whole[0] = scratch.programs() / whole[0];
    for (const Command& command : one_by_one(whole)) {
      hull2d::write_file(notes, "");
      const auto start = Clock::now();
      const std::optional<bool> has_passed =
          passes(command, fmt::format("{}={}", reach_variable, notes.native()), longest);
      if (!has_passed) continue;
      if (!*has_passed) throw std::runtime_error(shell_line(command) + " fails without any mutant");
      std::istringstream numbers(read_file(notes));
      killers_.push_back(
          {command, Clock::now() - start, {std::istream_iterator<std::size_t>(numbers), {}}});
    }
  }
  std::ranges::sort(killers_, {}, &Killer::time);
}

bool Killers::catch_built_in(std::size_t number) { return any_fails(number); }

bool Killers::catch_the_build() { return any_fails(0); }

/// Mutants come in the order of the source, so what caught the last ones is tried first.
bool Killers::any_fails(std::size_t number) {
  constexpr std::size_t remembered = 4;
  constexpr int slower_by = 4;
  constexpr Seconds margin(2);
  std::vector<std::size_t> order = lately_successful_;
  for (std::size_t i = 0; i < killers_.size(); ++i) {
    if (std::ranges::count(lately_successful_, i) == 0) order.push_back(i);
  }
  const auto found = std::ranges::find_if(order, [&](std::size_t i) {
    const auto& [command, time, reached] = killers_[i];
    return (number == 0 || reached.contains(number)) &&
           passes(command, fmt::format("{}={}", mutant_variable, number),
                  slower_by * time + margin) != true;
  });
  if (found == order.end()) return false;
  std::erase(lately_successful_, *found);
  lately_successful_.insert(lately_successful_.begin(), *found);
  lately_successful_.resize(std::min(lately_successful_.size(), remembered));
  return true;
}

}  // namespace hullcheck::mutation
