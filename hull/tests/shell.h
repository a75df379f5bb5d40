// For tests that use the commands as a user would.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <string>

namespace hull2d::test {

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

/// A fresh folder for each test. Commands run in it, with the built programs on the path and the
/// project's root in $SOURCE.
class Shell : public testing::Test {
 protected:
  Shell();
  ~Shell() override;

  [[nodiscard]] Outcome run(const std::string& script) const;
  /// What `script` prints; the test fails unless its status is 0.
  std::string output(const std::string& script) const;  // NOLINT(modernize-use-nodiscard)

  void put(const std::string& name, const std::string& content) const;
  [[nodiscard]] std::string get(const std::string& name) const;
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

 private:
  std::filesystem::path folder_;
};

}  // namespace hull2d::test
