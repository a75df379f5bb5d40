#include "model/saved_case.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "model/failure_json.h"
#include "model/floating.h"
#include "model/reading.h"
#include "model/writing.h"

namespace hullcheck {

bool SavedFailure::covers(const Failure& failure) const {
  std::set<std::string> recorded(also_broken.begin(), also_broken.end());
  recorded.insert(name);
  const bool is_that_one = failure.broken().contains(name) || failure_named(name).is<Flaky>();
  return is_that_one && std::ranges::includes(recorded, failure.broken());
}

SavedCase read_case(const hull2d::Source& source, const Vocabulary& known, Numbers numbers) {
  SavedCase saved;
  SavedFailure failure;
  // The arguments count the operands, and may come before them.
  JsonReader first(source, numbers);
  saved.request = first.request(known.of_requests);
  first.cursor.finish();

  JsonReader reader(source, numbers);
  hull2d::JsonCursor& cursor = reader.cursor;
  cursor.object([&](const std::string& key, std::string_view place) {
    const bool is_text = cursor.here().starts_with('"');
    if (is_text && key == "name") {
      saved.name = cursor.string();
    } else if (is_text && key == "why") {
      saved.why = cursor.string();
    } else if (is_text && key == "failure") {
      failure.name = cursor.string();
    } else if (key == "also_broken") {
      cursor.array([&] { failure.also_broken.push_back(cursor.string()); });
    } else if (is_text && key == "like") {
      failure.tag = cursor.string();
    } else if (key == "as_sent") {
      saved.is_as_sent = cursor.scalar() == "true";
    } else if (key == "seed") {
      saved.seed = reader.whole_number("a seed");
    } else if (key == "arguments") {
      saved.request.arguments = reader.arguments(saved.request.operands.size(), known.of_laws);
    } else if (key == "expected") {
      WrittenSet expected = reader.set();
      saved.expected = std::move(expected.set);
      saved.expected_kind = expected.kind;
    } else if (key == "before" && cursor.here().starts_with('[')) {
      cursor.array([&] {
        const bool is_whole = cursor.here().starts_with('{');
        if (saved.before
                .emplace_back(is_whole ? reader.request(known.of_requests) : reader.operands())
                .operands.empty())
          source.fail(place, "an earlier request needs an operand");
      });
    } else {
      cursor.skip_value();
    }
  });
  if (!failure.name.empty() || !failure.tag.empty()) saved.failure = std::move(failure);
  return saved;
}

std::string case_json(const SavedCase& saved, Numbers numbers) {
  const Notation notation{numbers, true};
  std::vector<std::string> members;
  const auto add = [&](std::string_view key, const std::string& value) {
    members.push_back(fmt::format(R"("{}": {})", key, value));
  };
  if (!saved.name.empty()) add("name", json_string(saved.name));
  if (!saved.why.empty()) add("why", json_string(saved.why));
  members.push_back(request_members(saved.request, notation));
  if (is_floating(numbers)) add("as_sent", "true");
  if (!saved.request.arguments.empty()) add("arguments", arguments_json(saved.request));
  if (saved.expected)
    add("expected", set_json(*saved.expected, {}, saved.expected_kind.value_or("")));
  if (const std::optional<SavedFailure>& failure = saved.failure) {
    add("failure", json_string(failure->name));
    add("also_broken", Json(failure->also_broken).dump());
    if (!failure->tag.empty()) add("like", json_string(failure->tag));
  }
  std::vector<std::string> before;
  before.reserve(saved.before.size());
  for (const Request& request : saved.before) before.push_back(earlier_json(request, notation));
  if (!before.empty()) add("before", fmt::format("[{}]", fmt::join(before, ", ")));
  return fmt::format("{{{}}}", fmt::join(members, ", "));
}

}  // namespace hullcheck
