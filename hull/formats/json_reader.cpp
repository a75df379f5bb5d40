#include "formats/json_reader.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "formats/numbers.h"
#include "formats/outlines.h"
#include "support/characters.h"
#include "support/json_sets.h"

namespace hull2d::formats {
namespace {

struct RequestForm {
  Operation operation;
  std::string_view name;
  std::size_t operands;  ///< 0 for any number.
  std::array<std::string_view, 2> keys{};
};

constexpr auto request_forms = std::to_array<RequestForm>({
    {Operation::hull, "hull", 0},
    {Operation::intersect, "intersect", 2},
    {Operation::sum, "sum", 2},
    {Operation::difference, "difference", 2},
    {Operation::convert, "convert", 1},
    {Operation::image, "image", 1, {"map"}},
    {Operation::preimage, "preimage", 1, {"map"}},
    {Operation::integer_hull, "integer-hull", 1},
    {Operation::compose, "compose", 2},
    {Operation::forget, "forget", 1, {"variable"}},
    {Operation::assume, "assume", 1, {"row", "relation"}},
    {Operation::assign, "assign", 1, {"variable", "form"}},
    {Operation::widen, "widen", 2},
    {Operation::widen_up_to, "widen-up-to", 2, {"thresholds"}},
    {Operation::widen_chain, "widen-chain", 0},
    {Operation::narrow, "narrow", 2},
    {Operation::includes, "includes", 2},
    {Operation::equal, "equal", 2},
    {Operation::is_empty, "is-empty", 1},
    {Operation::contains, "contains", 1, {"point"}},
    {Operation::maximize, "maximize", 1, {"objective"}},
    {Operation::minimize, "minimize", 1, {"objective"}},
    {Operation::area, "area", 1},
});

class JsonReader {
 public:
  JsonReader(const Source& source, bool is_for_a_hull)
      : source_(source), cursor_(source), numbers_(source), is_for_a_hull_(is_for_a_hull) {
    const std::string_view text = source_.text();
    source_.check_rows(text, static_cast<std::size_t>(std::count(text.begin(), text.end(), '[')));
  }

  Document document() {
    const std::string_view start = cursor_.here();
    // A request ignores every other key, so whether there is "operands" must be known first.
    const bool may_be_request = start.find("\"operands\"") != std::string_view::npos;
    const std::optional<std::string> operation =
        may_be_request ? operation_ahead(cursor_) : std::nullopt;
    document_.is_request = operation.has_value();
    if (operation.value_or("hull") != "hull")
      source_.doubt(
          start,
          R"(this may stand for its operands, or for the result of its "operation"; remove that key, or send it to hull2d batch)");
    if (document_.is_request) {
      cursor_.object(
          [&](const std::string& key, std::string_view place) { request_member(key, place); });
    } else {
      if (start.starts_with('[')) {
        source_.fail(start, R"(expected an object; wrap rows as {"inequalities": [...]})");
      }
      document_.operands.push_back(operand());
    }
    cursor_.finish();
    return std::move(document_);
  }

  Request whole_request() {
    const std::optional<std::string> operation = operation_ahead(cursor_);
    if (!operation) {
      cursor_.skip_value();
      source_.fail(source_.text(), R"(a request needs the key "operands")");
    }
    Request all = request(*operation);
    cursor_.finish();
    source_.refuse_if_in_doubt();
    return all;
  }

 private:
  Request request(const std::string& name) {
    const std::string_view start = cursor_.here();
    const auto* const form = std::ranges::find(request_forms, name, &RequestForm::name);
    if (form == request_forms.end()) {
      std::string names;
      for (const RequestForm& one : request_forms)
        names.append(names.empty() ? "" : ", ").append(one.name);
      source_.fail(start, "unknown operation " + quoted_excerpt(name) + "; choose from " + names);
    }
    Request result{.operation = form->operation};
    std::array<std::string_view, 2> missing = form->keys;
    cursor_.object([&](const std::string& key, std::string_view place) {
      if (key == "operands") {
        return cursor_.array([&] {
          is_for_a_hull_ = result.operation == Operation::hull;
          result.operands.push_back(set_or_request());
        });
      }
      auto* const wanted = std::ranges::find(missing, key);
      if (key.empty() || wanted == missing.end()) return request_member(key, place);
      *wanted = {};
      argument(key, place, result);
    });
    if (result.operation == Operation::widen_chain && result.operands.size() < 2)
      source_.fail(start, name + " takes two or more operands");
    if (form->operands != 0 && result.operands.size() != form->operands)
      source_.fail(start,
                   name + (form->operands == 1 ? " takes one operand" : " takes two operands"));
    for (const std::string_view key : missing) {
      if (!key.empty()) source_.fail(start, name + " needs the key \"" + std::string(key) + '"');
    }
    return result;
  }

  template <class Value>
  Value one_of(std::initializer_list<std::string_view> words, std::string_view place) {
    const auto* const found = std::ranges::find(words, cursor_.string());
    if (found == words.end())
      source_.fail(place, fmt::format("expected one of {}", fmt::join(words, ", ")));
    return static_cast<Value>(found - words.begin());
  }

