#include "cli/commands.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <hull2d/hull2d.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <iterator>
#include <stdexcept>
#include <utility>

#include "cli/explain.h"
#include "drawing/picture.h"
#include "formats/decimals.h"
#include "formats/write.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hull2d::cli {
namespace {

using formats::Format;

struct Operands {
  std::vector<Polyhedron> sets;
  std::vector<formats::Linear> functions;
  formats::Names names;
  std::optional<Point> point{};
};

std::vector<Polyhedron> build_all(std::vector<formats::Description> descriptions) {
  std::vector<Polyhedron> sets;
  sets.reserve(descriptions.size());
  for (formats::Description& description : descriptions) {
    sets.push_back(formats::build(std::exchange(description, {})));
  }
  return sets;
}

void expect_operands(std::size_t wanted, std::size_t given) {
  if (given == wanted) return;
  throw std::invalid_argument(fmt::format("this command takes {}, and got {}",
                                          wanted == 1 ? "one operand" : "two operands", given));
}

/// `count`, if not zero, is how many operands the command takes.
Operands operands_of(const Options& options, formats::OperandReader reader, std::size_t count = 0) {
  if (count != 0) expect_operands(count, reader.operand_count());
  formats::OperandReader::Result all = finish(std::move(reader), options.inputs);
  all.last = {};
  return {build_all(std::move(all.operands)), all.functions, all.names, all.point};
}

Operands operands_of(const Options& options, std::size_t count = 0) {
  return operands_of(options, read(options.inputs), count);
}

/// Without --to, the name of the output tells its format.
Format output_format(const Options& options) {
  if (options.format) return *options.format;
  const std::string ending = lowered(std::filesystem::path(options.output).extension().native());
  if (ending == ".json") return Format::json;
  if (ending == ".ine") return Format::ine;
  if (ending == ".ext") return Format::ext;
  if (ending == ".wkt") return Format::wkt;
  if (ending == ".geojson") return Format::geojson;
  if (ending == ".csv") return Format::csv;
  constexpr std::string_view foreign =
      " .svg .png .pdf .kml .gml .shp .gpkg .wkb .xml .xlsx .tsv .npy .mat .yaml .lp .mps ";
  if (!ending.empty() && foreign.find(' ' + ending + ' ') != std::string_view::npos)
    throw std::invalid_argument(
        fmt::format("no {} file is written; choose a format with --to", ending));
  return Format::text;
}

int write_set(const Options& options, const Operands& operands, const Polyhedron& result,
              const std::string& title) {
  OutputFiles files;
  const Format format = output_format(options);
  files.add(options.output,
            formats::write(result, {format, options.generators, operands.names,
                                    options.inputs.convention.value_or(formats::Convention::plain),
                                    options.digits, options.incidence}));
  if (options.svg) {
    const std::string label = fmt::format("{}: {}", title, to_string(result.kind()));
    drawing::Panel panel{"The " + title, {{label, result, drawing::result_style}}, {}};
    drawing::add_operands(panel, operands.sets);
    files.add(*options.svg, drawing::to_svg({&panel, 1}, operands.names));
  }
  files.commit();
  if ((format == Format::wkt || format == Format::geojson) && options.digits &&
      !options.inputs.is_quiet) {
    fmt::print(stderr, "hull2d: note: the {} is rounded to {} digits, and has no place to say so\n",
               format == Format::wkt ? "WKT" : "GeoJSON", *options.digits);
  }
  return 0;
}

/// Of the vertices among the points of all operands, counter-clockwise from the least.
int write_indices(const Options& options) {
  Generators all;
  for (formats::Description& operand :
       finish(read(options.inputs, Purpose::hull), options.inputs).operands) {
    Generators* const given = std::get_if<Generators>(&operand);
    if (given == nullptr || !given->rays.empty())
      throw std::invalid_argument("--indices is for points, and an operand has rows or rays");
    std::ranges::move(given->points, std::back_inserter(all.points));
  }
  const std::vector<std::size_t> indices = extreme_points(all.points);
  const Format format = output_format(options);
  if (format != Format::text && format != Format::json)
    throw std::invalid_argument("--indices are written as text or as JSON");
  write_file(options.output, format == Format::json
                                 ? fmt::format("{{\"indices\": [{}]}}\n", fmt::join(indices, ", "))
                                 : fmt::format("{}\n", fmt::join(indices, " ")));
  return 0;
}

int answer(bool holds) {
  write_file("-", holds ? "true\n" : "false\n");
  return holds ? 0 : 1;
}

std::string why_not_attained(const Maximum& best) {
  return best.status == Maximum::Status::empty ? "empty" : "unbounded";
}

}  // namespace

