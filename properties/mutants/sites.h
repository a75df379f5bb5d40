// Faults that nobody chose: each operator and each small constant, changed in one way.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace hullcheck {

struct Site {
  std::size_t offset;
  std::size_t length;
  std::string_view replacement;
  std::size_t line;     ///< From 1.
  std::string changed;  ///< That line after the change, without its indentation and comment.

  [[nodiscard]] std::string applied_to(std::string text) const {
    return text.replace(offset, length, replacement);
  }
};

/// The sites of a formatted C++ file, outside comments, literals, directives, static assertions
/// and the sizes of array types.
/// A statement that draws from `random` has none: a change there only gives other samples.
std::vector<Site> sites_in(const std::string& text);

/// `text` with its comments, literals and directives blanked out.
std::string code_of(std::string text);

/// Code that is mutated as one, and how its mutants are looked for.
struct MutatedPart {
  std::string name;
  std::vector<std::filesystem::path> folders;
  std::string targets;  ///< Its CMake targets, as a CMake list.
  /// Programs of the build, with their arguments.
  std::vector<std::vector<std::string>> killers;

  [[nodiscard]] std::vector<std::filesystem::path> files(const std::filesystem::path& root) const;
};

const std::vector<MutatedPart>& mutated_parts();

/// The mutants that cannot change any result, each as `file: changed line`, from equivalent.txt.
std::vector<std::string> equivalent_mutants(const std::filesystem::path& root);

}  // namespace hullcheck
