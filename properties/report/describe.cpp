// A finding as text.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "judge/sets.h"
#include "operations/truth.h"
#include "report/findings.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

constexpr std::size_t longest_shown = 1200;

std::string abridged(std::string_view text) {
  constexpr std::size_t head = 240;
  constexpr std::size_t tail = 80;
  if (text.size() <= longest_shown) return hull2d::printable(text);
  return hull2d::printable(
      fmt::format("{} ... {} (abridged)", text.substr(0, head), text.substr(text.size() - tail)));
}

bool is_a_list(const Description& operand) {
  return has_only_points(operand) && written_size(operand) > 0;
}

class Describer {
 public:
  Describer(const Finding& finding, Numbers numbers)
      : finding_(finding), failure_(finding.failure), notation_{numbers} {}

  std::string text(bool with_count) && {
    const std::string title = fmt::format(
        "FAILED {}{}: {}", failure_.name(),
        failure_.subject.empty() ? "" : " (" + failure_.subject + ")", failure_.cause());
    for (std::string_view rest = title; !rest.empty();)
      text_ += abridged(hull2d::take_line(rest)) + '\n';
    if (!finding_.request.operands.empty()) {
      add_request();
      add_answer();
    }
    for (const std::string& hint : finding_.hints) line("hint", hint);
    if (!finding_.case_name.empty()) line("case", finding_.case_name);
    if (finding_.is_cut_short) {
      line("note",
           "reduction ran out of time, so this case may not be the smallest; see --reduce-seconds");
    }
    if (with_count && !finding_.tag.empty())
      line("count", fmt::format("{} like it: {}", finding_.count, finding_.tag));
    if (!finding_.replay.empty()) whole_line("replay", finding_.replay);
    if (finding_.saved) whole_line("saved", finding_.saved->native());
    return std::move(text_);
  }

 private:
  void whole_line(std::string_view label, const std::string& value) {
    text_ += fmt::format("  {:<10} {}\n", label, value);
  }
  void line(std::string_view label, const std::string& value) {
    whole_line(label, abridged(value));
  }

  void add_request() {
    constexpr std::size_t most_earlier = 3;
    const std::size_t earlier = finding_.before.size();
    if (earlier > 0) {
      line("needs", fmt::format("{} earlier request{} to the same process", earlier,
                                earlier == 1 ? "" : "s"));
    }
    for (std::size_t i = 0; i < earlier && earlier <= most_earlier; ++i)
      line("earlier", fmt::format("{}", fmt::join(operands_of(finding_.before[i]), " and ")));

    const Request& request = finding_.request;
    const std::vector<std::string> operands = operands_of(request);
    if (!request.steps.empty()) line("asked", shown_call(request, notation_));
    if (request.steps.empty() && request.boxes.empty() &&
        std::ranges::all_of(request.operands, is_a_list)) {
      std::vector<std::string> insides;
      insides.reserve(operands.size());
      for (const std::string& list : operands) insides.push_back(list.substr(1, list.size() - 2));
      line("points", fmt::format("[{}]", fmt::join(insides, ", ")));
    }
    constexpr std::size_t most_operands = 8;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      if (i >= most_operands && i + 1 < operands.size()) continue;
      if (operands.size() > 1 || !request.steps.empty() || !is_a_list(request.operands[i]))
        line(fmt::format("operand {}", i + 1), operands[i]);
    }
    if (request.steps.size() > 1) {
      const Truth truth(request);
      for (std::size_t value = operands.size(); value + 1 < operands.size() + request.steps.size();
           ++value)
        line("true step",
             shown_part(request, value, notation_) + " = " + set_text(truth.value(value).rows()));
    }
    for (const auto& [property, steps] : request.arguments) {
      for (std::size_t i = 0; i < steps.size(); ++i)
        line(property, fmt::format("v{} = {}", operands.size() + 1 + i, shown(steps[i])));
    }
  }

  [[nodiscard]] std::vector<std::string> operands_of(const Request& request) const {
    std::vector<std::string> all(request.operands.size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = pasteable(request, i, notation_);
    return all;
  }

  void add_answer() {
    const Exchange exchange = failure_.exchange.value_or(Exchange{});
    if (failure_.exchange) line("sent", exchange.sent);
    if (exchange.answered) {
      line("answered", exchange.answered->empty() ? "(an empty line)" : *exchange.answered);
    } else if (failure_.breach().got) {
      line("got", set_text(*failure_.breach().got));
    }
    if (exchange.right_answer) {
      line("expected", *exchange.right_answer);
    } else if (failure_.breach().expected) {
      line("expected", set_text(*failure_.breach().expected));
    }
    if (failure_.breach().ring && (failure_.breach().row || !failure_.breach().distance))
      add_numbered(*failure_.breach().ring);
    if (failure_.breach().point)
      line("witness", "the point " + shown(*failure_.breach().point, notation_));
    if (failure_.breach().row && !failure_.breach().point)
      line("witness", fmt::format("row {}", *failure_.breach().row));
    if (!failure_.also_broken().empty())
      line("also broke", fmt::to_string(fmt::join(failure_.also_broken(), ", ")));
    for (const std::string& note : exchange.notes) line("note", note);
  }

  void add_numbered(const Points& ring) {
    std::vector<std::string> all(ring.size());
    for (std::size_t i = 0; i < ring.size(); ++i)
      all[i] = fmt::format("{}: {}", i, shown(ring[i], notation_));
    line("its ring", fmt::to_string(fmt::join(all, "  ")));
  }

  static std::string set_text(const Rows& rows) {
    if (rows.empty()) return "the whole plane";
    const bool is_empty = oracle::Set(rows).kind() == Kind::empty;
    return shown(rows) + (is_empty ? ", which is the empty set" : "");
  }

  const Finding& finding_;
  const Failure& failure_;
  Notation notation_;
  std::string text_;
};

}  // namespace

bool needs_a_file(const Finding& finding) {
  const std::optional<Exchange>& exchange = finding.failure.exchange;
  const std::string request =
      exchange ? exchange->sent : operands_json(finding.request) + arguments_json(finding.request);
  return !finding.before.empty() || request.size() > longest_shown;
}

std::string describe(const Finding& finding, Numbers numbers, bool with_count) {
  return Describer(finding, numbers).text(with_count);
}

std::string describe_briefly(const Finding& finding) {
  constexpr std::size_t longest_request = 240;
  const Failure& failure = finding.failure;
  std::string_view cause = failure.cause();
  std::vector<std::string> parts{abridged(hull2d::take_line(cause))};
  if (!failure.crash().signature.empty())
    parts.push_back("at " + abridged(failure.crash().signature));
  if (failure.exchange && failure.exchange->sent.size() <= longest_request)
    parts.push_back("sent " + failure.exchange->sent);
  if (finding.saved) parts.push_back("saved as " + finding.saved->native());
  std::ranges::copy(finding.hints, std::back_inserter(parts));
  return fmt::format("also {} ({}): {}\n", failure.name(), failure.gravity.name(),
                     fmt::join(parts, "; "));
}

}  // namespace hullcheck
