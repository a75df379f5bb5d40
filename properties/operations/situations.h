// The situations that several operations have.
#pragma once

#include "operations/operation.h"

namespace hullcheck {

bool are_both_filled(const Asked& asked);

/// Whether `inner` sticks out of `outer`, by no more than a millionth of its size or than a unit.
bool sticks_out_by_a_hair(const oracle::Set& inner, const oracle::Set& outer);
bool sticks_out_by_a_ray(const oracle::Set& inner, const oracle::Set& outer);

/// Of the map.
int rank_of(const Asked& asked);

extern const OwnSituation same_sets, first_empty, second_empty, both_empty, dimension_grows,
    second_out_by_a_hair, second_out_by_a_ray, touching_from_inside, by_a_translation,
    by_a_reflection, by_a_constant_map;

}  // namespace hullcheck
