// Between the oracle's types and the library's.
#pragma once

#include <hull2d/analysis.h>

#include <span>
#include <vector>

#include "formats/description.h"
#include "model/affine.h"

namespace hullcheck {

oracle::Point to_oracle(const hull2d::Point& point);
Row to_oracle(const hull2d::Inequality& row);
Rows to_oracle(std::span<const hull2d::Inequality> rows);
oracle::Generators to_oracle(const hull2d::Generators& generators);
Description from_written(const hull2d::formats::Description& description);
std::vector<Description> from_written(std::span<const hull2d::formats::Description> descriptions);

hull2d::formats::Rows to_library(const Rows& rows);
hull2d::AffineMap to_library(const Affine& map);
hull2d::formats::Description to_written(const Description& description);

}  // namespace hullcheck