  void argument(std::string_view key, std::string_view place, Request& request) {
    const auto add = [&](const auto& numbers) {
      request.argument.insert(request.argument.end(), numbers.begin(), numbers.end());
    };
    const auto add_row = [&] { add(tuple<3>("[a, b, c] for a·x + b·y and c")); };
    if (key == "variable") request.variable = one_of<Axis>({"x", "y"}, place);
    if (key == "relation") request.relation = one_of<Relation>({"<=", "<", "=", "!="}, place);
    if (key == "point" || key == "objective") add(tuple<2>(key == "point" ? "[x, y]" : "[a, b]"));
    if (key == "form") add(tuple<4>("[a, b, low, high]"));
    if (key == "row") add_row();
    if (key == "thresholds") cursor_.array(add_row);
    if (key != "map") return;
    cursor_.array([&] { add(tuple<3>("[a, b, c] for a·x + b·y + c")); });
    constexpr std::size_t in_two_lines = 6;
    if (request.argument.size() != in_two_lines)
      source_.fail(place, "a map has two lines, for the new x and the new y");
  }

  Request set_or_request() {
    const std::string_view start = cursor_.here();
    const std::optional<std::string> name = operation_ahead(cursor_);
    if (!name) return {operand()};
    Request inner = request(*name);
    if (inner.operation >= Operation::widen)
      source_.fail(
          start, "an operand is a set, or a request for one other than a widening or a narrowing");
    return inner;
  }

  /// Beside the operands, a request may carry whatever its sender keeps with it. Only a bare list
  /// of numbers looks like a misplaced part of a set.
  void request_member(const std::string& key, std::string_view place) {
    if (key == "operands") return cursor_.array([&] { document_.operands.push_back(operand()); });
    const std::string_view value = cursor_.here();
    const bool has_numbers = cursor_.skip_value();
    const std::string_view skipped(value.data(), cursor_.here().data());
    if (has_numbers && skipped.starts_with('[') && skipped.find('{') == std::string_view::npos)
      doubt_skipped(key, place);
  }

  void doubt_skipped(const std::string& key, std::string_view place) const {
    constexpr auto remarks = std::to_array<std::string_view>(
        {"id", "index", "name", "label", "note", "comment", "description", "version", "count",
         "meta", "metadata", "properties"});
    if (std::ranges::count(remarks, lowered(key)) > 0) return;
    source_.doubt(place, "the unknown key " + quoted_excerpt(key) +
                             " holds numbers, which may be a remark or a part of the set; remove "
                             "it, or move them into the set");
  }

  template <std::size_t size>
  std::array<Number, size> tuple(std::string_view shape) {
    return read_tuple<size>(source_, cursor_, shape,
                            [&](std::string_view piece) { return numbers_.number(piece); });
  }

  Description operand() {
    const std::string_view start = cursor_.here();
    document_.places.clear();
    std::optional<Rows> rows;
    Generators generators;
    bool has_generators = false;
    bool is_ring = false;
    cursor_.object([&](const std::string& key, std::string_view place) {
      if (key == "inequalities") {
        cursor_.array([&, &list = rows.emplace()] {
          document_.places.push_back(cursor_.here().data());
          const auto [a, b, c] = tuple<3>("[a, b, c] for a·x + b·y <= c");
          list.push_back(make_row(a, b, c));
        });
      } else if (key == "points" || key == "rays" || key == "ring") {
        if (has_generators && (key == "ring" || is_ring))
          source_.fail(place, "a ring goes with no other points or rays");
        is_ring = key == "ring";
        has_generators = true;
        cursor_.array([&] {
          if (key != "rays") document_.places.push_back(cursor_.here().data());
          const auto [x, y] = tuple<2>("[x, y]");
          if (key != "rays") return generators.points.push_back(make_point(x, y));
          generators.rays.push_back(make_ray(x, y));
        });
      } else if (skip_key_of_set(source_, cursor_, key, place) && key != "incidence") {
        doubt_skipped(key, place);  // Our own output has the incidence beside the rows.
      }
    });
    if (rows && has_generators) {
      source_.fail(start, "the operand has both inequalities and generators; keep one of the two");
    }
    if (is_ring && !is_for_a_hull_ && !is_convex_ring(generators.points))
      source_.doubt(start, std::string(not_convex));
    document_.is_ring = is_ring && !document_.is_request;
    if (rows) return std::move(*rows);
    if (has_generators) return generators;
    source_.fail(start,
                 R"(the operand has no known key; use "inequalities", or "points" and "rays", )"
                 R"(or a "type" that GeoJSON has)");
  }

  const Source& source_;
  JsonCursor cursor_;
  NumberReader numbers_;
  Document document_;
  bool is_for_a_hull_;
};

}  // namespace

Document read_json(const Source& source, bool is_for_a_hull) {
  return JsonReader(source, is_for_a_hull).document();
}

Request read_request(const Source& source) { return JsonReader(source, true).whole_request(); }

}  // namespace hull2d::formats
