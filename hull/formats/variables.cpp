#include "formats/variables.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/call_names.h"
#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

/// A key whose plain order is the natural order: each run of digits is padded to one length.
std::string natural_key(std::string_view name) {
  std::string key;
  for (std::size_t at = 0; at < name.size();) {
    std::size_t end = at;
    while (end < name.size() && is_digit(name[end])) ++end;
    if (end == at) {
      key += to_lower(name[at++]);
    } else {
      key.append(limits::name_bytes - (end - at), '0').append(name.substr(at, end - at));
      at = end;
    }
  }
  return key + '\0' + lowered(name);
}

/// x_{1} is x_1.
std::string without_braces(std::string_view name) {
  std::string plain(name);
  std::erase_if(plain, [](char c) { return c == '{' || c == '}'; });
  return plain;
}

bool is_one_of(std::string_view name, std::string_view words) {
  return words.find(' ' + lowered(name) + ' ') != std::string_view::npos;
}

}  // namespace

bool looks_like_a_product(std::string_view name) {
  return same_word(name, "xy") || same_word(name, "yx");
}

std::optional<std::size_t> geographic_axis(std::string_view name) {
  if (is_one_of(name, " lon lons lng long longitude longitudes easting ")) return 0;
  if (is_one_of(name, " lat lats latitude latitudes northing ")) return 1;
  return std::nullopt;
}

Names natural_axes(const std::vector<std::string>& mentioned) {
  if (mentioned.empty()) return {};
  const std::string& first = mentioned.front();
  const std::string& last = mentioned.back();
  if (geographic_axis(first) == 1U && geographic_axis(last))
    return {mentioned.size() == 2 ? last : "lon", first};
  if (geographic_axis(first) == 0U && geographic_axis(last))
    return {first, mentioned.size() == 2 ? last : "lat"};
  if (mentioned.size() == 2) {
    return natural_key(first) < natural_key(last) ? Names{first, last} : Names{last, first};
  }
  const auto neighbour = [&](int step) { return std::string{static_cast<char>(first[0] + step)}; };
  if (same_word(first, "y") || same_word(first, "b")) return {neighbour(-1), first};
  if (same_word(first, "x") || same_word(first, "a")) return {first, neighbour(1)};
  return {first, "y"};
}

Variables::Variables(const std::optional<Names>& given) {
  if (!given) return;
  seen_ = {given->x, given->y};
  fixed_swap_ = false;
}

std::size_t Variables::slot(const Source& source, std::string_view name, bool is_declared) {
  const bool is_after_digit = name.begin() != source.text().begin() &&
                              (is_digit(name.begin()[-1]) || name.begin()[-1] == '.');
  for (std::size_t i = 0; i < seen_.size(); ++i) {
    if (!same_word(seen_[i], name) &&
        !(name.ends_with('}') && same_word(seen_[i], without_braces(name))))
      continue;
    uses_.at(i).is_only_after_digits = uses_.at(i).is_only_after_digits && is_after_digit;
    return i;
  }
  const auto is_product = [&](const std::string& p, const std::string& q) {
    return same_word(name, p + q) || same_word(name, q + p);
  };
  if ((looks_like_a_product(name) && !is_declared) ||
      (seen_.size() == 2 && is_product(seen_[0], seen_[1]))) {
    source.fail(name, quoted_excerpt(name) +
                          " looks like a non-linear term; if it is a name, give it in --vars");
  }
  if (seen_.size() == 2) {
    source.fail(name, fmt::format("{} is a third variable after {} and {}; sets are planar, so use "
                                  "the same two names in all operands",
                                  quoted_excerpt(name), seen_[0], seen_[1]));
  }
  if (name.size() > limits::name_bytes) {
    source.fail(name, fmt::format("the name is over the limit of {} bytes", limits::name_bytes));
  }
  uses_.at(seen_.size()) = {source.place(name), is_after_digit};
  seen_.push_back(without_braces(name));
  return seen_.size() - 1;
}

