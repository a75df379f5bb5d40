// Cases as data: their arguments are saved, shown and shrunk.
#include <gmock/gmock.h>

#include "cases/reading.h"
#include "generators/schedule.h"
#include "laws/seeds.h"
#include "report/findings.h"
#include "runner/gate.h"
#include "subjects/catalogue.h"

namespace hullcheck {
namespace {

using testing::HasSubstr;

TEST(Cases, ReadBackWithAllTheirArguments) {
  const Subject library{.properties = property_names(true)};
  const Schedule schedule(1);
  for (std::uint64_t index = 0; index < 40; ++index) {
    const Request request = request_for(library, schedule.at(index));
    const std::string text = case_json({"name", request}, Numbers::exact);
    const SavedCase back = read_case({"case", text});
    EXPECT_EQ(back.request.operands, request.operands);
    EXPECT_THAT(back.request.arguments, testing::Contains(testing::Key("image")));
    EXPECT_EQ(case_json({"name", back.request}, Numbers::exact), text);
  }
}

TEST(Cases, WithAStepThatCannotBeTakenAreRefused) {
  for (const std::string step :
       {R"({"operation": "image", "of": [0]})", R"({"operation": "hull", "of": [0]})",
        R"({"operation": "hull", "of": [0, 2]})", R"({"operation": "round", "of": [0], "bits": 0})",
        R"({"operation": "equal", "of": [0, 0]}, {"operation": "convert", "of": [2]})",
        R"({"operation": "divide"})", R"({"weight": 1})"}) {
    const std::string text =
        R"({"operands": [{"inequalities": []}], "arguments": {"chain": [)" + step + "]}}";
    EXPECT_THROW(read_case({"case", text}), hull2d::InputError) << step;
  }
}

TEST(Numbers, AreReadExactlyOrAsTheNearestOfTheirType) {
  const auto read = [](const std::string& text, Numbers numbers = Numbers::exact) {
    const hull2d::Source source("number", text);
    return NumberReader(source, numbers).read(source.text());
  };
  EXPECT_EQ(read("-2.50e2"), -250);
  EXPECT_EQ(read("+.5E-1/ -3"), mpq_class(-1, 60));
  EXPECT_EQ(read("010"), 10);
  EXPECT_EQ(read("0.1", Numbers::doubles), 0.1);
  EXPECT_EQ(read("0.1", Numbers::floats), double{0.1F});
  for (const char* bad : {"", "nan", "1/0", "0x10", "1e99999", "1e", "1.2.3"})
    EXPECT_THROW(read(bad), hull2d::InputError) << bad;
  EXPECT_THROW(read("1e39", Numbers::floats), hull2d::InputError);
}

Finding first_finding(const std::string& property, const Library& library) {
  hullcheck::Run run({.library = library, .properties = {property}}, {});
  check_gate(run, {}, 1, {300});
  return run.finish().findings.at(0);
}

TEST(Arguments, AMapIsShrunkAndShown) {
  Library library = Library::real();
  library.image = hull2d::preimage;
  const Finding finding = first_finding("image", library);
  const Affine map = finding.request.arguments.at("image").at(0).map.value_or(Affine{.tx = 9});
  EXPECT_LE(abs(map.xx) + abs(map.xy) + abs(map.yx) + abs(map.yy) + abs(map.tx) + abs(map.ty), 1);
  EXPECT_THAT(describe(finding), HasSubstr("v3 = image(v0) under ("));
}

TEST(Arguments, AChainIsShrunkToTheStepThatIsWrong) {
  Library library = Library::real();
  library.sum = [](const Polyhedron& p, const Polyhedron&) { return p; };
  const Finding finding = first_finding("chain", library);
  EXPECT_EQ(finding.request.arguments.at("chain").size(), 1U) << describe(finding);
  EXPECT_LE(weight(finding.request.operands), 3U);
}

}  // namespace
}  // namespace hullcheck