int run_hull(const Options& options) {
  if (options.indices) return write_indices(options);
  const Operands operands = operands_of(options, read(options.inputs, Purpose::hull));
  return write_set(options, operands, hull(operands.sets, options.engine), "hull");
}

int run_intersect(const Options& options) {
  const Operands operands = operands_of(options, read(options.inputs, Purpose::intersection));
  std::vector<Inequality> rows;
  for (const Polyhedron& set : operands.sets) {
    rows.insert(rows.end(), set.inequalities().begin(), set.inequalities().end());
  }
  return write_set(options, operands, Polyhedron(rows), "intersection");
}

int run_sum(const Options& options) {
  const Operands operands = operands_of(options);
  return write_set(options, operands, minkowski_sum(operands.sets), "sum");
}

int run_difference(const Options& options) {
  const Operands operands = operands_of(options, 2);
  return write_set(options, operands, minkowski_difference(operands.sets[0], operands.sets[1]),
                   "difference");
}

int run_integer_hull(const Options& options) {
  const Operands operands = operands_of(options, 1);
  return write_set(options, operands, integer_hull(operands.sets[0]), "integer hull");
}

int run_compose(const Options& options) {
  const Operands operands = operands_of(options, 2);
  return write_set(options, operands, compose(operands.sets[0], operands.sets[1]), "composition");
}

std::string area_json(const Polyhedron& set) {
  const std::optional<mpq_class> value = area(set);
  return value ? fmt::format(R"({{"value": "{}"}})", value->get_str())
               : R"({"status": "unbounded"})";
}

int run_area(const Options& options) {
  const Polyhedron set = operands_of(options, 1).sets[0];
  if (options.format == Format::json) {
    write_file("-", area_json(set) + '\n');
  } else if (const std::optional<mpq_class> value = area(set)) {
    write_file("-", (options.digits ? formats::rounded_decimal(*value, *options.digits)
                                    : value->get_str()) +
                        '\n');
  } else {
    write_file("-", "unbounded\n");
  }
  return 0;
}

int run_simplify(const Options& options) {
  const Operands operands = operands_of(options, 1);
  const Polyhedron& set = operands.sets[0];
  const Polyhedron result =
      (options.is_inward ? simplify_inward : simplify_outward)(set, options.max_rows);
  const auto is_bounded = [](const Polyhedron& p) { return p.generators().rays.empty(); };
  if (options.is_inward ? result.kind() == Kind::empty && set != result
                        : is_bounded(set) && !is_bounded(result)) {
    tell({"hull2d", fmt::format("no {} has so few rows, so the result is {}",
                                options.is_inward ? "other subset" : "bounded set",
                                options.is_inward ? "empty" : "unbounded")},
         options.inputs);
  }
  return write_set(options, operands, result, "simplified set");
}

int run_map(const Options& options) {
  formats::OperandReader reader = read(options.inputs);
  reader.read_functions(Source("--with", options.map), 2);
  const Operands operands = operands_of(options, std::move(reader), 1);
  const auto form = [&](std::size_t i) {
    const formats::Linear& f = operands.functions[i];
    return AffineForm{f.coefficients[0].to_mpq(), f.coefficients[1].to_mpq(), f.constant.to_mpq()};
  };
  const AffineMap map(form(0), form(1));
  if (options.is_preimage)
    return write_set(options, operands, preimage(operands.sets[0], map), "preimage");
  return write_set(options, operands, image(operands.sets[0], map), "image");
}

