#include "options/table.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "families/promises.h"
#include "judge/bounds.h"
#include "judge/expressible.h"
#include "judge/templates.h"
#include "model/floating.h"
#include "model/reading.h"
#include "operations/list.h"
#include "options/sorts.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

using namespace options;

mpq_class not_negative(Text option, Text text) {
  const hull2d::Source source(option, text);
  mpq_class value = NumberReader(source).read(source.text());
  if (value < 0) source.fail(source.text(), "the number must not be negative");
  return value;
}

CheckOption tolerance(Text name, Text help, mpq_class Terms::*field, LeftOut left_out) {
  const auto value = [=](const Settings& all) {
    const bool is_none_given = field == &Terms::relative_tolerance && all.has_a_given_tolerance &&
                               !has_tolerance(all.terms);
    return unless_null(all.terms.*field > 0 || is_none_given,
                       short_text(nearest(Numbers::doubles, all.terms.*field)));
  };
  return {Topic::terms,
          name,
          "EPS",
          help,
          [=](Settings& all, Text text) {
            all.terms.*field = not_negative(name, text);
            all.has_a_given_tolerance = true;
          },
          value,
          false,
          {std::move(left_out)}};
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

CheckOption range() {
  const auto ends = [](std::string_view gap, bool shows_zero) {
    return [=](const Settings& all) {
      const Range given = all.promise.range.value_or(Range{});
      const std::string least =
          shows_zero || given.least > 0 ? short_text(given.least).append(gap) : "";
      return unless_null(all.promise.range.has_value(), least + short_text(given.most));
    };
  };
  return {.topic = Topic::coordinates,
          .name = "--range",
          .value_name = "[MIN:]MAX",
          .help = "Send only 0 and magnitudes in this range",
          .set = [](Settings& all, Text text) { all.promise.range = read_range(text); },
          .value = ends(":", false),
          .left_out = {{"magnitudes_outside", "magnitudes outside {}", ends(" to ", true)}}};
}

CheckOption thickness() {
  return {.topic = Topic::coordinates,
          .name = "--min-thickness",
          .value_name = "R",
          .help = "Send only sets that are at least R times as wide as long",
          .set =
              [](Settings& all, Text text) {
                all.promise.min_thickness =
                    nearest(Numbers::doubles, not_negative("--min-thickness", text));
              },
          .value =
              [](const Settings& all) {
                return unless_null(all.promise.min_thickness > 0,
                                   fmt::to_string(all.promise.min_thickness));
              },
          .left_out = {{"thickness_under", "sets that are under {} times as wide as long"}}};
}

Words<Numbers> machine_numbers() {
  return {{"double", Numbers::doubles}, {"float", Numbers::floats}, {"integer", Numbers::integer}};
}

/// It may come twice, as when the options from `probe` are added to a command.
CheckOption points() {
  return {.topic = Topic::family,
          .name = "--points",
          .value_name = listed(machine_numbers()),
          .help = "For a hull of points: send one list of such numbers, on a plain line",
          .set =
              [](Settings& all, Text text) {
                const std::optional<Range> given = all.promise.range;
                all.promise = Promise::of_points(chosen(machine_numbers(), text), all.promise);
                all.promise.range = given;
              },
          .value =
              [](const Settings& all) {
                return unless_null(all.promise.is_of_points(), name(all.promise.numbers));
              },
          .may_be_repeated = true};
}

CheckOption polygons_option() {
  return {.topic = Topic::family,
          .name = "--polygons",
          .value_name = listed(machine_numbers()),
          .help = "For a library of convex polygons: send operations on them, on plain lines",
          .set =
              [](Settings& all, Text text) {
                if (all.promise.is_of_points())
                  throw std::invalid_argument("it goes without --points");
                const std::optional<Range> given = all.promise.range;
                all.promise = Promise::of_polygons(chosen(machine_numbers(), text), all.promise);
                all.promise.range = given;
              },
          .value =
              [](const Settings& all) {
                return unless_null(all.promise.is_of_polygons(), name(all.promise.numbers));
              },
          .may_be_repeated = true};
}

/// The options are set in the order of the table, so `--polygons` comes first.
template <class Value>
auto of_polygons(Value PolygonLimits::*member) {
  return Overloaded{
      [member](Settings& all) -> Value& {
        if (!all.promise.is_of_polygons()) throw std::invalid_argument("it needs --polygons");
        return all.promise.polygons().*member;
      },
      [member](const Settings& all) {
        return (all.promise.is_of_polygons() ? all.promise.polygons() : PolygonLimits{}).*member;
      }};
}

CheckOption min_size() {
  const auto field = of_polygons(&PolygonLimits::min_size);
  return {.topic = Topic::coordinates,
          .name = "--min-size",
          .value_name = "D",
          .help = "Send only polygons that are at least D wide",
          .set =
              [=](Settings& all, Text text) {
                field(all) = nearest(Numbers::doubles, not_negative("--min-size", text));
              },
          .value =
              [=](const Settings& all) {
                return unless_null(field(all) > 0, fmt::to_string(field(all)));
              },
          .left_out = {{"width_under", "polygons that are under {} wide"}}};
}

/// `--points` and `--polygons` say as much.
CheckOption unless_of_points(CheckOption option) {
  for (LeftOut& one : option.left_out) one.value = option.value;
  option.value = [own = option.value](const Settings& all) {
    return !all.promise.is_of_sets() ? Json() : own(all);
  };
  return option;
}

Json operations_without_minimality(const Settings& all) {
  Json names;
  for (const Operation* const operation : operations_of(all.promise)) {
    if (all.promise.shape && !is_expressible_always(operation->signature.takes))
      names.push_back(operation->signature.name);
  }
  return names;
}

std::vector<CheckOption> all_options() {
  using enum Topic;
  const auto of_promise = [](auto member) {
    return [member](auto& all) -> auto& { return all.promise.*member; };
  };
  const auto of_terms = [](auto member) {
    return [member](auto& all) -> auto& { return all.terms.*member; };
  };
  const auto if_set = [](bool Promise::*member, const char* words) {
    return [=](const Settings& all) { return unless_null(all.promise.*member, words); };
  };
  Words<Numbers> numbers = machine_numbers();
  numbers.emplace_back("exact", Numbers::exact);
  Words<Kind> kinds;
  for (std::size_t i = 0; i < oracle::kind_count; ++i)
    kinds.emplace_back(oracle::name(static_cast<Kind>(i)), static_cast<Kind>(i));
  Words<std::string> names;
  for (Text name : operation_names()) names.emplace_back(name, name);
  return {
      points(),
      polygons_option(),
      choice<Shape>(Topic::polygons, "--shape", "A box is sent as x y width height angle",
                    of_polygons(&PolygonLimits::shape),
                    {{"ring", Shape::ring}, {"box", Shape::box}},
                    {{"polygons_other_than", "polygons that are no {}"}}),
      choice<Winding>(
          Topic::polygons, "--winding", "The way round of the operands; ccw unless given",
          of_polygons(&PolygonLimits::winding),
          {{"ccw", Winding::counter_clockwise}, {"cw", Winding::clockwise}, {"any", Winding::any}}),
      several(operations, "--operation", "The operations; unless given hull, or all for polygons",
              of_promise(&Promise::operations), names),
      count(nesting, "--depth",
            "Nest the operations up to N deep; 1 unless given, which is no nesting",
            of_promise(&Promise::depth), 1, {}),
      unless_of_points(choice<Send>(wire, "--send", "How operands are written; rows unless given",
                                    of_promise(&Promise::send),
                                    {{"rows", Send::rows}, {"points", Send::points}})),
      flag(sets, "--clean-operands", "Send only satisfiable, non-redundant operands",
           of_promise(&Promise::clean_operands),
           {{"operands", "{} operands",
             if_set(&Promise::clean_operands, "unsatisfiable or redundant")}}),
      count(wire, "--max-bits", "Send only numbers below 2^N", of_promise(&Promise::max_bits), 2,
            {{"bits_over", "numbers of over {} bits"}}),
      count(size, "--max-rows", "The most rows or points in an operand",
            of_promise(&Promise::max_rows), 1,
            {{"rows_over", "operands of over {} rows or points"}}),
      unless_of_points(choice(wire, "--numbers", "Send only numbers that this type holds",
                              of_promise(&Promise::numbers), numbers,
                              {{"numbers_other_than", "numbers other than {}s"}})),
      several(sets, "--kinds", "Send only operands of these kinds", of_promise(&Promise::kinds),
              kinds, {{"kinds_other_than", "kinds other than {}"}}),
      choice<Template>(
          operations, "--template",
          "Operands have this shape, and an answer is the least such set around the true result",
          of_promise(&Promise::shape),
          {{"box", Template::box}, {"zone", Template::zone}, {"octagon", Template::octagon}},
          {{"shapes_other_than", "operands that are no {}"},
           {"only_containment_of",
            "the minimality of {} where the shape cannot express the statement",
            operations_without_minimality}}),
      choice<Over>(operations, "--over", "The values of the variables; rationals unless given",
                   of_promise(&Promise::over),
                   {{"rationals", Over::rationals}, {"integers", Over::integers}},
                   {{"points_other_than", "points whose coordinates are no {}"}}),
      flag(terms, "--tight", "Over the integers, ask for the hull of the integer points",
           of_terms(&Terms::tight), {}),
      flag(terms, "--sound", "Take any superset, any upper bound and false for right",
           of_terms(&Terms::sound), {{"precision", "whether an answer is the best one"}}),
      tolerance("--tolerance",
                "Allow errors of this distance, times the largest coordinate if that is over 1",
                &Terms::tolerance, {"errors_up_to", "errors up to {} of the extent"}),
      tolerance("--relative-tolerance",
                "Allow errors of this distance, times the largest coordinate",
                &Terms::relative_tolerance,
                {"relative_errors_up_to", "errors up to {} of the largest coordinate"}),
      tolerance("--absolute-tolerance", "Allow errors of this distance", &Terms::absolute_tolerance,
                {"absolute_errors_up_to", "errors up to {}"}),
      flags<Allow>(terms, "--allow",
                   "A ring may list points on its edges, or a point twice; a flat set may be "
                   "answered as empty",
                   of_terms(&Terms::allow),
                   {{"collinear", &Allow::collinear, "spare_points", "on an edge"},
                    {"repeats", &Allow::repeats, "spare_points", "listed twice"},
                    {"flat-as-empty", &Allow::flat_as_empty, "answered_as_empty", "flat"}},
                   {{"spare_points", "points of an answer that are {}"},
                    {"answered_as_empty", "{} sets that are answered as empty"}}),
      flags<Require>(terms, "--require", "A ring must list each point that lies on its edges",
                     of_terms(&Terms::require), {{"collinear", &Require::collinear, "", ""}}, {}),
      choice<Orientation>(
          orientation, "--orientation", "The way round that a ring must go",
          of_terms(&Terms::orientation),
          {{"ccw", Orientation::counter_clockwise}, {"cw", Orientation::clockwise}}),
      range(),
      count(lists, "--min-points", "Send at least N different points",
            of_promise(&Promise::min_points), 1,
            {{"points_under", "lists of under {} different points"}}),
      count(lists, "--max-points", "Send at most N points", of_promise(&Promise::max_points), 1,
            {{"points_over", "lists of over {} points"}}),
      thickness(),
      min_size(),
      flags<Without>(coordinates, "--without", "Never send these", of_promise(&Promise::without),
                     {{"negative-zero", &Without::negative_zero, "cases_with", "-0"},
                      {"repeats", &Without::repeats, "cases_with", "a point twice"},
                      {"collinear", &Without::collinear, "cases_with", "three points on a line"},
                      {"touching", &Without::touching, "cases_with", "boundaries that touch"}},
                     {{"cases_with", "cases with {}"}}),
      flag(sets, "--unit-normals", "Send rows with normals of length 1",
           of_promise(&Promise::unit_normals),
           {{"normals", "normals of {}", if_set(&Promise::unit_normals, "other lengths than 1")}}),
  };
}

std::string plain(const Json& value, std::string_view gap) {
  if (!value.is_array()) return value.is_string() ? value.get<std::string>() : value.dump();
  std::vector<std::string> items;
  for (const Json& item : value) items.push_back(hull2d::printable(plain(item, gap)));
  return fmt::to_string(fmt::join(items, gap));
}

std::string corpus_phrase(const Json& cases) {
  constexpr std::size_t most_named = 5;
  if (!cases.is_array()) return "the corpus";
  if (cases.size() > most_named) return fmt::format("{} cases of the corpus", cases.size());
  return fmt::format("the corpus case{} {}", cases.size() == 1 ? "" : "s", plain(cases, ", "));
}

}  // namespace

