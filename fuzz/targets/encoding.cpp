#include "targets/encoding.h"

#include <algorithm>
#include <array>

#include "judge/sets.h"
#include "model/affine.h"

namespace hullfuzz {
namespace {

using hullcheck::Row;
using hullcheck::Rows;

constexpr unsigned limit_tag = 224;
constexpr unsigned long_tag = 240;
constexpr unsigned with_opposite = 6;
constexpr std::array<unsigned, 16> limit_bits{15, 16, 20, 21, 31,  32,  41,  42,
                                              53, 62, 63, 64, 127, 128, 333, 1000};

unsigned take_byte(std::string_view& bytes) {
  if (bytes.empty()) return 0;
  const auto byte = static_cast<unsigned char>(bytes.front());
  bytes.remove_prefix(1);
  return byte;
}

mpz_class take_number(std::string_view& bytes) {
  const unsigned tag = take_byte(bytes);
  if (tag < limit_tag) {
    const int place = static_cast<int>(tag % 15);
    return place % 2 == 1 ? (place + 1) / 2 : -place / 2;
  }
  const unsigned next = take_byte(bytes);
  mpz_class magnitude;
  if (tag < long_tag) {
    magnitude = (mpz_class(1) << limit_bits.at(tag % 16)) + next / 2 % 5 - 2;
  } else {
    const std::size_t length = std::min<std::size_t>(next, bytes.size());
    mpz_import(magnitude.get_mpz_t(), length, 1, 1, 0, 0, bytes.data());
    bytes.remove_prefix(length);
  }
  return (tag < long_tag ? next : tag) % 2 == 1 ? mpz_class(-magnitude) : magnitude;
}

void put_byte(std::string& bytes, unsigned long value) { bytes += static_cast<char>(value); }

void put_number(std::string& bytes, const mpz_class& value) {
  const mpz_class magnitude = abs(value);
  const unsigned negative = value < 0 ? 1 : 0;
  if (magnitude <= 7) return put_byte(bytes, 2 * magnitude.get_ui() - (value > 0 ? 1 : 0));
  const std::size_t bits = mpz_sizeinbase(magnitude.get_mpz_t(), 2);
  for (unsigned i = 0; i < limit_bits.size(); ++i) {
    if (bits != limit_bits.at(i) && bits != limit_bits.at(i) + 1) continue;
    const mpz_class step = magnitude + 2 - (mpz_class(1) << limit_bits.at(i));
    if (step < 0 || step > 4) continue;
    put_byte(bytes, limit_tag + i);
    return put_byte(bytes, 2 * step.get_ui() + negative);
  }
  std::string digits((bits + 7) / 8, '\0');
  mpz_export(digits.data(), nullptr, 1, 1, 0, 0, magnitude.get_mpz_t());
  digits.resize(std::min<std::size_t>(digits.size(), 255));
  put_byte(bytes, long_tag + negative);
  put_byte(bytes, digits.size());
  bytes += digits;
}

}  // namespace

Input decode(std::string_view bytes, bool has_seed) {
  Input input{{Rows{}, Rows{}}, 0};
  for (unsigned shift = 0; has_seed && shift < 64; shift += 8) {
    input.seed |= std::uint64_t{take_byte(bytes)} << shift;
  }
  for (auto& operand : input.operands) std::get<Rows>(operand).reserve(bytes.size() / 4);
  while (!bytes.empty()) {
    const unsigned header = take_byte(bytes);
    Rows& rows = std::get<Rows>(input.operands[header & 1]);
    rows.push_back({take_number(bytes), take_number(bytes), take_number(bytes)});
    if ((header & with_opposite) == with_opposite) rows.push_back(hullcheck::opposite(rows.back()));
  }
  return input;
}

std::string encode(const Input& input, bool has_seed) {
  std::string bytes;
  for (unsigned shift = 0; has_seed && shift < 64; shift += 8) put_byte(bytes, input.seed >> shift);
  for (unsigned side = 0; side < 2; ++side) {
    for (const Row& row : hullcheck::rows_of(input.operands.at(side))) {
      put_byte(bytes, side);
      for (const mpz_class* value : {&row.a, &row.b, &row.c}) put_number(bytes, *value);
    }
  }
  return bytes;
}

}  // namespace hullfuzz
