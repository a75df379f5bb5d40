#include "products.h"

namespace oracle {
namespace {

/// p·q + sign·r·s, until the next call. A copy of it takes only the limbs that are in use.
const mpz_class& sum(const mpz_class& p, const mpz_class& q, int sign, const mpz_class& r,
                     const mpz_class& s) {
  thread_local mpz_class value;
  value = p * q;
  (sign == 1 ? mpz_addmul : mpz_submul)(value.get_mpz_t(), r.get_mpz_t(), s.get_mpz_t());
  return value;
}

/// Only products of opposite signs need computing.
int sum_sign(const mpz_class& p, const mpz_class& q, int sign, const mpz_class& r,
             const mpz_class& s) {
  const int first = sgn(p) * sgn(q);
  const int second = sign * sgn(r) * sgn(s);
  if (first == 0) return second;
  return first == -second ? sgn(sum(p, q, sign, r, s)) : first;
}

}  // namespace

mpz_class dot(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y) {
  return sum(a, x, 1, b, y);
}

int dot_sign(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y) {
  return sum_sign(a, x, 1, b, y);
}

mpz_class cross(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y) {
  return sum(a, y, -1, b, x);
}

int cross_sign(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y) {
  return sum_sign(a, y, -1, b, x);
}

}  // namespace oracle
