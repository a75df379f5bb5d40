// From the settings of a verb that checks many cases to its run, and from there to its reports.
#pragma once

#include "options/corpus.h"
#include "options/table.h"
#include "report/report.h"
#include "subjects/catalogue.h"
#include "subjects/examinee.h"

namespace hullcheck {

/// Replaces each report that is asked for by one that gives `message` in place of a verdict.
void write_error_reports(const OutputOptions& outputs, const std::string& message);

/// `usual` are the library's properties for the verb. Throws for settings that check nothing.
Setup setup_for(const Settings& settings, const std::vector<std::string>& usual = {});

/// Unless operations on polygons are named, names those of which the candidate takes some request.
void drop_declined_operations(Settings& settings);

/// `demands`, with the shares that the settings allow.
Demands demands_of(const Settings& settings, Demands demands = {});

/// `own` and the cases of `--corpus`, for each operation that is asked for.
std::vector<SavedCase> corpus_of(
    const Settings& settings, const std::function<std::vector<SavedCase>()>& own = read_own_corpus);

class Verb {
 public:
  /// Also throws for outputs that could not be written.
  Verb(Settings settings, const std::vector<std::string>& usual, Demands demands = {});

  [[nodiscard]] const Examinee& subject() const { return subject_; }
  [[nodiscard]] Run& run() { return run_; }

  GateFigures check_gate(const std::vector<SavedCase>& corpus, std::uint64_t seed);

  /// Ends the run. The report gets `facts` too.
  [[nodiscard]] Report conclude(const Json& facts, std::optional<GateFigures> gate = {});
  /// Those that `--report`, `--junit` and `--html` ask for.
  void write_reports(const Report& report) const;
  /// If `--keep-going` and `--save` ask for one.
  void write_snapshot(const Report& report) const;

 private:
  Settings settings_;
  Selection selection_;
  Examinee subject_;
  Run run_;
};

}  // namespace hullcheck
