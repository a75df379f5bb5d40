// Reads operands in any format.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "formats/columns.h"
#include "formats/text_reader.h"
#include "formats/typed_point.h"
#include "formats/variables.h"

namespace hull2d::formats {

enum class Format : std::uint8_t { text, json, ine, ext, csv, wkt, geojson };

/// Those that hold any set exactly.
inline constexpr std::array all_formats{Format::text, Format::json, Format::ine, Format::ext,
                                        Format::csv};

struct ReadOptions {
  std::optional<Format> format{};  ///< Told from the content if not given.
  std::optional<Names> names{};
  std::optional<char> decimal_mark{};
  bool closure = false;
  std::optional<Convention> convention{};
  /// Only the hull of the operands matters, so one that is not convex is read too.
  bool is_for_a_hull = false;
  bool is_for_an_intersection = false;
};

/// How an operand was written.
struct Origin {
  std::string file;
  std::vector<std::size_t> lines;  ///< Of its rows or points, as far as they have one.
  bool is_ring = false;
  bool is_bare = false;
  bool may_be_a_ring = false;  ///< Its points come in an order that may be meant so.
};

/// Collects the operands of one command, which share their variable names.
class OperandReader {
 public:
  explicit OperandReader(ReadOptions options = {})
      : options_(std::move(options)), variables_(options_.names) {}

  /// Reads one operand, or all those of a JSON request.
  void read(const Source& source);
  /// The next operand is a result, which is judged as it is written.
  void expect_a_result() { first_result_ = operands_.size(); }
  /// Reads `count` linear functions of the same variables, or the lines of a matrix. `finish`
  /// returns them.
  void read_functions(const Source& source, std::size_t count);
  /// Reads a point of the same variables. `finish` returns it.
  void read_point(const Source& source);
  [[nodiscard]] std::size_t operand_count() const { return operands_.size(); }

  struct Result {
    std::vector<Description> operands;
    std::vector<Linear> functions;
    Names names;
    std::vector<Note> notes;  ///< One for each cause.
    Origin last;
    std::optional<Point> point;
  };

  /// Only now is it known which name is which axis.
  Result finish() &&;

 private:
  struct StrictRows {
    std::size_t operand;
    std::string place;
    std::vector<std::size_t> indices;
  };

  void add(const Source& source, Written written);
  Written read_one(const Source& source, std::string_view text);
  Written read_as(Format format, const Source& source);
  void refuse_empty_strict_sets() const;
  void refuse_bare_coordinates() const;
  void align_geography();
  [[nodiscard]] std::optional<Point> point_on_the_axes() const;
  [[nodiscard]] bool needs_convex_shapes() const {
    return !options_.is_for_a_hull && operands_.size() < first_result_;
  }

  ReadOptions options_;
  Variables variables_;
  std::vector<Description> operands_;
  std::vector<std::size_t> from_text_;
  std::vector<Linear> functions_;
  bool functions_have_names_ = true;
  std::vector<StrictRows> strict_;
  std::vector<Note> notes_;
  Origin last_;
  std::optional<TypedPoint> point_;
  std::vector<std::size_t> geographic_;  ///< The operands whose x is a longitude.
  bool has_latitude_first_ = false;
  std::optional<std::string> first_bare_;  ///< The place of coordinates that have no names.
  std::size_t first_result_ = SIZE_MAX;
};

}  // namespace hull2d::formats
