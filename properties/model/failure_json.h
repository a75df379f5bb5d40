#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "model/failure.h"

namespace hullcheck {

using Json = nlohmann::ordered_json;

/// As a report has it: the property and the cause, and whatever else there is.
Json to_json(const Failure& failure);

/// With nothing rounded or left out, for the way from a child process to its parent.
Json to_exact_json(const Failure& failure);
Failure from_exact_json(const Json& json);
std::string exact_text(const oracle::Distance& distance);
oracle::Distance from_exact_text(const std::string& text);

/// On one line. Bytes that are not UTF-8 are replaced.
std::string json_line(const Json& json);

}  // namespace hullcheck
