#include "proof/solver.h"

#include <fmt/format.h>

#include <array>
#include <stdexcept>

#include "process/child.h"
#include "support/characters.h"

namespace hullcheck::proof {
namespace {

constexpr std::string_view definitions = R"(
(define-fun cross ((a Real) (b Real) (c Real) (d Real)) Real (- (* a d) (* b c)))
(define-fun dot ((a Real) (b Real) (x Real) (y Real)) Real (+ (* a x) (* b y)))
(define-fun size ((x Real)) Real (ite (< x 0) (- x) x))
(define-fun sgn ((x Real)) Real (ite (< x 0) (- 1.0) (ite (> x 0) 1.0 0.0)))
(define-fun in-box ((s Real) (x Real) (y Real)) Bool (and (< (- s) x s) (< (- s) y s)))
(define-fun lower ((a Real) (b Real)) Bool (or (< b 0) (and (= b 0) (< a 0))))
(define-fun before ((a Real) (b Real) (c Real) (d Real)) Bool
  (ite (= (lower a b) (lower c d)) (> (cross a b c d) 0) (lower c d)))
)";

/// Without /proc, the loader needs LD_ORIGIN_PATH to find the libraries beside the program.
std::string satisfiable(const Theorem& theorem, const std::string& formula, unsigned effort) {
  std::string script(definitions);
  for (std::string_view rest = theorem.variables; !hull2d::trimmed(rest).empty();) {
    script += fmt::format("(declare-const {} Real)", hull2d::take_word(rest));
  }
  script += fmt::format("(assert (and {} {}))", theorem.hypotheses, formula);
  const std::string program = own_path().replace_filename("hullcheck-z3");
  const ProcessResult result = execute({"sh", "-c", R"(LD_ORIGIN_PATH=${0%/*} exec "$0" "$@")",
                                        program, std::to_string(effort), script});
  if (!result.succeeded())
    throw std::runtime_error(fmt::format("{} has failed: {}", program, result.errors));
  return result.output;
}

}  // namespace

std::string_view name(Outcome outcome) {
  constexpr std::array<std::string_view, 5> names{"proved", "refuted", "vacuous", "insensitive",
                                                  "unknown"};
  return names.at(static_cast<std::size_t>(outcome));
}

Outcome prove(const Theorem& theorem, unsigned effort) {
  struct Question {
    std::string formula;
    std::string_view wanted;
    Outcome otherwise;
  };
  const std::string denial = fmt::format("(not {})", theorem.conclusion);
  for (const auto& [formula, wanted, otherwise] :
       {Question{theorem.crucial + ' ' + denial, "unsat", Outcome::refuted},
        Question{theorem.crucial, "sat", Outcome::vacuous},
        Question{denial, "sat", Outcome::insensitive}}) {
    const std::string answer = satisfiable(theorem, formula, effort);
    if (answer != wanted) return answer == "unknown" ? Outcome::unknown : otherwise;
  }
  return Outcome::proved;
}

}  // namespace hullcheck::proof
