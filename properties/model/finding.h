#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "model/failure.h"

namespace hullcheck {

/// Words such as `hull=ray`, `operand=line`, `wide` and `large`, by which a report groups failures.
/// The first is the most telling: the signature of a crash, or else the kind of the true result.
using Tags = std::vector<std::string>;

/// A failure, with what shows it. One of the run as a whole has no operands.
struct Finding {
  Request request;
  Failure failure;
  std::vector<Request> before{};  ///< What the same process must get first.
  std::string tag{};              ///< What the failures that count as this one have in common.
  std::uint64_t count = 1;
  std::string case_name{};           ///< If it came from a corpus.
  bool is_cut_short = false;         ///< Reduction ran out of time.
  std::vector<std::string> hints{};  ///< Options that may have been forgotten.
  std::string replay{};              ///< A shell command that shows it again.
  std::optional<std::filesystem::path> saved{};

  [[nodiscard]] std::vector<Request> requests() const {
    std::vector<Request> all = before;
    all.push_back(request);
    return all;
  }
};

/// Has some requests judged in turn by one process, and gives the verdict on the last.
using Attempt = std::function<Verdict(const std::vector<Request>&)>;

}  // namespace hullcheck
