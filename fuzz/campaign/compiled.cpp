// A campaign on targets that have their hull compiled in: ours, or one of a user.
#include <stdexcept>

#include "campaign/campaign.h"
#include "campaign/triage.h"
#include "options/corpus.h"

namespace hullfuzz {
namespace {

class CompiledFuzzers final : public Fuzzers {
 public:
  explicit CompiledFuzzers(const Options& options)
      : programs_{fs::absolute(options.programs.value_or(hullcheck::own_path().parent_path())),
                  options.timeout,
                  options.program ? std::optional(fs::absolute(*options.program)) : std::nullopt},
        demands_{.max_declined = options.max_declined.value_or(hullcheck::Demands::usual_share)} {
    for (const Target& target : targets()) {
      if (fs::exists(programs_.path(target))) continue;
      throw std::runtime_error(
          programs_.path(target).native() +
          (options.program ? " is missing" : " is missing; build the fuzz preset"));
    }
  }

  [[nodiscard]] std::span<const Target> targets() const override {
    return programs_.own ? std::span<const Target>(user_targets) : hullfuzz::targets;
  }

  bool pack(const State& /*state*/, const fs::path& kit) override {
    for (const Target& target : targets())
      fs::copy_file(programs_.path(target), kit / ("fuzz_" + std::string(target.name)));
    if (!programs_.own) fs::copy_file(programs_.folder / dictionary, kit / dictionary);
    return true;
  }

  [[nodiscard]] hullcheck::Command flags(const Target& target, const fs::path& kit,
                                         std::size_t /*job*/) const override {
    hullcheck::Command words = programs_.limits();
    if (target.bytes == Bytes::file) words.push_back("-dict=" + (kit / dictionary).native());
    return words;
  }

  Triaged triage(const State& state, JobSummary jobs, Deadline deadline) override {
    const hullcheck::Json findings = hullfuzz::triage(state, programs_, deadline);
    for (const hullcheck::Json& finding : findings) {
      if (finding.value("open", true)) ++jobs.tally.ledger.counts.failed;
    }
    return {{{"findings", findings}}, jobs.tally.ledger, demands_};
  }

 private:
  static constexpr const char* dictionary = "fuzz_readers.dict";

  Programs programs_;

  hullcheck::Demands demands_;
};

}  // namespace

int run_compiled_campaign(const Options& given) {
  CompiledFuzzers fuzzers(given);
  if (given.program && given.promote && !given.seeds)
    throw std::invalid_argument("--promote with --program needs --seeds of your own");
  Options options = given;
  options.seeds = fs::absolute(given.seeds.value_or(hullcheck::own_corpus() / "fuzz"));
  if (!fs::is_directory(*options.seeds)) throw std::runtime_error(*options.seeds + " is no folder");
  return run_campaign(options, fuzzers);
}

}  // namespace hullfuzz
