// The properties by their names.
#pragma once

#include <string>
#include <vector>

#include "laws/properties.h"

namespace hullcheck {

/// Those that a candidate's hull answers to, or else those that the library does.
std::vector<std::string> property_names(bool with_library);

/// Of any operation.
std::vector<std::string> properties_of_candidates();
/// Those of them that the operations of the promise have.
std::vector<std::string> usual_properties(const Promise& promise);

struct Selection {
  std::vector<std::string> checked;
  /// `ring` applies only if a candidate answers with one, so it is listed only where that is
  /// likely.
  std::vector<std::string> listed;
  std::vector<std::string> skipped;
};

/// The `usual` properties, or `only` some, without the `skipped`. Throws `std::invalid_argument`
/// for a name that is not `known`, and if none is left.
Selection select_properties(const std::vector<std::string>& known,
                            const std::vector<std::string>& usual,
                            const std::vector<std::string>& only, Send send, const Terms& terms);

/// In the order of the `names`.
std::vector<SetProperty> set_properties_among(const std::vector<std::string>& names);
std::vector<LibraryProperty> library_properties_among(const std::vector<std::string>& names);

}  // namespace hullcheck
