#include "formats/json_reader.h"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/numbers.h"
#include "support/characters.h"
#include "support/json_sets.h"

namespace hull2d::formats {
namespace {

class JsonReader {
 public:
  explicit JsonReader(const Source& source) : source_(source), cursor_(source), numbers_(source) {}

  Document document() {
    const std::string_view text = source_.text();
    source_.check_rows(text, static_cast<std::size_t>(std::count(text.begin(), text.end(), '[')));
    const std::string_view start = cursor_.here();
    // A request ignores every other key, so whether there is "operands" must be known first.
    if (text.find("\"operands\"") != std::string_view::npos) {
      JsonCursor scout(source_);
      scout.object([&](const std::string& key, std::string_view) {
        document_.is_request = document_.is_request || key == "operands";
        scout.skip_value();
      });
    }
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

 private:
  /// Beside the operands, a request may carry whatever its sender keeps with it. Only a bare list
  /// of numbers looks like a misplaced part of a set.
  void request_member(const std::string& key, std::string_view place) {
    if (key == "operands") return cursor_.array([&] { document_.operands.push_back(operand()); });
    const std::string_view value = cursor_.here();
    const bool has_numbers = cursor_.skip_value();
    const std::string_view skipped(value.data(), cursor_.here().data());
    if (has_numbers && skipped.starts_with('[') && skipped.find('{') == std::string_view::npos)
      note_skipped(key, place);
  }

  void note_skipped(const std::string& key, std::string_view place) const {
    source_.note(place,
                 "the unknown key " + quoted_excerpt(key) +
                     " holds numbers, and is ignored; remove it, or move what belongs to the set");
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
        note_skipped(key, place);  // Our own output has the incidence beside the rows.
      }
    });
    if (rows && has_generators) {
      source_.fail(start, "the operand has both inequalities and generators; keep one of the two");
    }
    document_.is_ring = is_ring && !document_.is_request;
    if (rows) return std::move(*rows);
    if (has_generators) return generators;
    source_.fail(start,
                 R"(the operand has no known key; use "inequalities", or "points" and "rays")");
  }

  const Source& source_;
  JsonCursor cursor_;
  NumberReader numbers_;
  Document document_;
};

}  // namespace

Document read_json(const Source& source) { return JsonReader(source).document(); }

Document read_request(const Source& source) {
  constexpr std::string_view cause = R"(a request needs the key "operands")";
  if (source.text().find("\"operands\"") == std::string_view::npos) {
    JsonCursor(source).skip_value();
    source.fail(source.text(), cause);
  }
  Document document = read_json(source);
  if (!document.is_request) source.fail(source.text(), cause);
  return document;
}

}  // namespace hull2d::formats
