#include "process/child.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/auxv.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <set>
#include <system_error>
#include <thread>

#include "support/output_files.h"

namespace hullcheck {
namespace {

[[noreturn]] void refuse(const std::string& what) {
  throw std::system_error(errno, std::generic_category(), what);
}

std::set<int>& owned_descriptors() {
  static std::set<int> all;
  return all;
}

std::string content(const Descriptor& file) {
  std::string text;
  std::array<char, 1 << 16> block;
  while (true) {
    const ssize_t count =
        pread(file.get(), block.data(), block.size(), static_cast<off_t>(text.size()));
    if (count < 0) refuse("cannot read");
    if (count == 0) return text;
    text.append(block.data(), static_cast<std::size_t>(count));
  }
}

/// Appends, since several processes may write to it at once.
Descriptor capture() {
  Descriptor file(memfd_create("hullcheck", MFD_CLOEXEC));
  fcntl(file.get(), F_SETFL, O_APPEND);
  return file;
}

}  // namespace

Descriptor::Descriptor(int descriptor) : descriptor_(descriptor) {
  if (descriptor < 0) refuse("cannot open a file or a pipe");
  owned_descriptors().insert(descriptor);
}

void Descriptor::close_all() {
  for (const int descriptor : std::exchange(owned_descriptors(), {})) close(descriptor);
}

Descriptor::~Descriptor() {
  if (owned_descriptors().erase(descriptor_) != 0) close(descriptor_);
}

bool ProcessResult::exited_with(int code) const {
  return WIFEXITED(status) && WEXITSTATUS(status) == code;
}

std::string describe_status(int status) {
  if (WIFEXITED(status)) return fmt::format("ends with status {}", WEXITSTATUS(status));
  return fmt::format("is killed by signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)));
}

Child::Child(const std::function<std::string()>& body) : output_(capture()), errors_(capture()) {
  const pid_t parent = getpid();
  static_cast<void>(std::fflush(nullptr));
  pid_ = fork();
  if (pid_ < 0) refuse("cannot start a process");
  if (pid_ > 0) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(2);
  dup2(output_.get(), STDOUT_FILENO);
  dup2(errors_.get(), STDERR_FILENO);
  try {
    hull2d::write_file("-", body());
    _exit(0);
  } catch (const std::exception& error) {
    static_cast<void>(std::fputs(error.what(), stderr));
    _exit(2);
  } catch (...) {
    std::abort();  // A fork must never go on with its parent's work.
  }
}

Child::Child(Child&& other) noexcept
    : output_(std::move(other.output_)),
      errors_(std::move(other.errors_)),
      pid_(std::exchange(other.pid_, -1)) {}

Child::~Child() {
  if (pid_ <= 0) return;
  kill(pid_, SIGKILL);
  waitpid(pid_, nullptr, 0);
}

std::optional<int> wait_for_process(pid_t pid, Seconds patience) {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  for (Seconds pause(1e-4);; pause = std::min(pause * 1.5, Seconds(0.005))) {
    int status = 0;
    if (waitpid(pid, &status, WNOHANG) == pid) return status;
    if (std::chrono::steady_clock::now() >= deadline) return std::nullopt;
    std::this_thread::sleep_for(pause);
  }
}

std::optional<ProcessResult> Child::wait_for(Seconds patience) {
  const std::optional<int> status = wait_for_process(pid_, patience);
  return status ? std::optional(collect(*status)) : std::nullopt;
}

ProcessResult Child::stop() {
  kill(pid_, SIGKILL);
  return wait();
}

ProcessResult Child::wait() {
  int status = 0;
  while (waitpid(pid_, &status, 0) < 0) {
    if (errno != EINTR) refuse("cannot wait for a process");
  }
  return collect(status);
}

ProcessResult Child::collect(int status) {
  pid_ = -1;
  return {status, content(output_), content(errors_)};
}

void become(Command command) {
  std::vector<char*> arguments;
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  execvp(arguments[0], arguments.data());
  refuse("cannot start " + command[0]);
}

Child start(const Command& command) {
  return Child([&]() -> std::string {
    dup2(Descriptor(open("/dev/null", O_RDONLY | O_CLOEXEC)).get(), STDIN_FILENO);
    become(command);
  });
}

std::string shell_quoted(const std::string& word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("_-./,=").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? R"('\'')" : std::string{c};
  return text + "'";
}

std::string shell_line(const Command& command) {
  std::string line;
  for (const std::string& word : command) line += (line.empty() ? "" : " ") + shell_quoted(word);
  return line;
}

std::filesystem::path own_path() {
  std::error_code without_proc;
  const std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", without_proc);
  return without_proc ? std::filesystem::canonical(std::bit_cast<const char*>(getauxval(AT_EXECFN)))
                      : path;
}

Descriptor lock(const std::filesystem::path& file, bool waits) {
  const int descriptor = open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor < 0) refuse("cannot write " + file.string());
  Descriptor held(descriptor);
  if (flock(held.get(), waits ? LOCK_EX : LOCK_EX | LOCK_NB) != 0) {
    throw std::runtime_error(file.parent_path().string() + " is in use by another run");
  }
  return held;
}

std::string read_file(const std::filesystem::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) refuse("cannot read " + path.string());
  return content(Descriptor(descriptor));
}

}  // namespace hullcheck
