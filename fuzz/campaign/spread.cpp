// Seeds of the gate and shards of `exhaust`, over cores and machines.
#include <fmt/format.h>

#include <random>

#include "campaign/fleet.h"
#include "campaign/options.h"
#include "campaign/state.h"
#include "options/corpus.h"
#include "options/table.h"
#include "process/cores.h"
#include "report/json.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;

constexpr Seconds a_month{30 * 24 * 3600};

/// The corpus keeps its place beside the program.
void pack_kit(const fs::path& kit) {
  const fs::path programs = own_path().parent_path();
  const fs::path corpus =
      (kit / "bin" / own_corpus().lexically_relative(programs)).lexically_normal();
  fs::create_directories(kit / "bin");
  fs::create_directories(corpus);
  fs::copy_file(programs / "hullcheck", kit / "bin" / "hullcheck");
  for (const fs::path& part : entries(own_corpus())) {
    if (part.filename() != "fuzz")
      fs::copy(part, corpus / part.filename(), fs::copy_options::recursive);
  }
}

/// Jobs run in a folder of their own, here or elsewhere. So what the arguments name by relative
/// paths goes along in the kit.
Command portable_arguments(const Options& options, const fs::path& kit) {
  const auto send_along = [&](const fs::path& path, const fs::path& place) {
    fs::create_directories((kit / place).parent_path());
    fs::copy(path, kit / place, fs::copy_options::recursive | fs::copy_options::skip_existing);
  };
  Command words;
  for (const std::string& argument : options.arguments) {
    const std::size_t sign = argument.starts_with("--") ? argument.find('=') : std::string::npos;
    words.push_back(argument.substr(0, sign));
    if (sign != std::string::npos) words.push_back(argument.substr(sign + 1));
  }
  fs::create_directories(kit / "here");
  for (std::size_t i = 1; i < words.size(); ++i) {
    if ((words[i - 1] == "--corpus" || words[i - 1] == "--known") &&
        fs::path(words[i]).is_relative()) {
      const fs::path place =
          fs::path("cases") / std::to_string(i) / fs::weakly_canonical(words[i]).filename();
      send_along(words[i], place);
      words[i] = "kit" / place;
    }
    if (words[i - 1] != "--candidate" && words[i - 1] != "--baseline") continue;
    for (std::string_view rest = words[i]; !hull2d::trimmed(rest).empty();) {
      const fs::path file = fs::path(hull2d::take_word(rest)).lexically_normal();
      std::error_code ignored;
      if (file.is_relative() && *file.begin() != ".." && fs::is_regular_file(file, ignored))
        send_along(file, "here" / file);
    }
    words[i] = fmt::format("cd {} 2>/dev/null || cd kit/here; {}", shell_quoted(fs::current_path()),
                           words[i]);
  }
  return words;
}

/// `spread` replaces its report, so it must not adopt somebody else's folder.
void check_folder(const fs::path& root) {
  const bool is_ours = fs::exists(root / ".lock") && !fs::exists(root / "format") &&
                       std::ranges::any_of(entries(root / "work"), [](const fs::path& entry) {
                         return entry.filename().native().starts_with("hull2d-");
                       });
  if (!is_ours && !entries(root).empty())
    throw std::runtime_error(
        root.native() + " is not empty, and no folder of an earlier spread; choose a new folder");
}

/// All that any part has left out.
Json left_out_of(const Json& parts) {
  Json all = Json::object();
  for (const Json& part : parts) all.update(part.value("left_out", Json::object()));
  return all;
}

std::string job(const Options& options, const std::string& folder, const Command& part,
                const Command& arguments) {
  Command words{"kit/bin/hullcheck", options.verb,           "--jobs", "1", "--save", folder,
                "--report",          folder + "/report.json"};
  words.insert(words.end(), part.begin(), part.end());
  words.insert(words.end(), arguments.begin(), arguments.end());
  return fmt::format("mkdir -p {0} && {1} >{0}/log 2>&1", folder, shell_line(words));
}

}  // namespace

int run_spread(const Options& options) {
  const fs::path root = fs::absolute(options.state);
  check_folder(root);
  fs::create_directories(root);
  const Descriptor held = lock(root / ".lock", false);
  Fleet fleet(root / "work", options.hosts, options.jobs.value_or(core_count()));
  fs::remove(root / "report.json");
  pack_kit(fleet.kit());
  const Command arguments = portable_arguments(options, fleet.kit());
  const std::size_t slots = std::max<std::size_t>(fleet.deploy(), 1);
  const std::size_t count = options.parts.value_or(slots);
  const std::uint64_t seed = options.seed ? *options.seed : std::random_device()();
  const auto stamp = std::chrono::system_clock::now().time_since_epoch().count();
  const auto name = [&](std::size_t i) {
    return fmt::format("{}-{}-{}", options.verb, stamp, i + 1);
  };

  std::vector<std::string> jobs;
  jobs.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    jobs.push_back(job(options, "out/" + name(i),
                       options.verb == "gate"
                           ? Command{"--seed", std::to_string(seed + i)}
                           : Command{"--shard", fmt::format("{}/{}", i + 1, count)},
                       arguments));
  }
  const auto codes = fleet.run(jobs, a_month, "");
  fs::create_directories(root / "parts");
  for (const fs::path& part : entries(fleet.out())) {
    fs::remove_all(root / "parts" / part.filename());
    fs::rename(part, root / "parts" / part.filename());
  }
  fs::remove_all(fleet.kit());

  std::vector<std::string> lost = fleet.losses();
  Json parts = Json::array();
  Json failures = Json::array();
  std::string text;
  const char* const unit = options.verb == "gate" ? "cases" : "pairs";
  std::uint64_t checked = 0;
  Ledger ledger;
  for (std::size_t i = 0; i < count; ++i) {
    const fs::path folder = root / "parts" / name(i);
    const std::string log = fs::exists(folder / "log") ? read_file(folder / "log") : "";
    const Json part = fs::exists(folder / "report.json")
                          ? Json::parse(read_file(folder / "report.json"), nullptr, false)
                          : Json();
    if (!part.is_object() || codes[i] != (part.value("ok", false) ? 0 : 1)) {
      lost.push_back(fmt::format("part {} did not finish: {}", i + 1, log));
      continue;
    }
    if (codes[i] != 0) text += log;
    checked += part.value(unit, std::uint64_t{0});
    for (const Json& failure : part["failures"]) failures.push_back(failure);
    ledger += Ledger{.counts = counts_in(part)};
    parts.push_back(part);
  }
  ledger.faults_of_the_run = lost.size() + failures.size();
  // Each part has kept to its own shares.
  const Status status = status_of(ledger, {.max_declined = 1, .max_known = 1});
  Json report = new_report(status, ledger.counts);
  report.update({{unit, checked},
                 {"left_out", left_out_of(parts)},
                 {"failures", failures},
                 {"lost", lost},
                 {"parts", parts}});
  if (!report["left_out"].empty()) text += left_out_line(report["left_out"]) + '\n';
  for (const std::string& loss : lost) text += "LOST: " + loss + '\n';
  text += fmt::format("{} of {} parts finished, with {} {}\n{}\n", parts.size(), count, checked,
                      unit, last_line(status.code, ledger.counts));
  hull2d::write_file(root / "report.json", report_text(report));
  hull2d::write_file("-", text);
  return status.code;
}

}  // namespace hullfuzz
