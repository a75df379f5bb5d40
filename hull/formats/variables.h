#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/description.h"
#include "support/source.h"

namespace hull2d::formats {

/// Gathers the two variable names over all operands. Letter case does not tell names apart.
class Variables {
 public:
  /// `given` fixes the names and their order.
  explicit Variables(const std::optional<Names>& given);

  /// 0 for the first name that was seen, and 1 for the second. `name` is part of `source`.
  std::size_t slot(const Source& source, std::string_view name, bool is_declared = false);
  /// Takes the order that a file states for itself, unless one is fixed already.
  void declare(const Source& source, std::string_view first, std::string_view second);
  /// Whether a file could declare these two names, beside those seen so far.
  [[nodiscard]] bool has_room_for(std::string_view first, std::string_view second) const;
  /// Gives slot `axis` to the entry of a tuple that starts with `token`, and returns whether that
  /// is the axis's own name. The first entry may use the name of the second, as in `[2j, j]`.
  bool give_slot(const Source& source, std::size_t axis, std::string_view token, bool is_name);
  /// pplpy's names start at x0, even where only x1 is mentioned.
  void count_from_x0();
  /// Whether a name seen so far could be the tail of a number: e, e1, e2 and so on.
  [[nodiscard]] bool resembles_exponent() const;

  /// Whether slot 0 turned out to be the second axis.
  [[nodiscard]] bool swapped() const;
  [[nodiscard]] Names names() const;
  /// Whether there is a name such as x0 with this letter.
  [[nodiscard]] bool has_a_numbered(char letter) const;
  /// They are variables, and on their natural axes, since `hull2d` has written them.
  void trust_names() { are_trusted_ = true; }
  /// Throws `InputError` for a name that may be no variable, or that may be on the other axis.
  void refuse_doubtful_names() const;
  /// Whether the names came in another order than that of the axes, and have none of their own.
  [[nodiscard]] bool is_order_in_doubt() const;

 private:
  struct Use {
    std::string place;  ///< Of the first.
    bool is_only_after_digits = true;
  };

  std::vector<std::string> seen_;
  std::array<Use, 2> uses_;
  std::optional<bool> fixed_swap_;
  bool are_trusted_ = false;
};

/// Whether `name` is refused unless it is declared.
bool looks_like_a_product(std::string_view name);

/// 0 for a name of the longitude, and 1 for one of the latitude.
std::optional<std::size_t> geographic_axis(std::string_view name);

/// The axes that text mentioning just these one or two names is taken to have: two in natural
/// order (x2 before x10) or the longitude first, and one as the first axis unless it is y or B.
Names natural_axes(const std::vector<std::string>& mentioned);

}  // namespace hull2d::formats
