#include "process/supervised.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <system_error>

namespace hullcheck {
namespace {

struct Pipe {
  Pipe() {
    std::array ends{-1, -1};
    static_cast<void>(pipe2(ends.data(), O_CLOEXEC) == 0);  // `Descriptor` throws for -1.
    reading = Descriptor(ends[0]);
    writing = Descriptor(ends[1]);
  }

  Descriptor reading;
  Descriptor writing;
};

int exit_code(int status) {
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void kill_children() {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
    std::string line;
    std::getline(std::ifstream(entry.path() / "stat"), line);
    pid_t child = 0;
    pid_t parent = 0;
    char state = 0;
    std::istringstream(line) >> child;
    std::istringstream(line.substr(line.rfind(')') + 1)) >> state >> parent;
    if (child > 0 && parent == getpid()) kill(child, SIGKILL);
  }
}

/// Orphans below the shell become this process's children, so it can find and kill them all.
[[noreturn]] void supervise(const ProcessBody& body, pid_t owner,
                            const sigset_t& signals) noexcept {
  setpgid(0, 0);  // Out of the way of a signal to the harness's whole group.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  if (getppid() != owner) _exit(1);
  // A callable that runs in the fork may use the files that its program has open.
  Descriptor::close_all();
  const pid_t shell = fork();
  if (shell < 0) _exit(126);
  if (shell == 0) {
    setpgid(0, 0);
    sigprocmask(SIG_UNBLOCK, &signals, nullptr);
    for (const int number : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(number, SIG_DFL));
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    _exit(body());
  }
  closefrom(0);
  int status = SIGKILL;
  int number = 0;
  while (sigwait(&signals, &number) == 0 && number == SIGCHLD) {
    if (waitpid(shell, &status, WNOHANG) == shell) break;
  }
  kill(-shell, SIGKILL);
  for (pid_t ended = 0; ended >= 0; ended = waitpid(-1, nullptr, WNOHANG)) {
    if (ended != 0) continue;
    kill_children();
    waitpid(-1, nullptr, 0);
  }
  _exit(exit_code(status));
}

}  // namespace

ProcessBody shell_command(const std::string& command) {
  return [command] {
    closefrom(STDERR_FILENO + 1);
    execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
    return 127;
  };
}

Supervised::Supervised(const ProcessBody& body) {
  Pipe in;
  Pipe out;
  Pipe err;
  sigset_t signals;
  sigset_t before;
  sigemptyset(&signals);
  for (const int number : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) sigaddset(&signals, number);
  sigprocmask(SIG_BLOCK, &signals, &before);
  const pid_t owner = getpid();
  static_cast<void>(std::fflush(nullptr));
  pid_ = fork();
  if (pid_ == 0) {
    dup2(in.reading.get(), STDIN_FILENO);
    dup2(out.writing.get(), STDOUT_FILENO);
    dup2(err.writing.get(), STDERR_FILENO);
    supervise(body, owner, signals);
  }
  sigprocmask(SIG_SETMASK, &before, nullptr);
  if (pid_ < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  input = std::move(in.writing);
  output = std::move(out.reading);
  errors = std::move(err.reading);
  for (const Descriptor* end : {&input, &output, &errors}) fcntl(end->get(), F_SETFL, O_NONBLOCK);
}

bool Supervised::ends_within(Seconds patience) {
  if (code_) return true;
  if (const std::optional<int> status = wait_for_process(pid_, patience))
    code_ = exit_code(*status);
  return code_.has_value();
}

int Supervised::stop(Seconds grace) {
  input = {};
  while (!ends_within(std::exchange(grace, Seconds(1)))) kill(pid_, SIGTERM);
  return code_.value_or(0);
}

}  // namespace hullcheck