const std::vector<CheckOption>& check_options() {
  static const std::vector<CheckOption> all = all_options();
  return all;
}

std::vector<std::string> words_of(const Settings& settings, std::initializer_list<Topic> topics) {
  std::vector<std::string> words;
  for (const CheckOption& option : check_options()) {
    const Json value = option.value(settings);
    if (value.is_null() || std::ranges::count(topics, option.topic) == 0) continue;
    words.push_back(option.name);
    if (!option.value_name.empty()) words.push_back(plain(value, ","));
  }
  return words;
}

Json left_out_by(const Settings& settings) {
  const Settings complete{.promise = promise_of(settings), .terms = terms_of(settings)};
  Json all = Json::object();
  for (const CheckOption& option : check_options()) {
    for (const LeftOut& one : option.left_out) {
      const Json value = (one.value ? one.value : option.value)(complete);
      if (!value.is_null()) all[one.key] = value;
    }
  }
  return all;
}

std::string left_out_line(const Json& left_out) {
  std::vector<std::string> all;
  const auto add = [&](const LeftOut& one) {
    if (left_out.contains(one.key))
      all.push_back(fmt::format(fmt::runtime(one.words), plain(left_out[one.key], ", ")));
  };
  add({"properties", "the check of {}"});
  for (const CheckOption& option : check_options()) std::ranges::for_each(option.left_out, add);
  add({"operations", "{}, which the candidate declines"});
  add({"engines_other_than", "engines other than the {} one"});
  if (left_out.contains("corpus")) all.push_back(corpus_phrase(left_out["corpus"]));
  return fmt::format("left out: {}", fmt::join(all, "; "));
}

}  // namespace hullcheck
