// How a verb that checks many cases ends on the command line.
#pragma once

#include "cli/options.h"
#include "options/verb.h"

namespace hullcheck::cli {

/// Writes a line of results.
void say(const std::string& line);

/// Says why there is no verdict, if so, and returns the exit status.
int exit_status(const Status& status);

/// A shell command that shows `finding` again.
std::string replay_command(const Finding& finding, const Report& report, const Setup& setup,
                           const Options& options);

/// Saves the findings that need it, and gives each its replay command.
void save(Report& report, const Setup& setup, const Options& options);

/// Prints the outcome and writes the reports, with `facts` added. Returns the exit status.
int finish(Verb& verb, const Options& options, const Json& facts,
           std::optional<GateFigures> gate = {});

}  // namespace hullcheck::cli
