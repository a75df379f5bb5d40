#include "subjects/checker.h"

#include <exception>
#include <utility>

#include "laws/convert.h"
#include "subjects/catalogue.h"

namespace hullcheck {
namespace {

struct LibraryCheck {
  std::vector<SetProperty> of_hull;
  std::vector<LibraryProperty> of_library;
  std::vector<Engine> engines;
  Library library;

  Verdict operator()(const Truth& truth, Observed& observed) const {
    try {
      Trial trial(truth, library, observed);
      for (const Engine engine : engines) {
        trial.use(engine);
        if (Verdict verdict = check_hull(trial)) return verdict;
        if (Verdict verdict = check_laws(trial, engine == engines.front())) return verdict;
      }
    } catch (const std::exception& error) {
      return Crash{std::string("the library throws: ") + error.what()};
    }
    return {};
  }

  [[nodiscard]] Verdict check_hull(const Trial& trial) const {
    if (of_hull.empty()) return {};
    const Claim claim(trial.truth.target(), to_oracle(library.rows(trial.result)));
    Verdict verdict = judged(of_hull, claim, trial.observed);
    if (verdict) verdict->subject = name(trial.engine);
    return verdict;
  }

  Verdict check_laws(Trial& trial, bool is_first_engine) const {
    const Request& request = trial.truth.request;
    for (const LibraryProperty& property : of_library) {
      if (!is_first_engine && !property.for_each_engine) continue;
      if (property.is_costly && request.is_brief) continue;
      const auto arguments = request.arguments.find(property.name);
      trial.arguments = {};
      if (arguments != request.arguments.end()) trial.arguments = arguments->second;
      trial.applies = arguments == request.arguments.end() || !trial.arguments.empty();
      Flaw flaw = property.check(trial);
      if (trial.applies) trial.observed.judged.emplace_back(property.name);
      if (!flaw) continue;
      flaw->property = property.name;
      Failure failure = *flaw;
      if (property.for_each_engine) failure.subject = name(trial.engine);
      return failure;
    }
    return {};
  }
};

}  // namespace

Check library_check(const std::vector<std::string>& names, std::vector<Engine> engines,
                    Library library) {
  return LibraryCheck{set_properties_among(names), library_properties_among(names),
                      std::move(engines), std::move(library)};
}

}  // namespace hullcheck
