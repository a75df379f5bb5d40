// The harness's codec: from numbers, sets and steps to text. `reading.h` goes the other way.
#pragma once

#include <string>
#include <vector>

#include "model/request.h"

namespace hullcheck {

/// How numbers are written.
struct Notation {
  /// For a floating-point type, each is the shortest decimal that reads back as the nearest double,
  /// so that a float reads rightly as either type. Otherwise it is an exact fraction.
  Numbers numbers = Numbers::exact;
  /// Keeps to fractions, though zeros have their signs and rows their scale as in that type.
  bool has_fractions = false;
};

std::string shown(const mpq_class& value, Notation notation = {});
/// Such as `(1, 1/2)`.
std::string shown(const Point& point, Notation notation = {});
std::string shown(const Ray& ray);
/// In the text format of `hull2d`, on one line.
std::string shown(const Description& set, Notation notation = {});
/// Such as `image(v0) under (y, x)`.
std::string shown(const Step& step);

/// Such as `contains(sum(operand 1, operand 2)) at (0, 1)`.
std::string shown_call(const Request& request, Notation notation);
/// The same for the step that gives the value with this number.
std::string shown_part(const Request& request, std::size_t value, Notation notation);
/// As a plain line, and as one of JSON.
std::string ruling_words(const Ruling& ruling, Notation notation);
std::string ruling_json(const Ruling& ruling, Notation notation);

/// One operand, with its points as a list that most languages can read: `[[0, 0], [1.5, -0.0]]`.
std::string pasteable(const Request& request, std::size_t operand, Notation notation);

/// The numbers of each row or point of an operand, as they are sent.
std::vector<std::vector<std::string>> spelled(const Request& request, std::size_t operand,
                                              Notation notation);

/// A set as a JSON object, with a `kind` if that is not empty.
std::string set_json(const Description& set, Notation notation = {}, std::string_view kind = {});
std::string ring_json(const Points& points, Notation notation);
/// The operands as a JSON array, which may hold requests.
std::string operands_json(const Request& request, Notation notation = {});
/// What is between the braces of the request: perhaps its operation, its operands, perhaps an
/// argument.
std::string request_members(const Request& request, Notation notation = {});
/// Its operands if it is for their hull, and else the whole request.
std::string earlier_json(const Request& request, Notation notation = {});
/// The arguments as a JSON object.
std::string arguments_json(const Request& request);
std::string json_string(std::string_view text);

}  // namespace hullcheck
