#include "rows/mutation.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "families/promises.h"
#include "model/floating.h"
#include "real_data/arithmetic.h"
#include "real_data/float_moves.h"
#include "real_data/real_data.h"
#include "rows/moves.h"

namespace hullcheck {

namespace {

class Mutation {
 public:
  Mutation(const Lead& lead, Aim aim, const Promise& promise, Random& random)
      : request_(lead.request), focus_(lead.focus), aim_(aim), promise_(promise), random_(random) {}

  std::optional<Request> result() && {
    constexpr std::size_t seldom = 8;

    const bool has_points = promise_.send == Send::points;
    const bool is_exact =
        is_floating(promise_.numbers) ? random_.one_in(seldom) : !has_points || random_.one_in(3);
    const bool is_aimed = has_points && aim_ != Aim::any;
    if (is_exact && !is_aimed) {
      move_exactly();
    } else if (!(has_points ? move_in_floats<2>() : move_in_floats<3>())) {
      return std::nullopt;
    }
    if (promise_.unit_normals) scale_to_unit_normals(request_, promise_.numbers);
    return std::move(request_);
  }

 private:
  template <std::size_t size>
  using Items = std::vector<std::array<double, size>>;

  /// The geometric moves take a pair of lists of rows.
  void move_exactly() {
    Operands& operands = request_.operands;
    const std::size_t first = random_.below(operands.size());
    const std::array places{(first + 1) % operands.size(), first};
    Input pair;
    for (const std::size_t place : places) {
      const Generators* const set = std::get_if<Generators>(&operands[place]);
      pair.operands.push_back(set != nullptr ? rows_for(*set) : operands[place]);
    }
    apply(static_cast<Move>(random_.below(move_count)), pair, random_);
    for (std::size_t i = 0; i < places.size(); ++i) {
      Description& operand = operands[places.at(i)] = pair.operands[i];
      if (promise_.send == Send::points) operand = points_for(rows_of(operand), promise_);
      if (is_floating(promise_.numbers)) cut_to(promise_.numbers, operand);
    }
    request_.forms.clear();
  }

  /// Moves the points or rows of one operand, or those of all as one list.
  template <std::size_t size>
  bool move_in_floats() {
    const bool takes_all = random_.one_in(2);
    const std::size_t first = takes_all ? 0 : random_.below(request_.operands.size());
    const std::size_t end = takes_all ? request_.operands.size() : first + 1;
    Items<size> items;
    for (std::size_t operand = first; operand < end; ++operand) {
      for (std::size_t i = 0; i < written_size(request_.operands[operand]); ++i)
        items.push_back(item_at<size>({operand, i}));
    }
    if (items.empty() || !round_all(items)) return false;
    if constexpr (size == 2) {
      move_points(items, aim_, focus_, promise_.numbers, range(), random_);
    } else {
      move_rows(items, promise_.numbers, random_);
    }
    if (!round_all(items)) return false;
    std::span<const std::array<double, size>> rest = items;
    for (std::size_t operand = first; operand < end; ++operand) {
      const std::size_t count =
          operand + 1 == end ? rest.size()
                             : std::min(rest.size(), written_size(request_.operands[operand]));
      replace(operand, rest.first(count));
      rest = rest.subspan(count);
    }
    return true;
  }

  [[nodiscard]] Range range() const {
    const Numbers type = promise_.numbers == Numbers::floats ? Numbers::floats : Numbers::doubles;
    const Range usual = Promise::of_points(type).range.value_or(Range{});
    const Range given = promise_.range.value_or(usual);
    return {given.least > 0 ? given.least : std::min(usual.least, given.most), given.most};
  }

  template <std::size_t size>
  [[nodiscard]] std::array<double, size> item_at(Place place) const {
    std::array<double, size> item{};
    if constexpr (size == 2) {
      const auto& [x, y] =
          std::get<Generators>(request_.operands[place.operand]).points[place.item];
      item = {x.get_d(), y.get_d()};
    } else {
      std::ranges::transform(row_as_sent(request_, place, promise_.numbers), item.begin(),
                             [](const mpq_class& value) { return value.get_d(); });
    }
    const auto form = request_.forms.find(place);
    for (std::size_t i = 0; form != request_.forms.end() && i < size; ++i) {
      if (form->second.is_negative_zero[i]) item.at(i) = -0.0;
    }
    return item;
  }

  /// To the promised numbers. Returns whether all are finite.
  template <std::size_t size>
  bool round_all(Items<size>& items) const {
    const double least = promise_.range ? promise_.range->least : 0;
    for (auto& item : items) {
      for (double& value : item) {
        if (!std::isfinite(value)) return false;
        value = promise_.numbers == Numbers::integer ? std::round(value)
                                                     : in_type(promise_.numbers, value);
        if (std::fabs(value) < least) value *= 0;
      }
    }
    return true;
  }

  template <std::size_t size>
  void replace(std::size_t operand, std::span<const std::array<double, size>> items) {
    std::erase_if(request_.forms, [&](const auto& form) { return form.first.operand == operand; });
    if constexpr (size == 2) {
      Points& points = std::get<Generators>(request_.operands[operand]).points;
      points.clear();
      for (const auto& [x, y] : items) points.push_back({x, y});
    } else {
      request_.operands[operand] = Rows(items.size());
      for (std::size_t i = 0; i < items.size(); ++i)
        set_row(request_, {operand, i}, {items[i][0], items[i][1], items[i][2]});
    }
    if (!is_floating(promise_.numbers) || promise_.without.negative_zero) return;
    for (std::size_t i = 0; i < items.size(); ++i) {
      for (std::size_t k = 0; k < size; ++k) {
        if (items[i].at(k) == 0 && std::signbit(items[i].at(k)))
          request_.forms[{operand, i}].is_negative_zero.set(k);
      }
    }
  }

  Request request_;
  std::optional<Focus> focus_;
  Aim aim_;
  const Promise& promise_;
  Random& random_;
};

}  // namespace

std::optional<Request> with_a_move(const Lead& lead, Aim aim, const Promise& promise,
                                   Random& random) {
  return Mutation(lead, aim, promise, random).result();
}

}  // namespace hullcheck
