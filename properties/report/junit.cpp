#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <set>
#include <sstream>

#include "report/report.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

class Suite {
 public:
  Suite() { suite_.append_attribute("name") = "hullcheck"; }

  void pass(const std::string& name) { add(name); }
  void skip(const std::string& name) { add(name).append_child("skipped"); }
  void fail(const std::string& name, const std::string& text) {
    explain(add(name).append_child("failure"), text);
  }
  void break_off(const std::string& text) { explain(add("run").append_child("error"), text); }

  /// Each case is judged for all properties at once, so they share the `time` evenly.
  [[nodiscard]] std::string xml(Seconds time) {
    const auto count = [&](const char* path) { return suite_.select_nodes(path).size(); };
    const auto set_time = [](pugi::xml_node node, Seconds share) {
      node.append_attribute("time") = fmt::format("{:.3f}", share.count()).c_str();
    };
    for (const auto& [key, path] : {std::pair{"tests", "*"},
                                    {"failures", "*/failure"},
                                    {"errors", "*/error"},
                                    {"skipped", "*/skipped"}})
      suite_.append_attribute(key) = count(path);
    set_time(suite_, time);
    set_time(suite_.parent(), time);
    for (const pugi::xml_node one : suite_) set_time(one, time / count("*"));
    std::ostringstream text;
    document_.save(text, "  ");
    return text.str();
  }

 private:
  static void explain(pugi::xml_node element, const std::string& text) {
    const std::string lines = hull2d::printable_lines(text);
    element.append_attribute("message") = lines.substr(0, lines.find('\n')).c_str();
    element.text() = lines.c_str();
  }

  pugi::xml_node add(const std::string& name) {
    pugi::xml_node one = suite_.append_child("testcase");
    one.append_attribute("classname") = "hullcheck";
    one.append_attribute("name") = hull2d::printable(name).c_str();
    return one;
  }

  pugi::xml_document document_;
  pugi::xml_node suite_ = document_.append_child("testsuites").append_child("testsuite");
};

/// For a property that is broken only by answers that are reported under another.
std::string also_broken_text(const std::string& name, const Report& report) {
  std::string text =
      fmt::format("FAILED {}: answers that break another property break it too\n", name);
  for (const Finding& finding : report.outcome.findings) {
    if (std::ranges::count(finding.failure.also_broken(), name) != 0)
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
