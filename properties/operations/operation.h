// All that the harness knows of one operation. Each has a file in each/.
#pragma once

#include <functional>

#include "families/random.h"
#include "judge/questions.h"
#include "model/ledger.h"
#include "model/program.h"

namespace hullcheck {

/// What one step is applied to. If its operation takes one set, `q` is `p`.
struct Applied {
  const Argument& argument;
  const oracle::Set& p;
  const oracle::Set& q;
};

/// The same, where a tolerance or a template leaves room.
struct Moved {
  const Argument& argument;
  const Bounds& p;
  const Bounds& q;
  const oracle::Set& true_q;
  Leeway move;
};

/// Asks the candidate for one more set. Nothing if there is none that could be built on.
using AskForSet = std::function<std::optional<Description>(const Request&)>;

/// `Right` also stands for requests that got no answer, which is for whoever asks to tell.
using ChainEnd = std::variant<Right, Failed, Undecided>;

/// Further requests that follow from a right answer.
using FollowUp =
    std::function<ChainEnd(const Request&, const Description& answer, const AskForSet&)>;

/// Of an operation that gives a set.
struct SetRule {
  oracle::Set (*truth)(const Applied&);
  /// Without it, more in each operand gives more in the result, and no move is magnified.
  Bounds (*bounds)(const Moved&) = nullptr;
  /// The largest number on the way to the result, if that may be larger than any coordinate.
  mpq_class (*largest_term)(const Applied&) = nullptr;
  bool takes_any_superset = false;
  /// If it is given, any set within `bounds` is right, however it is written. This names the
  /// larger.
  std::string_view name_of_most{};
  /// On hulls of integer points, if `truth` would keep some that the operation removes.
  oracle::Set (*truth_over_integers)(const Applied&) = nullptr;
  FollowUp (*follow_up)(const Promise&) = nullptr;
  /// What is worth a warning in a right answer of a domain with a template.
  std::optional<std::string> (*remark)(const Applied&, const oracle::Set& answer) = nullptr;
};

/// Of any other.
struct QuestionRule {
  /// The only right answer, but for the choice of a maximiser.
  Ruling (*truth)(const Applied&);
  /// The cause of a failure goes on from "NAME is answered with".
  Flaw (*flaw_in)(const Ruling&, const Question&);
  unsigned power = 1;  ///< Of the unit of length, in a number that it gives.
};

/// The last step of a request, with the sets that it takes and gives. A question gives `p`.
struct Asked : Applied {
  const Description& first_written;
  const oracle::Set& result;
  std::size_t operands = 0;
};

struct OwnSituation {
  std::string_view name;
  bool (*is_in)(const Asked&);
};

struct Part;
class Posing;

/// The operands that it is asked of.
enum class Takes : std::uint8_t { sets, sets_or_polygons, polygons, polygons_or_lists };

struct Operation {
  Signature signature;
  Takes takes = Takes::sets;
  std::string_view property{};          ///< What it has to meet beside the properties of a set.
  std::string_view further_property{};  ///< Its failures then name one of the two.
  std::variant<SetRule, QuestionRule> rule;
  /// What it asks of its operands.
  bool (*admits)(const Applied&) = nullptr;
  /// How its operands are drawn, unless as `Posing::usual` does.
  std::vector<Part> (*operands)(Posing&) = nullptr;
  /// Beside a result of each kind.
  std::vector<OwnSituation> situations{};
};

}  // namespace hullcheck
