// Each line of pasted.jsonl has a text, perhaps with an option of the command, and the set, the
// note or the error that it gives. "place" is the line and the column of that message.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <map>
#include <nlohmann/json.hpp>

#include "examples.h"

namespace hull2d::test {
namespace {

formats::ReadOptions options_for(const std::string& arguments) {
  using enum formats::Convention;
  const std::map<std::string, formats::Convention> conventions{{"plain", plain},
                                                               {"scipy", scipy},
                                                               {"qhull", scipy},
                                                               {"cdd", cdd},
                                                               {"homogeneous", homogeneous}};
  const std::string name = arguments.substr(0, arguments.find(' '));
  const std::string value = arguments.substr(arguments.find(' ') + 1);
  formats::ReadOptions options;
  options.is_for_a_hull = true;
  options.closure = name == "--closure";
  if (name == "--vars") options.names = formats::read_names(Source(name, value));
  if (name == "--convention") options.convention = conventions.at(value);
  return options;
}

struct Reading {
  std::optional<Polyhedron> set;
  std::string messages;
};

Reading reading_of(const nlohmann::json& entry) {
  try {
    formats::OperandReader reader(options_for(entry.value("arguments", "")));
    reader.read(Source("input", entry["text"]));
    const auto result = std::move(reader).finish();
    Reading reading{Polyhedron::empty(), ""};
    for (const auto& operand : result.operands)
      reading.set = hull(*reading.set, formats::build(operand));
    for (const Note& note : result.notes) reading.messages += note.place + ": " + note.cause + '\n';
    return reading;
  } catch (const InputError& error) {
    return {std::nullopt, error.what()};
  }
}

TEST(Texts, GiveTheirSetsNotesAndErrors) {
  std::ifstream lines(HULL2D_SOURCE_DIR "/hull/tests/pasted.jsonl");
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    const nlohmann::json entry = nlohmann::json::parse(line);
    SCOPED_TRACE(line);
    const auto [found, messages] = reading_of(entry);
    EXPECT_EQ(!found, entry.contains("error")) << messages;
    if (entry.contains("set")) {
      EXPECT_EQ(found, set(entry["set"] == "triangle" ? "x >= 0, y >= 0, 2x + 3y <= 12"
                                                      : entry.value("set", "")));
    }
    if (!entry.contains("note") && !entry.contains("error")) {
      EXPECT_EQ(messages, "");
      continue;
    }
    EXPECT_THAT(messages,
                testing::ContainsRegex("^input:" + entry.value("place", "[0-9]+:[0-9]+") + ": "));
    EXPECT_THAT(messages, testing::HasSubstr(entry.value("note", entry.value("error", ""))));
  }
  EXPECT_GT(count, 100);
}

}  // namespace
}  // namespace hull2d::test
