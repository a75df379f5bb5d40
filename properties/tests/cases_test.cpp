// Cases as data: their arguments are saved, shown and shrunk.
#include <gmock/gmock.h>

#include "engine/gate.h"
#include "laws/seeds.h"
#include "model/floating.h"
#include "model/reading.h"
#include "options/corpus.h"
#include "report/findings.h"
#include "rows/schedule.h"
#include "subjects/catalogue.h"
#include "subjects/examinee.h"

namespace hullcheck {
namespace {

using testing::HasSubstr;

TEST(Cases, ReadBackWithAllTheirArguments) {
  const Examinee library({.properties = property_names(true)});
  const NumberedRequest drawn = library.drawn(1);
  for (std::uint64_t index = 0; index < 40; ++index) {
    const Request request = drawn(index);
    const std::string text = case_json({"name", request}, Numbers::exact);
    const SavedCase back = read_saved_case({"case", text});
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
    EXPECT_THROW(read_saved_case({"case", text}), hull2d::InputError) << step;
  }
}

TEST(Numbers, AreRoundedOnceAtTiesAndAmongTheSubnormals) {
  const mpq_class least = mpq_class(1) >> 1074;
  const mpq_class hair = mpq_class(1) >> 2000;
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(least * 5 / 2)), 2 * least);
  EXPECT_EQ(nearest(Numbers::doubles, mpq_class(least * 5 / 2 + hair)), 3 * least);
  EXPECT_EQ(nearest(Numbers::floats, mpq_class(-16'777'217)), -16'777'216);
  EXPECT_EQ(nearest(Numbers::floats, mpq_class(-16'777'217 - hair)), -16'777'218);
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
  const Examinee subject({.who = OwnLibrary{.library = library}, .properties = {property}});
  hullcheck::Run run(subject, {});
  check_gate(run, {}, 1, {300});
  return run.finish().findings.at(0);
}

TEST(Arguments, AMapIsShrunkAndShown) {
  Library library = Library::real();
  library.image = hull2d::preimage;
  const Finding finding = first_finding("image", library);
  const Affine map = std::get<Affine>(finding.request.arguments.at("image").at(0).argument);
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
