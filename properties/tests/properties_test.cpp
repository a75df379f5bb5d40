// Each property holds for the library, and fails for a library with a fault of its sort. Each
// corpus case is a test of its own.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <hullcheck/generators.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <algorithm>

#include "laws/convert.h"
#include "laws/seeds.h"
#include "options/corpus.h"
#include "report/findings.h"
#include "rows/schedule.h"
#include "sabotage.h"
#include "subjects/catalogue.h"
#include "subjects/checker.h"
#include "subjects/examinee.h"

namespace hullcheck {

void PrintTo(const SavedCase& entry, std::ostream* out) {  // NOLINT(readability-identifier-naming)
  *out << entry.name;
}

namespace {

using Set = const Polyhedron&;

std::string identifier(std::string name) {
  std::ranges::replace_if(
      name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
}

class Property : public testing::TestWithParam<std::string> {
 protected:
  static Verdict check(const Library& library, const Input& input) {
    Observed observed;
    Request request{input.operands};
    expand_seed(request, input.seed, {GetParam()});
    return library_check({GetParam()}, {Engine::fast, Engine::paper}, library)(request, observed);
  }
};

INSTANTIATE_TEST_SUITE_P(Each, Property, testing::ValuesIn(property_names(true)),
                         [](const auto& test) { return identifier(test.param); });

TEST_P(Property, HoldsForTheLibrary) {
  const Library library = Library::real();
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 60;
  parameters.maxSize = 25;
  rc::detail::TestListenerAdapter silent;
  const rc::detail::TestResult result = rc::detail::checkTestable(
      [&] {
        if (const Verdict verdict = check(library, *gen::inputs())) RC_FAIL(verdict->cause());
      },
      rc::detail::TestMetadata(), parameters, silent);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << result;
}

TEST_P(Property, FailsForEachFaultOfItsSort) {
  const Schedule schedule(1);
  int faults = 0;
  for (const Sabotage& sabotage : sabotages()) {
    if (sabotage.property != GetParam()) continue;
    Library library = Library::real();
    sabotage.apply(library);
    Verdict verdict;
    for (std::uint64_t index = 0; index < 300 && !verdict; ++index) {
      const Generated generated = schedule.at(index);
      verdict = check(library, {generated.request.operands, generated.seed});
    }
    EXPECT_EQ(verdict.value_or(Failure{}).name(), GetParam()) << "fault " << faults;
    ++faults;
  }
  EXPECT_GT(faults, 0);
}

TEST(Properties, AnExceptionIsAFailure) {
  Library library = Library::real();
  library.hull = [](Set, Set, Engine) -> Polyhedron { throw std::logic_error("oops"); };
  Observed observed;
  const Verdict verdict =
      library_check({"containment"}, {Engine::fast}, library)(Request{{Rows{}, Rows{}}}, observed);
  EXPECT_EQ(verdict.value_or(Failure{}).name(), "crash");
}

TEST(Properties, TheSecondEngineIsJudgedToo) {
  Library library = Library::real();
  library.hull = [](Set p, Set q, Engine engine) {
    return engine == Engine::paper ? Polyhedron() : hull2d::hull(p, q);
  };
  Observed observed;
  const Request input{{Rows{{1, 0, 0}}, Rows{{1, 0, 1}}}};
  const Verdict verdict =
      library_check({"minimality"}, {Engine::fast, Engine::paper}, library)(input, observed);
  EXPECT_EQ(verdict.value_or(Failure{}).subject, "paper");
}

class Corpus : public testing::TestWithParam<SavedCase> {};

INSTANTIATE_TEST_SUITE_P(Each, Corpus, testing::ValuesIn(read_corpus(own_corpus())),
                         [](const auto& test) { return identifier(test.param.name); });

TEST_P(Corpus, GivesItsExpectedRowsAndMeetsEveryProperty) {
  const SavedCase& entry = GetParam();
  EXPECT_EQ(rows_of(entry.expected.value_or(oracle::Generators{})),
            Truth(entry.request).result.rows());
  Observed observed;
  Verdict verdict = check_expectation(entry);
  Request request = entry.request;
  expand_seed(request, entry.seed, property_names(true), rounded_by_library);
  if (!verdict) verdict = library_check(property_names(true))(request, observed);
  if (verdict) FAIL() << describe({request, *verdict});
}

}  // namespace
}  // namespace hullcheck