void Variables::declare(const Source& source, std::string_view first, std::string_view second) {
  const std::size_t first_slot = slot(source, first, true);
  if (slot(source, second, true) == first_slot) source.fail(second, "the two names must differ");
  if (!fixed_swap_) fixed_swap_ = first_slot == 1;
}

bool Variables::has_room_for(std::string_view first, std::string_view second) const {
  return std::ranges::all_of(seen_, [&](const std::string& name) {
    return same_word(name, first) || same_word(name, second);
  });
}

bool Variables::give_slot(const Source& source, std::size_t axis, std::string_view token,
                          bool is_name) {
  if (is_name && slot(source, token) == axis) return true;
  if (seen_.size() > axis) {
    source.fail(token, fmt::format("the isl tuple uses {}, but no entry has that name",
                                   quoted_excerpt(seen_[axis])));
  }
  seen_.emplace_back("a fixed entry");
  return false;
}

void Variables::count_from_x0() {
  if (fixed_swap_ || seen_.size() != 1 || !has_room_for("x0", "x1")) return;
  fixed_swap_ = same_word(seen_[0], "x1");
  seen_.emplace_back(*fixed_swap_ ? "x0" : "x1");
}

bool Variables::has_a_numbered(char letter) const {
  return std::ranges::any_of(seen_, [&](const std::string& name) {
    return name.size() == 2 && to_lower(name[0]) == letter && is_digit(name[1]);
  });
}

bool Variables::is_order_in_doubt() const {
  if (fixed_swap_ || are_trusted_ || !swapped()) return false;
  const auto stem = [](const std::string& name) {
    return lowered(name.substr(0, name.find_first_of("0123456789₁₂")));
  };
  const Names axes = names();
  return std::max(axes.x.size(), axes.y.size()) > 1 && stem(axes.x) != stem(axes.y) &&
         !(axis_named(axes.x) == 0U && axis_named(axes.y) == 1U && !geographic_axis(axes.x));
}

void Variables::refuse_doubtful_names() const {
  for (std::size_t i = 0; i < seen_.size() && !fixed_swap_ && !are_trusted_; ++i) {
    const std::string& name = seen_[i];
    // u beside v, or f beside g, is a pair of variables.
    const bool has_partner = seen_.size() == 2 && name.size() == 1 && seen_[1 - i].size() == 1 &&
                             std::abs(to_lower(name[0]) - to_lower(seen_[1 - i][0])) == 1;
    const std::size_t digit = name.find_last_of("123456789");
    const auto doubt = [&](std::string_view cause) {
      throw InputError(fmt::format("{}: {} {}", uses_.at(i).place, quoted_excerpt(name), cause));
    };
    if (is_one_of(
            name,
            " pi π tau e eps epsilon sqrt2 int_max int_min dbl_max dbl_min flt_max long_max ") &&
        !has_partner) {
      doubt("may be a variable or a constant; write its value, or name both variables with --vars");
    } else if (uses_.at(i).is_only_after_digits &&
               is_one_of(name, " l ll u ul ull lu f d n k m ") && !has_partner) {
      doubt(
          "may be a variable or a suffix of the number; remove it, or name both variables with "
          "--vars");
    } else if (seen_.size() == 1 &&
               (digit != std::string::npos || name.ends_with("₁") || name.ends_with("₂"))) {
      doubt(
          "is the only name, and may be the first axis or the second; name both with --vars, as in "
          "--vars x0,x1");
    }
  }
}

bool Variables::resembles_exponent() const {
  return std::any_of(seen_.begin(), seen_.end(), [](const std::string& name) {
    return to_lower(name[0]) == 'e' && std::all_of(name.begin() + 1, name.end(), is_digit);
  });
}

bool Variables::swapped() const { return !seen_.empty() && names().x != seen_[0]; }

Names Variables::names() const {
  if (!fixed_swap_) return natural_axes(seen_);
  return *fixed_swap_ ? Names{seen_[1], seen_[0]} : Names{seen_[0], seen_[1]};
}

}  // namespace hull2d::formats
