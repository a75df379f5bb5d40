#include "model/ledger.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <span>

#include "support/characters.h"

namespace hullcheck {
namespace {

struct NamedCount {
  const char* key;
  const char* words;
  std::uint64_t Counts::*count;
};

constexpr auto named_counts = std::to_array<NamedCount>({
    {"right", "right", &Counts::right},
    {"failed", "failed", &Counts::failed},
    {"known", "known", &Counts::known},
    {"declined", "declined", &Counts::declined},
    {"not_sent", "not sent", &Counts::not_sent},
});

struct Bookkeeper {
  Ledger& ledger;
  std::string operation;

  void operator()(const Right& /*right*/) const { judge(ledger.counts.right); }
  void operator()(const Failed& /*failed*/) const { judge(ledger.counts.failed); }
  void operator()(const Known& /*known*/) const { judge(ledger.counts.known); }
  void operator()(const Declined& declined) const {
    ++ledger.counts.declined;
    ++ledger.reasons_to_decline[declined.why];
    ledger.declined_operations.emplace(operation, declined.why);
  }
  void operator()(const Undecided& undecided) const {
    ++ledger.counts.declined;
    ledger.undecided.insert(undecided.why);
  }
  void operator()(const NotSent& not_sent) const {
    ++ledger.counts.not_sent;
    ledger.not_sent.push_back(not_sent.name);
  }

  void judge(std::uint64_t& count) const {
    ++count;
    ledger.judged_operations.insert(operation);
  }
};

std::string outside_the_promise(const Ledger& ledger) {
  const std::string first = hull2d::printable(ledger.not_sent.front());
  return ledger.not_sent.size() == 1 ? fmt::format("the case {} is outside the promise", first)
                                     : fmt::format("{} cases, such as {}, are outside the promise",
                                                   ledger.not_sent.size(), first);
}

std::string why_nothing_was_judged(const Ledger& ledger) {
  if (!ledger.reasons_to_decline.empty()) {
    return fmt::format("every case is declined as unsupported ({})",
                       hull2d::printable(ledger.reasons_to_decline.begin()->first));
  }
  return ledger.not_sent.empty() ? "there is no case" : outside_the_promise(ledger);
}

std::optional<std::string> unchecked_operation(const Ledger& ledger, const Demands& demands) {
  for (const auto& [operation, why] : ledger.declined_operations) {
    if (!ledger.judged_operations.contains(operation)) {
      return fmt::format("each request for {} is declined ({}), so that was not checked", operation,
                         hull2d::printable(why));
    }
  }
  for (const std::string& operation : demands.operations) {
    if (!ledger.judged_operations.contains(operation))
      return fmt::format("no request for {} was sent; draw more cases", operation);
  }
  return std::nullopt;
}

std::optional<std::string> share_over(double most, std::uint64_t part, std::uint64_t whole,
                                      std::string_view what, std::string_view option) {
  constexpr double percent = 100;
  const double share = static_cast<double>(part) / static_cast<double>(whole);
  if (share <= most) return std::nullopt;
  return fmt::format("{:.3g}% of the {}, and {} allows {:.3g}%", percent * share, what, option,
                     percent * most);
}

std::optional<std::string> why_there_is_no_verdict(const Ledger& ledger, const Demands& demands) {
  const Counts& counts = ledger.counts;
  if (!ledger.undecided.empty()) return *ledger.undecided.begin();
  if (counts.judged() == 0) return "nothing was judged: " + why_nothing_was_judged(ledger);
  if (demands.sends_every_case && counts.not_sent > 0) return outside_the_promise(ledger);
  if (auto why = unchecked_operation(ledger, demands)) return why;
  if (auto why = ledger.plantings.blind_spot()) return why;
  if (auto why = share_over(demands.max_declined, counts.declined, counts.sent(),
                            "cases were declined", "--max-declined"))
    return *why + "; narrow the promise to what the candidate takes";
  return share_over(demands.max_known, counts.known, counts.judged(),
                    "judged cases are known failures", "--max-known");
}

}  // namespace

const Failure* failure_in(const Outcome& outcome) {
  if (const Failed* const failed = std::get_if<Failed>(&outcome)) return &failed->failure;
  const Known* const known = std::get_if<Known>(&outcome);
  return known != nullptr ? &known->failure : nullptr;
}

void Ledger::enter(const Outcome& outcome, std::string_view operation) {
  std::visit(Bookkeeper{*this, std::string(operation)}, outcome);
}

Ledger& Ledger::operator+=(const Ledger& other) {
  for (const NamedCount& one : named_counts) counts.*one.count += other.counts.*one.count;
  faults_of_the_run += other.faults_of_the_run;
  plantings += other.plantings;
  judged_operations.insert(other.judged_operations.begin(), other.judged_operations.end());
  declined_operations.insert(other.declined_operations.begin(), other.declined_operations.end());
  for (const auto& [why, count] : other.reasons_to_decline) reasons_to_decline[why] += count;
  undecided.insert(other.undecided.begin(), other.undecided.end());
  not_sent.insert(not_sent.end(), other.not_sent.begin(), other.not_sent.end());
  return *this;
}

Status status_of(const Ledger& ledger, const Demands& demands) {
  if (ledger.counts.failed > 0 || ledger.faults_of_the_run > 0) return {Status::failed};
  const std::optional<std::string> why = why_there_is_no_verdict(ledger, demands);
  return why ? Status{Status::no_verdict, *why} : Status{Status::passed};
}

std::string last_line(Status::Code code, const Counts& counts) {
  constexpr std::array verdicts{"ok", "FAILED", "no verdict"};
  std::vector<std::string> parts;
  parts.reserve(named_counts.size());
  for (const NamedCount& one : named_counts)
    parts.push_back(fmt::format("{} {}", counts.*one.count, one.words));
  return fmt::format("{}: {}", verdicts.at(code), fmt::join(parts, ", "));
}

Json counts_json(const Counts& counts) {
  Json json;
  for (const NamedCount& one : named_counts) json[one.key] = counts.*one.count;
  return json;
}

Counts counts_in(const Json& report) {
  Counts counts;
  for (const NamedCount& one : named_counts)
    counts.*one.count = report.value(one.key, std::uint64_t{0});
  return counts;
}

Json to_json(const Ledger& ledger) {
  Json json = counts_json(ledger.counts);
  json.update({{"judged_operations", ledger.judged_operations},
               {"declined_operations", ledger.declined_operations},
               {"reasons_to_decline", ledger.reasons_to_decline},
               {"undecided", ledger.undecided}});
  return json;
}

Ledger ledger_in(const Json& json) {
  Ledger ledger;
  ledger.counts = counts_in(json);
  json.at("judged_operations").get_to(ledger.judged_operations);
  json.at("declined_operations").get_to(ledger.declined_operations);
  json.at("reasons_to_decline").get_to(ledger.reasons_to_decline);
  json.at("undecided").get_to(ledger.undecided);
  return ledger;
}

}  // namespace hullcheck
