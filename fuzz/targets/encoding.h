// Bytes as polyhedra. Stored fuzz inputs depend on this encoding, so it never changes.
//
// Rows follow each other until the bytes end; missing bytes are zeros. A row is a header byte and
// the numbers a, b and c. Bit 0 of the header tells the operand, and if bits 1 and 2 are both set,
// the opposite row comes too. A number starts with a tag t:
//
//   t < 224   the value 0, 1, -1, 2, -2, ... -7, by t mod 15
//   t < 240   ±(2^k + d), for a word limit k chosen by t mod 16 and a next byte n:
//             d = (n div 2) mod 5 - 2, and an odd n makes the number negative
//   else      a length byte, and as many bytes, the highest first; an odd t makes it negative
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "model/measures.h"

namespace hullfuzz {

using hullcheck::Input;

/// Any bytes are a pair. With `has_seed`, the first eight are the seed, the lowest first.
Input decode(std::string_view bytes, bool has_seed);

/// `decode` gives `input` back, if that is two lists of rows with numbers below 2^2040.
std::string encode(const Input& input, bool has_seed);

}  // namespace hullfuzz
