// How the time of whole commands grows, on the inputs that cost them most.
#include <fmt/format.h>
#include <unistd.h>

#include <stdexcept>

#include "bench/suite.h"
#include "families/random.h"
#include "process/child.h"
#include "support/output_files.h"

namespace hullcheck::bench {
namespace {

namespace fs = std::filesystem;

/// A command, and a folder for its files that lasts as long.
class Call {
 public:
  Call(const char* program, const char* verb, int status)
      : command_{own_path().parent_path() / program, verb}, status_(status) {
    fs::create_directories(folder_);
  }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

  void add_file(const std::string& text) {
    command_.push_back(folder_ / std::to_string(command_.size()));
    hull2d::write_file(command_.back(), text);
  }
  void add_option(const char* option) { command_.emplace_back(option); }
  void add_output(const char* option) {
    command_.insert(command_.end(), {option, folder_ / "out"});
  }

  void run() const {
    const ProcessResult ending = execute(command_);
    if (!ending.exited_with(status_)) throw std::runtime_error(ending.errors);
  }

 private:
  fs::path folder_ = own_path().parent_path() / ("files-" + std::to_string(getpid()));
  Command command_;
  int status_;
};

Work work_of(const std::shared_ptr<Call>& call) {
  return [call] { call->run(); };
}

/// Points on a parabola, each of them a vertex of their hull, as JSON.
std::string parabola(std::size_t n, std::string_view form) {
  std::string text;
  for (std::size_t x = 0; x < n; ++x)
    text += (x == 0 ? "" : ",") + fmt::format(fmt::runtime(form), x, x * x);
  return text;
}

Work verify_many_operands(std::size_t n, bool with_a_ring) {
  const auto call = std::make_shared<Call>("hullcheck", "verify", with_a_ring ? 0 : 1);
  call->add_file(R"({"operands": [)" + parabola(n, R"({{"points": [[{}, {}]]}})") + "]}");
  call->add_option("--result");
  call->add_file(with_a_ring ? R"({"ring": [)" + parabola(n, "[{}, {}]") + "]}"
                             : R"({"points": [)" + parabola(n - 1, "[{}, {}]") + "]}");
  return work_of(call);
}

/// The hull of a parabola, with each row pushed out by `slack`.
Work verify_many_rows(std::size_t n, long slack) {
  const auto rows = [n](long more) {
    const long last = static_cast<long>(n) - 1;
    std::string text = fmt::format("y - {}x <= {}\n", last, more);
    for (long x = 0; x < last; ++x)
      text += fmt::format("{}x - y <= {}\n", 2 * x + 1, x * x + x + more);
    return text;
  };
  const auto call = std::make_shared<Call>("hullcheck", "verify", slack == 0 ? 0 : 1);
  for (const long more : {0L, 0L, slack}) call->add_file(rows(more));
  return work_of(call);
}

/// An octagon whose coefficients have that many digits.
Work hull_of_wide_rows(std::size_t digits, bool draws) {
  Random random(digits);
  const auto near = [&](int first) {
    std::string text = std::to_string(first);
    for (std::size_t i = 1; i < digits; ++i) text += static_cast<char>('0' + random.below(10));
    return text;
  };
  std::string text;
  for (const auto& [a, b] : {std::pair{5, 2}, {2, 5}}) {
    for (const auto& [x, y] : {std::pair{1, 1}, {1, -1}, {-1, 1}, {-1, -1}})
      text += fmt::format("{} {} {}\n", near(a * x), near(b * y), near(9));
  }
  const auto call = std::make_shared<Call>("hull2d", "hull", 0);
  call->add_file(text);
  if (draws) call->add_output("--svg");
  return work_of(call);
}

}  // namespace

std::vector<Series> series_of_commands() {
  constexpr std::size_t largest = 100'000;
  std::vector<Series> all{
      {"verify-operands-wrong", [](std::size_t n) { return verify_many_operands(n, false); }},
      {"verify-operands-ring", [](std::size_t n) { return verify_many_operands(n, true); }},
      {"verify-rows-right", [](std::size_t n) { return verify_many_rows(n, 0); }},
      {"verify-rows-wrong", [](std::size_t n) { return verify_many_rows(n, 1); }},
      {"digits-hull", [](std::size_t n) { return hull_of_wide_rows(n, false); }},
      {"digits-hull-svg", [](std::size_t n) { return hull_of_wide_rows(n, true); }}};
  for (Series& series : all) series.largest = largest;
  return all;
}

}  // namespace hullcheck::bench
