#include "cli/options.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/reading.h"
#include "cases/templates.h"

namespace hullcheck::cli {
namespace {

using Words = std::vector<std::string>;

mpq_class tolerance_in(const std::optional<std::string>& text, const std::string& option) {
  if (!text) return 0;
  const hull2d::Source source(option, *text);
  mpq_class value = NumberReader(source).read(source.text());
  if (value < 0) source.fail(source.text(), "a tolerance is not negative");
  return value;
}

void add(Words& words, const std::string& option, const auto& value) {
  words.insert(words.end(), {option, fmt::to_string(value)});
}

void add_flags(Words& words, const std::string& option,
               std::initializer_list<std::pair<const char*, bool>> flags) {
  Words set;
  for (const auto& [word, is_set] : flags) {
    if (is_set) set.emplace_back(word);
  }
  if (!set.empty()) add(words, option, fmt::join(set, ","));
}

}  // namespace

Terms terms_of(const Options& options) {
  return {.tolerance = tolerance_in(options.tolerance, "--tolerance"),
          .relative_tolerance = tolerance_in(options.relative_tolerance, "--relative-tolerance"),
          .absolute_tolerance = tolerance_in(options.absolute_tolerance, "--absolute-tolerance"),
          .allow = options.allow,
          .orientation = options.orientation,
          .best_of = options.promise.shape};
}

Promise promise_of(const Options& options) {
  Promise promise =
      options.points ? Promise::of_points(*options.points, options.promise) : options.promise;
  expect_sense(promise);
  return promise;
}

Range read_range(const std::string& text) {
  const hull2d::Source source("--range", text);
  const auto end = [&](std::string_view piece) {
    // A whole number that no double holds must not give way to a greater one.
    const mpq_class value = NumberReader(source).read(piece);
    const bool has_digits_only = piece.find_first_not_of("0123456789") == std::string_view::npos;
    return has_digits_only && bits_in(value.get_num()) <= GMP_NUMB_BITS
               ? value.get_d()
               : nearest(Numbers::doubles, value);
  };
  const std::size_t colon = source.text().find(':');
  if (colon == std::string_view::npos) return {0, end(source.text())};
  return {end(source.text().substr(0, colon)), end(source.text().substr(colon + 1))};
}

Words words_of_terms(const Options& options) {
  Words words;
  const Promise& promise = options.promise;
  if (options.points) add(words, "--points", name(*options.points));
  if (promise.send == Send::points) add(words, "--send", "points");
  if (promise.numbers != Numbers::exact) add(words, "--numbers", name(promise.numbers));
  if (promise_of(options).numbers == Numbers::integer && promise.max_bits)
    add(words, "--max-bits", *promise.max_bits);
  if (promise.shape) add(words, "--template", name(*promise.shape));
  if (options.tolerance) add(words, "--tolerance", *options.tolerance);
  if (options.relative_tolerance) add(words, "--relative-tolerance", *options.relative_tolerance);
  if (options.absolute_tolerance) add(words, "--absolute-tolerance", *options.absolute_tolerance);
  add_flags(words, "--allow",
            {{"collinear", options.allow.collinear},
             {"repeats", options.allow.repeats},
             {"flat-as-empty", options.allow.flat_as_empty}});
  if (options.orientation)
    add(words, "--orientation", options.orientation == Orientation::clockwise ? "cw" : "ccw");
  return words;
}

Words words_of_limits(const Promise& promise) {
  Words words;
  if (const std::optional<Range>& range = promise.range) {
    add(words, "--range",
        range->least == 0 ? short_text(range->most)
                          : short_text(range->least) + ':' + short_text(range->most));
  }
  if (promise.min_points > 1) add(words, "--min-points", promise.min_points);
  if (promise.max_points) add(words, "--max-points", *promise.max_points);
  if (promise.min_thickness > 0) add(words, "--min-thickness", promise.min_thickness);
  const auto [negative_zero, repeats, collinear] = promise.without;
  add_flags(words, "--without",
            {{"negative-zero", negative_zero}, {"repeats", repeats}, {"collinear", collinear}});
  return words;
}

}  // namespace hullcheck::cli
