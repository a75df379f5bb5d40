// Child processes, which keep a crash or a hang away from the harness.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace hullcheck {

using Seconds = std::chrono::duration<double>;
using Deadline = std::chrono::time_point<std::chrono::steady_clock, Seconds>;

inline bool has_passed(Deadline deadline) { return std::chrono::steady_clock::now() >= deadline; }

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  /// Throws if `descriptor` is the -1 of a failed call.
  explicit Descriptor(int descriptor);
  Descriptor(Descriptor&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return descriptor_; }

  /// For a fork that never returns: closes all that any `Descriptor` owns, and no others.
  static void close_all();

 private:
  int descriptor_ = -1;
};

struct ProcessResult {
  int status = 0;  ///< As `waitpid` gives it.
  std::string output;
  std::string errors;

  [[nodiscard]] bool succeeded() const { return status == 0; }
  [[nodiscard]] bool exited_with(int code) const;
};

/// Such as "ends with status 3" or "is killed by signal 11 (Segmentation fault)".
std::string describe_status(int status);

/// The status of a child, if it ends within `patience`.
std::optional<int> wait_for_process(pid_t pid, Seconds patience);

/// A copy of this process that runs `body`, and does not outlive its parent. What `body` returns
/// is the child's output. If it throws, the status is 2 and the message is in `errors`.
class Child {
 public:
  explicit Child(const std::function<std::string()>& body);
  Child(Child&& other) noexcept;
  ~Child();

  /// The ending, if the child ends within `patience`.
  std::optional<ProcessResult> wait_for(Seconds patience);
  ProcessResult wait();

  /// Kills the child, and gives what it has written.
  ProcessResult stop();

 private:
  ProcessResult collect(int status);

  Descriptor output_;
  Descriptor errors_;
  pid_t pid_ = -1;
};

using Command = std::vector<std::string>;

/// Replaces this process by a program. Throws if that cannot be started.
[[noreturn]] void become(Command command);

/// Starts a program without a shell, and with no input.
Child start(const Command& command);
inline ProcessResult execute(const Command& command) { return start(command).wait(); }

/// `word` as one word for a POSIX shell.
std::string shell_quoted(const std::string& word);
std::string shell_line(const Command& command);

std::filesystem::path own_path();

/// Holds `file` for this process and its forks. Waits for another holder, if `waits`; otherwise
/// throws. The system lets go when the holder dies.
Descriptor lock(const std::filesystem::path& file, bool waits);

std::string read_file(const std::filesystem::path& path);

}  // namespace hullcheck
