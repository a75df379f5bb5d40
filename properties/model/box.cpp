#include "model/box.h"

#include <mpfr.h>

namespace hullcheck {
namespace {

mpq_class value_at(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const mpq_class& degrees) {
  constexpr int half_turn = 180;
  constexpr mpfr_prec_t working_bits = 128;
  constexpr unsigned kept_bits = 66;
  const mpq_class half_turns = degrees / half_turn;
  const mpq_class reduced = half_turns - 2 * mpz_class(half_turns / 2);
  MPFR_DECL_INIT(value, working_bits);
  mpfr_const_pi(value, MPFR_RNDN);
  mpfr_mul_q(value, value, reduced.get_mpq_t(), MPFR_RNDN);
  function(value, value, MPFR_RNDN);
  mpfr_mul_2ui(value, value, kept_bits, MPFR_RNDN);
  mpz_class scaled;
  mpfr_get_z(scaled.get_mpz_t(), value, MPFR_RNDN);
  return mpq_class(scaled) >> kept_bits;
}

}  // namespace

Points corners_of(const Box& box) {
  const auto& [x, y, width, height, angle] = box;
  const mpq_class cos = value_at(mpfr_cos, angle);
  const mpq_class sin = value_at(mpfr_sin, angle);
  Points corners;
  for (const auto& [along, across] : {std::pair{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
    const mpq_class u = along * width / 2;
    const mpq_class v = across * height / 2;
    corners.push_back({x + u * cos - v * sin, y + u * sin + v * cos});
  }
  return corners;
}

}  // namespace hullcheck
