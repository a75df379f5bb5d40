#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "report/report.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

class Suite {
 public:
  void pass(const std::string& name) { add(name, ""); }
  void skip(const std::string& name) {
    add(name, "<skipped/>");
    ++skipped_;
  }
  void fail(const std::string& name, const std::string& text) {
    add(name, element("failure", text));
    ++failures_;
  }
  void break_off(const std::string& text) {
    add("run", element("error", text));
    ++errors_;
  }

  /// Each case is judged for all properties at once, so they share the `time` evenly.
  [[nodiscard]] std::string xml(Seconds time) const {
    std::string cases;
    for (const auto& [name, inside] : cases_) {
      cases += fmt::format(
          "  <testcase classname=\"hullcheck\" time=\"{:.3f}\" name=\"{}\">{}</testcase>\n",
          (time / cases_.size()).count(), hull2d::xml_escaped(name), inside);
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites time=\"{0:.3f}\">\n"
        "<testsuite name=\"hullcheck\" tests=\"{1}\" failures=\"{2}\" errors=\"{3}\" "
        "skipped=\"{4}\" time=\"{0:.3f}\">\n{5}</testsuite>\n</testsuites>\n",
        time.count(), cases_.size(), failures_, errors_, skipped_, cases);
  }

 private:
  static std::string element(std::string_view name, const std::string& text) {
    return fmt::format(R"(<{0} message="{1}">{2}</{0}>)", name,
                       hull2d::xml_escaped(text.substr(0, text.find('\n'))),
                       hull2d::xml_escaped(text));
  }

  void add(const std::string& name, const std::string& inside) {
    cases_.emplace_back(name, inside);
  }

  std::vector<std::pair<std::string, std::string>> cases_;
  std::size_t failures_ = 0;
  std::size_t errors_ = 0;
  std::size_t skipped_ = 0;
};

/// For a property that is broken only by answers that are reported under another.
std::string also_broken_text(const std::string& name, const Report& report) {
  std::string text =
      fmt::format("FAILED {}: answers that break another property break it too\n", name);
  for (const Finding& finding : report.outcome.findings) {
    if (std::ranges::count(finding.failure.also_broken, name) != 0)
      return text + report.described(finding);
  }
  return text;
}

}  // namespace

std::string as_junit(const Report& report) {
  Suite suite;
  const RunResult& outcome = report.outcome;
  if (outcome.status.code == Status::no_verdict) suite.break_off(outcome.status.why);
  std::set<std::string> listed;
  for (const Finding& finding : outcome.findings) {
    const std::string name = finding.failure.name();
    suite.fail(listed.insert(name).second ? name : name + ' ' + finding.tag,
               report.described(finding));
  }
  // A run that has stopped at a failure has not finished the other properties.
  const bool is_whole = outcome.ok() || (report.has_kept_going && !outcome.findings.empty());
  for (const std::string& name : report.properties) {
    if (listed.contains(name)) continue;
    if (outcome.broken_properties.contains(name)) {
      suite.fail(name, also_broken_text(name, report));
    } else if (is_whole && outcome.tally.judged_properties.contains(name)) {
      suite.pass(name);
    } else {
      suite.skip(name);
    }
  }
  for (const std::string& name : report.skipped) suite.skip(name);
  return suite.xml(outcome.time);
}

std::string error_as_junit(const std::string& message) {
  Suite suite;
  suite.break_off(message);
  return suite.xml({});
}

}  // namespace hullcheck
