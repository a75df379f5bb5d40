// Sums of two products. As an expression, each would get and free memory for every part.
#pragma once

#include <gmpxx.h>

namespace oracle {

/// a·x + b·y.
mpz_class dot(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y);
int dot_sign(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y);

/// a·y - b·x.
mpz_class cross(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y);
int cross_sign(const mpz_class& a, const mpz_class& b, const mpz_class& x, const mpz_class& y);

}  // namespace oracle
