#include "campaign/history.h"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "process/child.h"
#include "support/characters.h"

namespace hullfuzz {
namespace {

using hullcheck::Json;

/// For each target, the number of each of its runs and a value.
using Curves = std::map<std::string, std::vector<std::pair<std::size_t, std::uint64_t>>>;

std::uint64_t figure(const Json& target, const std::string& key) {
  return target.value(key, std::uint64_t{0});
}

std::string panel(const Curves& curves, std::size_t runs, std::string_view title, int left) {
  constexpr std::array colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000"};
  std::uint64_t most = 1;
  for (const auto& [name, values] : curves) {
    for (const auto& [run, value] : values) most = std::max(most, value);
  }
  std::string svg = fmt::format(
      R"svg(<g transform="translate({},0)"><text x="70" y="20" font-weight="bold">{}</text>)svg"
      R"(<path d="M70 35V195H290" fill="none" stroke="#555"/><text x="65" y="40" text-anchor="end">{}</text>)"
      R"(<text x="65" y="198" text-anchor="end">0</text><text x="70" y="212">run 1</text>)"
      R"(<text x="290" y="212" text-anchor="end">run {}</text>)",
      left, title, most, runs);
  for (std::size_t i = 0; const auto& [name, values] : curves) {
    const char* const colour = colours.at(i % colours.size());
    std::string points;
    for (const auto& [run, value] : values) {
      const std::size_t x = 75 + 210 * run / std::max<std::size_t>(runs - 1, 1);
      const std::uint64_t y = 195 - 160 * value / most;
      points += fmt::format("{},{} ", x, y);
      svg += fmt::format(R"(<circle cx="{}" cy="{}" r="2.5" fill="{}"/>)", x, y, colour);
    }
    svg += fmt::format(
        R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="1.5"/><text x="{}" y="232" fill="{}">{}</text>)",
        points, colour, 70 + 56 * i, colour, hull2d::xml_escaped(name));
    ++i;
  }
  return svg + "</g>\n";
}

}  // namespace

History::History(const std::filesystem::path& file) {
  const std::string text = std::filesystem::exists(file) ? hullcheck::read_file(file) : "";
  for (std::string_view rest = text; !rest.empty();) {
    runs_.push_back(Json::parse(hull2d::take_line(rest), nullptr, false));
    if (!runs_.back().contains("targets"))
      throw std::runtime_error(
          fmt::format("{}:{}: this is no run; remove the line", file.native(), runs_.size()));
  }
}

void History::add(const Json& report) {
  runs_.push_back({{"ended", fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)))},
                   {"ok", report["ok"]},
                   {"seconds", report["seconds"]},
                   {"targets", report["targets"]}});
}

std::string History::text() const {
  std::string lines;
  for (const Json& run : runs_) lines += hullcheck::json_line(run);
  return lines;
}

Json History::totals() const {
  Json all = Json::object();
  for (const Json& run : runs_) {
    for (const Json& target : run["targets"]) {
      Json& total = all.emplace(target.value("name", ""), Json::object()).first.value();
      const bool has_grown = figure(target, "coverage") > figure(total, "coverage");
      total = {{"runs", figure(total, "runs") + 1},
               {"judged", figure(total, "judged") + figure(target, "judged")},
               {"executions", figure(total, "executions") + figure(target, "executions")},
               {"coverage", std::max(figure(total, "coverage"), figure(target, "coverage"))},
               {"runs_without_new_coverage",
                has_grown ? 0 : figure(total, "runs_without_new_coverage") + 1}};
    }
  }
  return all;
}

std::string History::plot() const {
  Curves coverage;
  Curves corpus;
  Curves executions;
  for (std::size_t run = 0; run < runs_.size(); ++run) {
    for (const Json& target : runs_[run]["targets"]) {
      const std::string name = target.value("name", "");
      coverage[name].emplace_back(run, figure(target, "coverage"));
      corpus[name].emplace_back(run, figure(target, "corpus"));
      auto& so_far = executions[name];
      so_far.emplace_back(
          run, (so_far.empty() ? 0 : so_far.back().second) + figure(target, "executions"));
    }
  }
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="930" height="245" font-family="sans-serif" font-size="12">)"
         R"(<rect width="930" height="245" fill="#fff"/>)" +
         panel(coverage, runs_.size(), "Coverage", 0) +
         panel(corpus, runs_.size(), "Inputs in the corpus", 310) +
         panel(executions, runs_.size(), "Executions so far", 620) + "</svg>\n";
}

}  // namespace hullfuzz
