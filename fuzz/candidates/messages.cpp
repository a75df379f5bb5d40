#include "candidates/messages.h"

#include <algorithm>
#include <sstream>

#include "model/failure_json.h"
#include "options/corpus.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

SavedCase case_in(std::string_view input) { return read_saved_case({"input", std::string(input)}); }

}  // namespace

std::string input_of(const Request& request, const Examinee& subject) {
  return case_json({.name = "", .request = request}, subject.setup.promise.numbers) + '\n';
}

std::optional<Request> request_of(std::string_view input, const Examinee& subject) {
  try {
    const SavedCase saved = case_in(input);
    if (saved.request.operands.empty()) return std::nullopt;
    std::optional<std::vector<Request>> requests = subject.requests_for(saved);
    if (!requests || std::ranges::count(operations_of(subject.setup.promise),
                                        &operation_named(operation_of(requests->back()))) == 0)
      return std::nullopt;
    return std::move(requests->back());
  } catch (const hull2d::InputError&) {
    return std::nullopt;
  }
}

void Orders::write(const std::filesystem::path& kit) const {
  std::string text = folder.native() + '\0';
  for (const std::string& word : words) text += word + '\0';
  hull2d::write_file(kit / "words", text);
  hull2d::write_file(kit / snapshot_file, excused.text());
  Json pairs = Json::array();
  for (const Likeness& one : open) pairs.push_back(Json::array({one.name, one.tag}));
  hull2d::write_file(kit / "open", json_line(pairs));
}

Orders Orders::read(const std::filesystem::path& kit) {
  std::istringstream text(read_file(kit / "words"));
  std::string folder;
  std::getline(text, folder, '\0');
  Orders orders{folder, {}, Snapshot::read(hull2d::Source::open(kit / snapshot_file)), {}};
  for (const Json& pair : Json::parse(read_file(kit / "open")))
    orders.open.push_back({pair[0], pair[1]});
  for (std::string word; std::getline(text, word, '\0');) orders.words.push_back(word);
  return orders;
}

std::string sighting_text(const Failure& failure, const Tags& tags,
                          std::span<const std::string> inputs) {
  std::string text = json_line({{"failure", to_exact_json(failure)}, {"tags", tags}});
  text += inputs.back();
  for (const std::string& input : inputs.first(inputs.size() - 1)) text += input;
  return text;
}

std::string_view failing_input(std::string_view text) {
  hull2d::take_line(text);
  return text.substr(0, text.find('\n') + 1);
}

Sighting read_sighting(const std::string& text) {
  std::string_view rest = text;
  const Json head = Json::parse(hull2d::take_line(rest));
  Sighting seen{
      .failure = from_exact_json(head.at("failure")),
      .tags = head.at("tags"),
      .request = [request = case_in(hull2d::take_line(rest)).request] { return request; }};
  if (rest.empty()) return seen;
  seen.history = [lines = std::string(rest)] {
    std::vector<Request> earlier;
    for (SavedCase& saved : read_lines("history", lines))
      earlier.push_back(std::move(saved.request));
    return earlier;
  };
  return seen;
}

}  // namespace hullfuzz
