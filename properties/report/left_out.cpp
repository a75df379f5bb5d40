// All that a run has not checked, for programs and for people.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "cases/expressions.h"
#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/templates.h"
#include "report/json.h"
#include "report/report.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

struct Phrase {
  std::string_view key;
  std::string_view words;  ///< With `{}` for the value.
};

constexpr auto phrases = std::to_array<Phrase>({
    {"properties", "the check of {}"},
    {"operands", "{} operands"},
    {"bits_over", "numbers of over {} bits"},
    {"rows_over", "operands of over {} rows or points"},
    {"numbers_other_than", "numbers other than {}s"},
    {"kinds_other_than", "kinds other than {}"},
    {"magnitudes_outside", "magnitudes outside {}"},
    {"points_under", "lists of under {} different points"},
    {"points_over", "lists of over {} points"},
    {"thickness_under", "sets that are under {} times as wide as long"},
    {"cases_with", "cases with {}"},
    {"normals", "normals of {}"},
    {"shapes_other_than", "operands that are no {}"},
    {"only_containment_of",
     "the minimality of {} under maps other than translations, where only containment is asked"},
    {"spare_points", "points of an answer that are {}"},
    {"answered_as_empty", "{} sets that are answered as empty"},
    {"relative_errors_up_to", "errors up to {} of the largest coordinate"},
    {"absolute_errors_up_to", "errors up to {}"},
    {"errors_up_to", "errors up to {} of the extent"},
    {"engines_other_than", "engines other than the {} one"},
});

std::string plain(const Json& value) {
  if (!value.is_array()) return value.is_string() ? value.get<std::string>() : value.dump();
  std::vector<std::string> items;
  for (const Json& item : value) items.push_back(hull2d::printable(plain(item)));
  return fmt::to_string(fmt::join(items, ", "));
}

std::string corpus_phrase(const Json& cases) {
  constexpr std::size_t most_named = 5;
  if (!cases.is_array()) return "the corpus";
  if (cases.size() > most_named) return fmt::format("{} cases of the corpus", cases.size());
  return fmt::format("the corpus case{} {}", cases.size() == 1 ? "" : "s", plain(cases));
}

}  // namespace

std::string shown_tolerance(const mpq_class& tolerance) {
  // A double that is meant as 1e-9 may be a little more, and a distance is rounded up.
  const mpq_class shaved = tolerance - (tolerance >> float_type(Numbers::floats).precision);
  return oracle::Distance{shaved * shaved}.decimal();
}

void note_left_out(Report& report, bool has_no_corpus) {
  const Promise& promise = report.promise;
  Json& json = report.left_out;
  if (!report.skipped.empty()) json["properties"] = report.skipped;
  if (promise.clean_operands) json["operands"] = "unsatisfiable or redundant";
  if (promise.max_bits) json["bits_over"] = *promise.max_bits;
  if (promise.max_rows) json["rows_over"] = *promise.max_rows;
  if (promise.numbers != Numbers::exact) json["numbers_other_than"] = name(promise.numbers);
  for (const Kind kind : promise.kinds) json["kinds_other_than"].push_back(oracle::name(kind));
  if (promise.range)
    json["magnitudes_outside"] =
        short_text(promise.range->least) + " to " + short_text(promise.range->most);
  if (promise.min_points > 1) json["points_under"] = promise.min_points;
  if (promise.max_points) json["points_over"] = *promise.max_points;
  if (promise.min_thickness > 0) json["thickness_under"] = fmt::to_string(promise.min_thickness);
  if (promise.without.negative_zero) json["cases_with"].push_back("-0");
  if (promise.without.repeats) json["cases_with"].push_back("a point twice");
  if (promise.without.collinear) json["cases_with"].push_back("three points on a line");
  if (promise.unit_normals) json["normals"] = "other lengths than 1";
  if (promise.shape) {
    json["shapes_other_than"] = name(*promise.shape);
    for (const Operation operation : operations_of(promise)) {
      if (signature(operation).argument == Argument::map)
        json["only_containment_of"].push_back(name(operation));
    }
  }
  const Terms& terms = report.terms;
  for (const auto& [key, tolerance] : {std::pair{"errors_up_to", terms.tolerance},
                                       {"relative_errors_up_to", terms.relative_tolerance},
                                       {"absolute_errors_up_to", terms.absolute_tolerance}}) {
    if (tolerance > 0) json[key] = shown_tolerance(tolerance);
  }
  if (terms.allow.collinear) json["spare_points"].push_back("on an edge");
  if (terms.allow.repeats) json["spare_points"].push_back("listed twice");
  if (terms.allow.flat_as_empty) json["answered_as_empty"] = "flat";
  if (has_no_corpus) json["corpus"] = "all";
  if (!report.outcome.skipped_cases.empty()) json["corpus"] = report.outcome.skipped_cases;
}

std::string left_out_line(const Json& left_out) {
  std::vector<std::string> all;
  for (const auto& [key, words] : phrases) {
    if (left_out.contains(key))
      all.push_back(fmt::format(fmt::runtime(words), plain(left_out[key])));
  }
  if (left_out.contains("corpus")) all.push_back(corpus_phrase(left_out["corpus"]));
  return fmt::format("left out: {}", fmt::join(all, "; "));
}

}  // namespace hullcheck
