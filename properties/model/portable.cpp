#include "model/portable.h"

#include <mpfr.h>

#include <limits>

namespace hullcheck::portable {
namespace {

constexpr mpfr_prec_t bits_of_a_double = std::numeric_limits<double>::digits;

double value_of(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), double argument) {
  MPFR_DECL_INIT(value, bits_of_a_double);
  mpfr_set_d(value, argument, MPFR_RNDN);
  function(value, value, MPFR_RNDN);
  return mpfr_get_d(value, MPFR_RNDN);
}

}  // namespace

double sin(double angle) { return value_of(mpfr_sin, angle); }
double cos(double angle) { return value_of(mpfr_cos, angle); }
double log10(double value) { return value_of(mpfr_log10, value); }

double hypot(double x, double y) {
  MPFR_DECL_INIT(one, bits_of_a_double);
  MPFR_DECL_INIT(other, bits_of_a_double);
  mpfr_set_d(one, x, MPFR_RNDN);
  mpfr_set_d(other, y, MPFR_RNDN);
  mpfr_hypot(one, one, other, MPFR_RNDN);
  return mpfr_get_d(one, MPFR_RNDN);
}

}  // namespace hullcheck::portable
