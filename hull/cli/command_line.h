// What the project's commands have in common, on CLI11.
#pragma once

#include <hull2d/operations.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <csignal>
#include <cstdint>
#include <exception>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <string>

#include "cli/inputs.h"
#include "cli/outputs.h"
#include "support/source.h"

namespace hull2d::cli {

/// Adds an option that takes one of some words, and stores what that word stands for.
template <class Value, class Target>
void add_choice(CLI::App& command, const std::string& name, Target& target,
                const std::map<std::string, Value>& words, const std::string& purpose) {
  command
      .add_option_function<std::string>(
          name, [&target, words](const std::string& word) { target = words.at(word); }, purpose)
      ->check(CLI::IsMember(words));
}

/// Adds an option that takes a decimal number. CLI11 itself would read 010 as eight, and wrap -1.
template <class Target>
CLI::Option* add_count(CLI::App& command, const std::string& name, Target& target,
                       const std::string& purpose, std::uint64_t least = 0,
                       std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
  const auto store = [=, &target](const std::string& text) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || *end != 0 || value < least || value > most) {
      throw CLI::ValidationError(name, "expected a whole number from " + std::to_string(least) +
                                           " to " + std::to_string(most));
    }
    target = value;
  };
  return command.add_option_function<std::string>(name, store, purpose)->type_name("N");
}

/// Adds an option that may come many times. For a vector, CLI11 would split `[1, 2]` in two.
inline CLI::Option* add_repeated(CLI::App& command, const std::string& name,
                                 const std::function<void(std::string)>& store,
                                 const std::string& purpose) {
  return command.add_option(name)->description(purpose)->take_all()->each(store);
}

inline std::map<std::string, Engine> engine_words() {
  return {{"fast", Engine::fast}, {"paper", Engine::paper}};
}

inline std::map<std::string, formats::Format> format_words() {
  using enum formats::Format;
  return {{"text", text}, {"json", json}, {"ine", ine},        {"ext", ext},
          {"csv", csv},   {"wkt", wkt},   {"geojson", geojson}};
}

inline void add_note_options(CLI::App& command, Inputs& inputs) {
  command.add_flag("--quiet", inputs.is_quiet, "Print no notes");
  command.add_flag("--strict", inputs.is_strict, "Make each note an error");
}

/// Adds files, -e and the options for reading. Operands keep the order of the command line.
inline void add_inputs(CLI::App& command, Inputs& inputs, const std::string& purpose) {
  const CLI::Option* files = command.add_option("FILE")
                                 ->description(purpose + "; - is standard input")
                                 ->expected(0, -1)
                                 ->allow_extra_args()
                                 ->take_all()
                                 ->type_name("");
  const CLI::Option* texts =
      command.add_option("-e,--expression", "An operand as text")->take_all()->type_name("TEXT");
  add_choice(command, "--from", inputs.format, format_words(),
             "The format, if not to be told from the content");
  command.add_option_function<std::string>(
      "--vars", [&inputs](const std::string& names) { inputs.variables = names; },
      "The two variables in order, as in u,v");
  command.add_flag("--closure", inputs.closure, "Read < and > as <= and >=");
  add_choice<char>(command, "--decimal", inputs.decimal_mark, {{"point", '.'}, {"comma", ','}},
                   "The decimal mark of tables");
  using enum formats::Convention;
  add_choice<formats::Convention>(
      command, "--convention", inputs.convention,
      {{"plain", plain},
       {"scipy", scipy},
       {"qhull", scipy},
       {"cdd", cdd},
       {"polymake", cdd},
       {"homogeneous", homogeneous}},
      "What three bare columns mean, in tables that are read or written");
  add_note_options(command, inputs);
  command.parse_complete_callback([&command, &inputs, files, texts] {
    std::map<const CLI::Option*, std::size_t> used;
    for (const CLI::Option* option : command.parse_order()) {
      if (option != files && option != texts) continue;
      inputs.arguments.push_back({option->results().at(used[option]++), option == texts});
    }
  });
}

/// A program with verbs, which share one set of options.
template <class Options>
class Program {
 public:
  Program(const std::string& name, const std::string& purpose, const std::string& footer = "")
      : app_(purpose, name) {
    app_.footer(footer);
    app_.set_version_flag("--version", name + " " HULL2D_VERSION);
    app_.require_subcommand(1);
  }

  /// `action` returns the exit status. The verb's help ends with `example`.
  CLI::App& verb(const std::string& name, const std::function<int(const Options&)>& action,
                 const std::string& purpose, const std::string& example) {
    return *app_.add_subcommand(name, purpose)
                ->footer("Example:\n  " + example)
                ->final_callback([this, action] { status_ = action(options); });
  }

  /// Bad input and bad usage give a message and the status 2.
  int main(int argc, const char* const* argv) {
    static_cast<void>(std::signal(SIGCHLD, SIG_DFL));  // If it is ignored, no child has a status.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));  // So that a half-written file is removed.
    try {
      const std::span words(argv, static_cast<std::size_t>(argc));
      const std::optional<std::string> loss =
          overwritten_input(words.subspan(std::min<std::size_t>(words.size(), 2)));
      would_overwrite_an_input = loss.has_value();
      if (loss) throw std::invalid_argument(*loss);
      app_.parse(argc, argv);
      if (!std::cout.flush()) throw std::runtime_error("cannot write the output");
      return status_;
    } catch (const CLI::ParseError& misuse) {
      if (misuse.get_exit_code() == 0) return app_.exit(misuse);
      error = app_.get_subcommands().empty() && argc > 1
                  ? app_.get_name() + ": unknown command '" + argv[1] + "'; try --help"
                  : misuse.what() + std::string("\nRun with --help for more information.");
    } catch (const InputError& bad_input) {
      error = bad_input.what();
    } catch (const std::exception& other) {
      error = app_.get_name() + ": " + other.what();
    }
    std::cerr << error << '\n';
    return 2;
  }

  Options options;
  std::string error;  ///< The message that `main` has printed, if any.
  bool would_overwrite_an_input = false;

 private:
  CLI::App app_;
  int status_ = 0;
};

}  // namespace hull2d::cli
