#include "campaign/fleet.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <map>
#include <memory>
#include <random>
#include <sstream>
#include <stdexcept>

#include "process/cores.h"
#include "process/progress.h"
#include "process/supervised.h"
#include "support/characters.h"
#include "support/output_files.h"
#include "support/source.h"

namespace hullfuzz {
namespace {

namespace formats = hull2d::formats;
using hullcheck::Command;
using hullcheck::shell_quoted;
using hullcheck::Supervised;
using Clock = std::chrono::steady_clock;

constexpr Seconds transfer_limit{120};

void pass_on(const hullcheck::Descriptor& errors) {
  std::array<char, BUFSIZ> block;
  for (ssize_t count = 0; (count = read(errors.get(), block.data(), block.size())) > 0;)
    fmt::print(stderr, "{}", std::string_view(block.data(), static_cast<std::size_t>(count)));
}

/// The folder's name is kept from run to run, and differs from that of any other user of a host.
std::string folder_name(const fs::path& work) {
  for (const fs::directory_entry& entry : fs::directory_iterator(work)) {
    std::string name = entry.path().filename();
    if (name.starts_with("hull2d-") &&
        name.find_first_not_of("0123456789", 7) == std::string::npos) {
      return name;
    }
  }
  std::random_device random;
  return fmt::format("hull2d-{}{}", random(), random());
}

}  // namespace

int run_shell(const std::string& command, Seconds limit, const std::string& progress_label) {
  Supervised shell(hullcheck::shell_command(command));
  shell.input = {};
  if (progress_label.empty()) return shell.stop(limit);
  const hullcheck::Progress progress(progress_label, static_cast<std::uint64_t>(limit.count()) + 1);
  const auto start = Clock::now();
  while (Clock::now() - start < limit && !shell.ends_within(Seconds(0.2))) {
    progress.show(static_cast<std::uint64_t>(Seconds(Clock::now() - start).count()));
  }
  return shell.stop();
}

Fleet::Fleet(const fs::path& work, std::optional<fs::path> hosts, std::size_t jobs)
    : work_(fs::absolute(work)) {
  const Host this_machine{":", jobs};
  hosts_ = hosts ? read_hosts(hull2d::Source::open(*hosts), jobs) : std::vector(1, this_machine);
  fs::create_directories(work_);
  name_ = folder_name(work_);
  fs::remove_all(kit());
  fs::create_directories(kit());
  fs::create_directories(out());
}

std::string Fleet::parallel(const Command& arguments, const std::string& log) const {
  return fmt::format("cd {} && PARALLEL_SHELL=/bin/sh exec parallel --plain {} >{} 2>&1",
                     shell_quoted(work_), hullcheck::shell_line(arguments), log);
}

void Fleet::on_each_host(const Command& arguments, const std::string& step) {
  std::vector<std::unique_ptr<Supervised>> calls(hosts_.size());
  for (std::size_t i = 0; i < hosts_.size(); ++i) {
    if (hosts_[i].login == ":") continue;
    const std::string file = fmt::format("host-{}", i);
    hull2d::write_file(work_ / file, "1/" + hosts_[i].login + '\n');
    Command all{"--sshloginfile", "./" + file};
    all.insert(all.end(), arguments.begin(), arguments.end());
    calls[i] = std::make_unique<Supervised>(hullcheck::shell_command(parallel(all, file + ".log")));
  }
  const auto deadline = Clock::now() + transfer_limit;
  std::vector<Host> left;
  for (std::size_t i = 0; i < hosts_.size(); ++i) {
    Host& host = hosts_[i];
    if (calls[i]) {
      const int code = calls[i]->stop(deadline - Clock::now());
      const std::string log = hullcheck::read_file(work_ / fmt::format("host-{}.log", i));
      const std::size_t cores = log.find("cores ");
      if (cores != std::string::npos && host.slots == 0) {
        std::istringstream said(log.substr(cores + 6));
        std::string quota;
        std::getline(said >> host.slots, quota);
        host.slots = std::min(host.slots, hullcheck::cores_in_quota(quota).value_or(host.slots));
      }
      if (code != 0 || host.slots == 0 || log.find("rsync error") != std::string::npos) {
        losses_.push_back(fmt::format("the host {} was lost in {}: {}", host.login, step,
                                      hull2d::printable(hull2d::trimmed(log).substr(0, 300))));
        continue;
      }
    }
    left.push_back(host);
  }
  hosts_ = left;
}

std::size_t Fleet::deploy() {
  on_each_host({"-N0", "rm -rf " + name_ + "/kit", ":::", "once"}, "logging in");
  on_each_host(
      {"--basefile", name_ + "/kit", "-N0",
       fmt::format(
           "test -d {0}/kit && mkdir -p {0}/out && echo cores $(nproc) $(cd /sys/fs/cgroup; cat "
           "cpu.max cpu/cpu.cfs_quota_us cpu/cpu.cfs_period_us 2>/dev/null)",
           name_),
       ":::", "once"},
      "sending the programs");
  std::size_t slots = 0;
  for (const Host& host : hosts_) slots += host.slots;
  return slots;
}

std::vector<std::optional<int>> Fleet::run_here(const std::vector<std::string>& jobs, Seconds limit,
                                                const std::string& label) const {
  constexpr Seconds round(0.02);
  std::vector<std::optional<int>> codes(jobs.size());
  std::map<std::size_t, Supervised> running;
  const hullcheck::Progress progress(label, static_cast<std::uint64_t>(limit.count()) + 1);
  const auto start = Clock::now();
  for (std::size_t next = 0;
       (next < jobs.size() || !running.empty()) && Clock::now() - start < limit;) {
    for (; next < jobs.size() && running.size() < hosts_[0].slots; ++next) {
      const std::string line = fmt::format("cd {} && exec </dev/null >&2 && {}",
                                           shell_quoted(work_ / name_), jobs[next]);
      running.try_emplace(next, hullcheck::shell_command(line));
    }
    if (!label.empty())
      progress.show(static_cast<std::uint64_t>(Seconds(Clock::now() - start).count()));
    for (auto& [number, job] : running) {
      if (job.ends_within(round / running.size())) codes[number] = job.stop();
      pass_on(job.errors);
    }
    std::erase_if(running, [&](const auto& one) { return codes[one.first].has_value(); });
  }
  return codes;
}

std::vector<std::optional<int>> Fleet::run(const std::vector<std::string>& jobs, Seconds limit,
                                           const std::string& label) {
  std::vector<std::optional<int>> codes(jobs.size());
  if (hosts_.empty()) return codes;
  if (hosts_.size() == 1 && hosts_[0].login == ":") return run_here(jobs, limit, label);
  std::string logins;
  for (const Host& host : hosts_) logins += fmt::format("{}/{}\n", host.slots, host.login);
  std::string lines;
  for (const std::string& job : jobs) lines += fmt::format("cd {} && {}{}", name_, job, '\0');
  hull2d::write_file(work_ / "hosts", logins);
  hull2d::write_file(work_ / "jobs", lines);
  hull2d::write_file(work_ / "joblog", "");
  // By default, sshd drops logins once ten are under way at a time.
  const bool is_crowded = std::ranges::any_of(
      hosts_, [](const Host& host) { return host.login != ":" && host.slots > 4; });
  const Seconds delay(is_crowded ? 0.3 : 0);
  run_shell(parallel({"--sshloginfile", "./hosts", "--sshdelay", fmt::format("{}", delay.count()),
                      "--joblog", "joblog", "--null", "::::", "jobs"},
                     "jobs.log"),
            limit + 2 * delay * jobs.size(), label);

  fmt::print(stderr, "{}", hullcheck::read_file(work_ / "jobs.log"));

  // The exit status of GNU parallel does not tell which jobs ran; its log does.
  std::istringstream log(hullcheck::read_file(work_ / "joblog"));
  for (std::string line; std::getline(log, line);) {
    std::size_t number = 0;
    int code = 0;
    int signal = 0;
    std::istringstream fields(line);
    fields >> number;
    for (int tab = 0; tab < 6; ++tab) fields.ignore(std::ssize(line), '\t');
    if (fields >> code >> signal && number >= 1 && number <= jobs.size()) {
      codes[number - 1] = signal != 0 ? 128 + signal : code;
    }
  }
  on_each_host({"--return", name_ + "/out", "-N0", "test -d " + name_, ":::", "once"},
               "fetching the results");
  on_each_host({"-N0", "rm -rf " + name_, ":::", "once"}, "tidying up");
  return codes;
}

}  // namespace hullfuzz
