// The harness's codec: from text to numbers, sets and steps. Bad text throws `hull2d::InputError`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/program.h"
#include "model/reply.h"
#include "model/request.h"
#include "support/json_cursor.h"

namespace hullcheck {

/// Reads the numbers of one source: whole ones, decimals, and quotients of two.
class NumberReader {
 public:
  /// In a floating-point type, each stands for the nearest number of that type.
  explicit NumberReader(const hull2d::Source& source, Numbers numbers = Numbers::exact)
      : source_(source), numbers_(numbers) {}

  /// `piece` is a part of the source's text.
  mpq_class read(std::string_view piece);

  /// The first number that was written more exactly than the type holds, and so was rounded.
  [[nodiscard]] const std::optional<std::string>& first_rounded() const { return first_rounded_; }

 private:
  mpq_class decimal(std::string_view text, std::string_view piece);

  const hull2d::Source& source_;
  Numbers numbers_;
  std::size_t exponent_total_ = 0;
  std::optional<std::string> first_rounded_;
};

/// Whether `piece` is a zero with a minus sign.
bool is_negative_zero(std::string_view piece);

/// A JSON object that stands for a set, or for an answer.
struct WrittenSet {
  Description set;
  std::map<std::size_t, FloatForm> forms;  ///< By `Place::item`.
  bool is_ring = false;
  std::optional<std::string> kind;
  std::optional<std::string> unsupported;
};

/// Reads the parts of one JSON text in turn.
class JsonReader {
 public:
  explicit JsonReader(const hull2d::Source& source, Numbers type = Numbers::exact)
      : cursor(source), numbers(source, type), source_(source) {}

  WrittenSet set();
  /// An array of sets.
  Request operands();
  /// An object with "operands", which may be requests themselves. Other keys are skipped.
  Request request(const Signatures& known);
  /// The answer to an operation that `gives` this, unless that is declined.
  Reply reply(Gives gives);
  /// The steps of each property, for a case with so many operands.
  decltype(Request::arguments) arguments(std::size_t operands, const Signatures& known);
  /// `what` it is, for the error.
  std::uint64_t whole_number(std::string_view what);

  hull2d::JsonCursor cursor;
  NumberReader numbers;

 private:
  template <std::size_t size>
  std::array<mpq_class, size> tuple(std::string_view shape, FloatForm* form = nullptr);
  Reply ruling(Gives gives);
  Affine map();
  Step step(const Signatures& known);
  std::optional<Argument> argument(std::string_view key);
  void read_part(std::string_view key, Argument& whole_argument);
  Row whole();
  template <class Value, std::size_t count>
  Value one_of(const std::array<std::string_view, count>& names);
  Description operand(Request& request, std::size_t number);
  Program program(const Signatures& known, Request& request, std::size_t first_operand);

  const hull2d::Source& source_;
};

}  // namespace hullcheck
