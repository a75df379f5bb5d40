#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <string>
#include <utility>

namespace hullcheck {

/// A bar on standard error, if that is a terminal. It is gone when the work is done.
class Progress {
 public:
  Progress(std::string label, std::uint64_t total) : label_(std::move(label)), total_(total) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() {
    if (visible_) static_cast<void>(std::fputs("\r\033[K", stderr));
  }

  void show(std::uint64_t done) const {
    if (!visible_ || done == 0) return;
    constexpr std::size_t width = 30;
    const double share = std::min(1.0, static_cast<double>(done) / static_cast<double>(total_));
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
    fmt::print(stderr, "\r\033[K{} [{:<{}}] {}/{}, {:.0f} s left", label_,
               std::string(static_cast<std::size_t>(share * width), '#'), width, done, total_,
               spent.count() * (1 - share) / share);
  }

  /// For work whose end is not known. A log that is no terminal gets a line too, now and then.
  void show_every_ten_seconds(const std::string& state) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start_;
    if (visible_) return fmt::print(stderr, "\r\033[K{}, after {:.0f} s", state, spent.count());
    if (spent.count() < 10 * (lines_ + 1)) return;
    lines_ = static_cast<int>(spent.count() / 10);
    fmt::print(stderr, "{}, after {:.0f} s\n", state, spent.count());
  }

 private:
  std::string label_;
  std::uint64_t total_;
  int lines_ = 0;
  bool visible_ = isatty(STDERR_FILENO) != 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace hullcheck
