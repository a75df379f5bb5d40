#include "targets/targets.h"

#include <algorithm>
#include <numeric>

#include "formats/read.h"
#include "laws/convert.h"
#include "laws/properties.h"
#include "laws/seeds.h"
#include "options/corpus.h"
#include "targets/encoding.h"
#include "targets/engine.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;
namespace formats = hull2d::formats;

/// `read` either gives sets, which then must survive being written, or refuses cleanly. Only the
/// first counts as judged.
template <class Read>
Verdict read_or_refuse(std::string_view bytes, const Library& library, Observed& observed,
                       const Read& read) {
  std::vector<formats::Description> sets;
  try {
    sets = read(hull2d::Source("input", std::string(bytes)));
  } catch (const hull2d::InputError& error) {
    if (has_a_place(error.what())) return {};
    return breach_of("refusal", std::string("the message has no place: ") + error.what());
  }
  for (const formats::Description& set : sets) {
    // A few large exponents give numbers that take seconds to check, or are too long to read back.
    if (formats::to_json(set).size() > 4000) continue;
    observed.judged = {"format-round-trip"};
    const Polyhedron built = library.build(set);
    Verdict verdict = expect_set("the set", built, oracle::Set::of(from_written(set)));
    const std::string property = verdict ? "canonical-form" : "format-round-trip";
    if (!verdict) verdict = survives_writing(built, library);
    if (!verdict) continue;
    std::get<Breach>(verdict->what).property = property;
    return verdict;
  }
  return {};
}

std::size_t checksum(std::string_view bytes) {
  return std::accumulate(bytes.begin(), bytes.end(), std::size_t{0}, [](std::size_t sum, char c) {
    return sum + static_cast<unsigned char>(c);
  });
}

/// Classifying, and `costly`, take several times as long as `always`, so only a sample gets them.
Verdict check_sampling(std::string_view bytes, const Check& always, const std::string& costly,
                       Engine engine, Observed& observed) {
  Request request{decode(bytes, false).operands};
  const Truth truth(request);
  if (Verdict verdict = always(truth, observed)) return verdict;
  steer_by(truth, {}, is_sampled(bytes) ? Classifying::all : Classifying::triples);
  if (!is_sampled(bytes)) return {};
  expand_seed(request, 0, {costly});
  return library_check({costly}, {engine})(truth, observed);
}

}  // namespace

bool has_a_place(std::string_view message) {
  if (!message.starts_with("input:")) return false;
  message.remove_prefix(6);
  for (int part = 0; part < 2; ++part) {
    const std::size_t end = message.find_first_not_of("0123456789");
    if (end == 0 || end == std::string_view::npos || message[0] == '0' || message[end] != ':') {
      return false;
    }
    message.remove_prefix(end + 1);
  }
  return message.size() > 1 && message.find('\n') == std::string_view::npos;
}

Verdict check_pair(std::string_view bytes, Observed& observed) {
  static const Check answers =
      library_check({"containment", "minimality", "non-redundancy", "canonical-form"});
  return check_sampling(bytes, answers, "proof-cases", Engine::paper, observed);
}

Verdict check_engines(std::string_view bytes, Observed& observed) {
  static const Check engines = library_check({"canonical-form", "engines-agree"}, {Engine::fast});
  return check_sampling(bytes, engines, "point-hulls", Engine::fast, observed);
}

Verdict check_chain(std::string_view bytes, Observed& observed) {
  static const Check check = library_check(chain_properties);
  const Input input = decode(bytes, true);
  Request request{input.operands};
  expand_seed(request, input.seed, chain_properties, rounded_by_library);
  const Truth truth(request);
  steer_by(truth, {}, Classifying::triples);
  return check(truth, observed);
}

Verdict check_readers(std::string_view bytes, const Library& library, Observed& observed) {
  const auto with = [&](const formats::ReadOptions& options) {
    return read_or_refuse(bytes, library, observed, [&](const hull2d::Source& source) {
      formats::OperandReader reader(options);
      reader.read(source);
      return std::move(reader).finish().operands;
    });
  };
  if (Verdict verdict = with({})) return verdict;
  // Each input also meets one reader that its content might not have chosen, with other options.
  const std::size_t choice = checksum(bytes) % (formats::all_formats.size() + 1);
  if (choice < formats::all_formats.size()) {
    return with({formats::all_formats.at(choice), formats::Names{"y", "x"}, ',', true,
                 static_cast<formats::Convention>(bytes.size() % 4)});
  }
  return read_or_refuse(bytes, library, observed, [](const hull2d::Source& source) {
    std::vector<formats::Description> sets;
    for (const Description& operand : read_saved_case(source).request.operands)
      sets.push_back(to_written(operand));
    return sets;
  });
}

Verdict check_file(std::string_view bytes, Observed& observed) {
  static const Library library = Library::real();
  return check_readers(bytes, library, observed);
}

}  // namespace hullfuzz