int run_widen(const Options& options) {
  formats::OperandReader reader = read(options.inputs);
  expect_operands(2, reader.operand_count());
  for (const Argument& argument : options.thresholds) read(argument, reader);
  formats::OperandReader::Result all = finish(std::move(reader), options.inputs);
  // Each row counts on its own, so they are taken as they are written.
  formats::Rows thresholds;
  for (; all.operands.size() > 2; all.operands.pop_back()) {
    const formats::Rows* const rows = std::get_if<formats::Rows>(&all.operands.back());
    if (rows == nullptr) throw std::invalid_argument("thresholds are rows, and not points or rays");
    thresholds.insert(thresholds.end(), rows->begin(), rows->end());
  }
  const Operands operands{build_all(std::move(all.operands)), {}, all.names};
  return write_set(options, operands, widen(operands.sets[0], operands.sets[1], thresholds),
                   "widening");
}

int run_round(const Options& options) {
  const Operands operands = operands_of(options, 1);
  return write_set(options, operands, round_outward(operands.sets[0], options.bits), "rounded set");
}

int run_convex_union(const Options& options) {
  const Operands operands = operands_of(options, 2);
  Point gap;
  if (is_union_convex(operands.sets[0], operands.sets[1], &gap)) return answer(true);
  write_file("-", fmt::format("false\npoint {} {}  # in the hull, and in neither operand\n",
                              gap.x.get_str(), gap.y.get_str()));
  return 1;
}

int run_includes(const Options& options) {
  const Operands operands = operands_of(options, 2);
  return answer(includes(operands.sets[0], operands.sets[1]));
}

int run_equal(const Options& options) {
  const Operands operands = operands_of(options, 2);
  return answer(operands.sets[0] == operands.sets[1]);
}

int run_contains(const Options& options) {
  formats::OperandReader reader = read(options.inputs);
  reader.read_point(Source("--point", options.point));
  const Operands operands = operands_of(options, std::move(reader), 1);
  return answer(contains(operands.sets[0], operands.point.value()));
}

std::string maximum_json(const Maximum& best) {
  if (best.status != Maximum::Status::attained)
    return fmt::format(R"({{"status": "{}"}})", why_not_attained(best));
  return fmt::format(R"({{"status": "attained", "value": "{}", "point": ["{}", "{}"]}})",
                     best.value.get_str(), best.point.x.get_str(), best.point.y.get_str());
}

namespace {

int write_optimum(const Options& options,
                  Maximum (*optimize)(const Polyhedron&, const mpq_class&, const mpq_class&)) {
  formats::OperandReader reader = read(options.inputs);
  reader.read_functions(Source("--objective", options.objective), 1);
  const Operands operands = operands_of(options, std::move(reader), 1);
  const formats::Linear& objective = operands.functions[0];
  const auto& [a, b] = objective.coefficients;
  Maximum best = optimize(operands.sets[0], a.to_mpq(), b.to_mpq());
  best.value += objective.constant.to_mpq();
  const std::string text =
      best.status != Maximum::Status::attained
          ? why_not_attained(best)
          : fmt::format("{} at {} = {}, {} = {}", best.value.get_str(), operands.names.x,
                        best.point.x.get_str(), operands.names.y, best.point.y.get_str());
  write_file("-", (options.format == Format::json ? maximum_json(best) : text) + '\n');
  return 0;
}

}  // namespace

int run_maximize(const Options& options) { return write_optimum(options, maximize); }
int run_minimize(const Options& options) { return write_optimum(options, minimize); }

int run_explain(const Options& options) {
  const Operands operands = operands_of(options, read(options.inputs, Purpose::hull), 2);
  const Explanation explanation(operands.sets[0], operands.sets[1], operands.names);
  OutputFiles files;
  files.add("-", explanation.text());
  if (options.svg) files.add(*options.svg, explanation.svg());
  files.commit();
  return 0;
}

}  // namespace hull2d::cli
