#pragma once

#include <string>
#include <vector>

#include "cli/options.h"
#include "report/report.h"
#include "subjects/catalogue.h"

namespace hullcheck::cli {

/// Says why there is no verdict, if so, and returns the exit status.
int exit_status(const Status& status);

/// `demands`, with the shares that the options allow.
Demands demands_of(const Options& options, Demands demands = {});

/// Writes a line of results.
void say(const std::string& line);

/// Replaces each report that is asked for by one that gives `message` in place of a verdict.
void write_error_reports(const Options& options, const std::string& message);

/// `usual` are the library's properties for the verb.
Selection selection_for(const Options& options, const std::vector<std::string>& usual);
Subject subject_for(const Options& options, const Selection& selection);

/// The project's cases and those of `--corpus`, for each operation that is asked for.
std::vector<SavedCase> corpus_of(const Options& options);

/// A shell command that shows `finding` again.
std::string replay_command(const Finding& finding, const Report& report, const Subject& subject,
                           const Options& options);

/// From the options of a verb that checks many cases to its run, and from there to its reports.
class Verb {
 public:
  /// `usual` are the library's properties for this verb. Throws for options that check nothing,
  /// and for outputs that could not be written.
  Verb(const Options& options, const std::vector<std::string>& usual, Demands demands = {});

  [[nodiscard]] Run& run() { return run_; }

  /// Prints the outcome and writes the reports, with `facts` added. Returns the exit status.
  [[nodiscard]] int finish(const Json& facts, std::optional<GateFigures> gate = {});

  // The steps of `finish`, for a verb that prints something else.
  [[nodiscard]] Report conclude(const Json& facts, std::optional<GateFigures> gate = {});
  /// Saves the findings that need it, and gives each its replay command.
  void save(Report& report) const;
  void write_reports(const Report& report) const;

 private:
  const Options& options_;
  Selection selection_;
  Run run_;
};

}  // namespace hullcheck::cli
