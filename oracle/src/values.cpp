// What the oracle's plain values need. It computes nothing of a set.
#include <oracle/description.h>
#include <oracle/distance.h>

#include <array>

namespace oracle {

std::string_view name(Kind kind) {
  constexpr std::array<std::string_view, kind_count> names{
      "empty",   "plane", "half-plane", "strip",      "line",      "ray",
      "segment", "point", "wedge",      "half-strip", "unbounded", "polygon"};
  return names.at(static_cast<std::size_t>(kind));
}

Distance Distance::divided_by(const mpq_class& length) const {
  return squared ? Distance{*squared / (length * length)} : *this;
}

std::string Distance::decimal() const {
  if (!squared) return "inf";
  if (*squared == 0) return "0";
  // The distance is digits·10^exponent.
  const auto length = [](const mpz_class& value) {
    return static_cast<long>(mpz_sizeinbase(value.get_mpz_t(), 10));
  };
  long exponent = (length(squared->get_num()) - length(squared->get_den())) / 2 - 8;
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 100, static_cast<unsigned long>(std::abs(exponent)));
  const mpq_class scaled = exponent < 0 ? mpq_class(*squared * power) : *squared / power;
  mpz_class digits = sqrt(mpz_class(scaled));
  if (digits * digits < scaled) ++digits;
  for (; digits >= 1'000'000 || digits % 10 == 0; ++exponent) digits = (digits + 9) / 10;

  std::string text = digits.get_str();
  const long before_point = std::ssize(text) + exponent;
  if (before_point < -3 || before_point > 15) {
    if (text.size() > 1) text.insert(1, ".");
    return text + 'e' + std::to_string(before_point - 1);
  }
  if (exponent >= 0) return text.append(static_cast<std::size_t>(exponent), '0');
  if (before_point > 0) return text.insert(static_cast<std::size_t>(before_point), ".");
  return std::string("0.").append(static_cast<std::size_t>(-before_point), '0') + text;
}

}  // namespace oracle
