// The options that say which cases are sent and how they are judged. The command line, the replay
// command, the probe and the `left out:` line all go by this table.
#pragma once

#include <functional>

#include "model/failure_json.h"
#include "options/settings.h"

namespace hullcheck {

enum class Topic : std::uint8_t {
  family,    ///< `--points` and `--polygons`
  polygons,  ///< How polygons are sent.
  wire,      ///< How operands are written.
  operations,
  nesting,
  terms,  ///< How an answer is judged.
  orientation,
  sets,  ///< Limits of any operand.
  size,
  coordinates,
  lists,  ///< Limits of a list of points.
};

/// A key of a report's `left_out`.
struct LeftOut {
  std::string key;
  std::string words;  ///< With `{}` for the value.
  /// Null if nothing is left out. Without this, it is the option's own value.
  std::function<Json(const Settings&)> value{};
};

struct CheckOption {
  Topic topic;
  std::string name;
  std::string value_name;  ///< Empty for a flag.
  std::string help;
  /// Throws for a bad value.
  std::function<void(Settings&, const std::string&)> set;
  /// Null unless it is set. A list has commas between its items when it is typed.
  std::function<Json(const Settings&)> value;
  bool may_be_repeated = false;
  std::vector<LeftOut> left_out{};
};

const std::vector<CheckOption>& check_options();

/// Those of these topics that are set, as they are typed.
std::vector<std::string> words_of(const Settings& settings, std::initializer_list<Topic> topics);

/// What these options keep from being checked. A run adds its `properties`, `corpus` and
/// `engines_other_than`.
Json left_out_by(const Settings& settings);
std::string left_out_line(const Json& left_out);

}  // namespace hullcheck
