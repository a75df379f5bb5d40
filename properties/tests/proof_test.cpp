// Each claim about the paper's proof can fail, and so can each step of proving with Z3.
#include <gtest/gtest.h>

#include <algorithm>

#include "laws/convert.h"
#include "options/corpus.h"
#include "proof/cases.h"
#include "proof/solver.h"

namespace hullcheck::proof {
namespace {

/// A fault in a run of the algorithm, and the cases that must notice. The oracle's side stays
/// right.
struct Damage {
  std::vector<std::string_view> cases;
  void (*apply)(Facts&);
};

const std::vector<Damage> damages{
    {{"lemma-1", "lemma-2", "lemma-3", "half-plane", "facing-apart", "facing-coinciding",
      "point-by-four", "point-by-three", "ray", "segment", "bounded", "gap-over-pi", "gap-at-pi"},
     [](Facts& f) {
       for (Operand& e : f.operands) {
         for (Point& p : e.points) p = {p.x + 1000, p.y + 1001};
       }
     }},
    {{"lemma-4-over-pi", "lemma-4-at-pi"},
     [](Facts& f) {
       for (Operand& e : f.operands) e.rays.clear();
     }},
    {{"at-most-8-rays"}, [](Facts& f) { f.trace.joined.rays.resize(1); }},
    {{"translation"}, [](Facts& f) { f.trace.q = f.trace.joined.points; }},
    {{"triangle-pivot"},
     [](Facts& f) {
       f.trace.pivot = f.trace.q.front();
       f.trace.sorted.pop_back();
     }},
    {{"skipped-inner-loop"},
     [](Facts& f) {
       for (auto& edge : f.trace.edges) edge.row.c = 0;
     }},
    {{"nearest-on-edge"},
     [](Facts& f) {
       for (auto& edge : f.trace.edges) edge.fate = hull2d::paper::Edge::Fate::no_point_in_box;
     }},
    {{"cap-on-x", "cap-on-y", "nearest-vertex-at-pi"},
     [](Facts& f) {
       for (auto& edge : f.trace.edges) {
         if (edge.cap) edge.cap->c = edge.cap->c + 1;
       }
     }},
    {{"exit-38", "kept-by-first-end", "kept-by-second-end", "kept-by-m-2", "kept-by-inner-loop",
      "nearest-vertex-under-pi", "figure-3", "figure-4", "figure-5"},
     [](Facts& f) { f.result.clear(); }},
    {{"dropped"},
     [](Facts& f) {
       for (const auto& edge : f.trace.edges) f.result.push_back(to_oracle(edge.row));
     }},
    {{"exit-27"},
     [](Facts& f) {
       f.result.push_back({1, 0, 0});
     }},
    {{"contains-m-over-2", "contains-m-2"},
     [](Facts& f) {
       f.result.push_back({0, 0, -1});
     }},
    {{"non-redundancy"}, [](Facts& f) { f.result.push_back(f.result.at(0)); }},
    {{"output-is-sorted"}, [](Facts& f) { std::swap(f.result[0], f.result[1]); }},
    {{"inner-loop-is-linear"}, [](Facts& f) { f.trace.inner_steps = f.trace.sorted.size(); }},
    {{"comparisons-n-log-n"}, [](Facts& f) { f.trace.comparisons *= 20; }},
};

TEST(ProofCases, EachHoldsOnItsWitnessAndFailsOnADamagedRun) {
  const std::vector<SavedCase> corpus = read_corpus(own_corpus());
  const Library library = Library::real();
  ASSERT_LE(all_cases().size(), proof_case_slots);
  for (const Case& entry : all_cases()) {
    const auto witness = std::ranges::find(corpus, witness_name(entry), &SavedCase::name);
    ASSERT_NE(witness, corpus.end()) << entry.id;
    const Truth truth(witness->request);
    Observed observed;
    std::optional<Facts> facts = gather(Trial(truth, library, observed));
    if (!facts) FAIL() << entry.id;
    EXPECT_EQ(entry.judge(*facts), true) << entry.id;
    const auto damage = std::ranges::find_if(
        damages, [&](const Damage& one) { return std::ranges::count(one.cases, entry.id) == 1; });
    ASSERT_NE(damage, damages.end()) << entry.id;
    damage->apply(*facts);
    EXPECT_EQ(entry.judge(*facts), false) << entry.id;
  }
}

Outcome outcome(const std::string& hypotheses, const std::string& crucial,
                const std::string& conclusion) {
  return prove({"", "", "", "x y", hypotheses, crucial, conclusion});
}

TEST(Solver, ProvesOnlyWhatIsTrueNotVacuousAndInNeedOfItsHypothesis) {
  EXPECT_EQ(outcome("(> x 0)", "(> y 0)", "(> (* x y) 0)"), Outcome::proved);
  EXPECT_EQ(outcome("(> x 0)", "(>= y 0)", "(> (* x y) 0)"), Outcome::refuted);
  EXPECT_EQ(outcome("(> x 0)", "(< x 0)", "(> y 0)"), Outcome::vacuous);
  EXPECT_EQ(outcome("(> x 0)", "(> y 0)", "(> (* x x) 0)"), Outcome::insensitive);
}

TEST(Solver, GivingUpIsNoProof) { EXPECT_EQ(prove(theorems().front(), 1), Outcome::unknown); }

TEST(Solver, EachTheoremBearsOnACaseOfTheTable) {
  for (const Theorem& theorem : theorems()) {
    EXPECT_EQ(std::ranges::count(all_cases(), theorem.case_id, &Case::id), 1) << theorem.id;
  }
}

}  // namespace
}  // namespace hullcheck::proof
