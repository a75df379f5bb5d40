#include "subjects/conversation.h"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <stdexcept>

#include "subjects/crashes.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t longest_answer = std::size_t{64} << 20;
/// A trace of Java's can be this long.
constexpr std::size_t kept_errors = std::size_t{256} << 10;
constexpr std::size_t shown_errors = 6000;
/// A shell gives this plus n for a command that signal n has killed.
constexpr int signal_base = 128;

/// Appends what can be read now. Returns the count, which is 0 at the end of the stream.
ssize_t drain(const Descriptor& from, std::string& text) {
  constexpr std::size_t pipe_size = 1 << 16;
  std::array<char, pipe_size> block;
  const ssize_t count = read(from.get(), block.data(), block.size());
  if (count > 0) text.append(block.data(), static_cast<std::size_t>(count));
  return count;
}

/// The last whole lines of `text` that fit into `room`.
std::string_view tail_of(std::string_view text, std::size_t room) {
  if (text.size() <= room) return text;
  const std::size_t cut = text.size() - room;
  const std::size_t line_end = text.find('\n', cut);
  return text.substr(line_end < text.size() - 1 ? line_end + 1 : cut);
}

bool is_signal(int code) { return code > signal_base && code <= signal_base + SIGRTMAX; }

std::string ending(int code) {
  if (!is_signal(code)) return fmt::format("ends with status {}", code);
  return fmt::format("ends with status {}, by signal {} ({})", code, code - signal_base,
                     strsignal(code - signal_base));
}

bool is_refusal_of_the_shell(int code, std::string_view errors) {
  constexpr int cannot_run = 126;
  constexpr int not_found = 127;
  constexpr int bad_syntax = 2;
  return code == cannot_run || code == not_found ||
         (code == bad_syntax && errors.starts_with("sh: "));
}

}  // namespace

Conversation::Conversation(ProcessBody body, std::string role, bool takes_blank_lines)
    : body_(std::move(body)), role_(std::move(role)), takes_blank_lines_(takes_blank_lines) {
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
}

bool Conversation::collect_errors() {
  const std::size_t last_line = errors_.rfind('\n') + 1;
  const ssize_t count = process_->errors.get() >= 0 ? drain(process_->errors, errors_) : -1;
  if (count == 0) process_->errors = {};
  if (count <= 0) return false;
  if (sanitizer_report_.empty()) {
    sanitizer_report_ =
        sanitizer_report_in(std::string_view(errors_).substr(last_line)).substr(0, shown_errors);
  }
  if (errors_.size() > 2 * kept_errors) errors_ = std::string(tail_of(errors_, kept_errors));
  return true;
}

Failure Conversation::give_up(Failure failure, const std::string& what) {
  process_->stop();
  while (collect_errors()) {
  }
  process_.reset();
  answers_ = searched_ = 0;
  output_.clear();
  const auto with_report = [&](std::string_view errors) {
    return (sanitizer_report_in(errors).empty() ? sanitizer_report_ : "") + std::string(errors);
  };
  const std::string shown = with_report(tail_of(errors_, shown_errors));
  if (failure.is<Crash>()) failure = crash_in(with_report(errors_));
  failure.cause() = fmt::format("the {} {}", role_, what);
  sanitizer_report_.clear();
  if (!hull2d::trimmed(shown).empty()) failure.cause() += "\nits standard error:";
  for (std::string_view rest = shown; !hull2d::trimmed(rest).empty();)
    failure.cause() += "\n    " + hull2d::printable(hull2d::take_line(rest));
  return failure;
}

Failure Conversation::died() {
  // A sanitizer may still be writing its report.
  constexpr Seconds pause(0.05);
  const auto deadline = Clock::now() + Seconds(1);
  while (!process_->ends_within(pause) && Clock::now() < deadline) collect_errors();
  const bool has_ended = process_->ends_within({});
  const int code = process_->stop();
  collect_errors();
  if (!has_ever_answered_ && is_refusal_of_the_shell(code, errors_)) {
    throw std::runtime_error(
        fmt::format("cannot start the {}: {}", role_, hull2d::printable(hull2d::trimmed(errors_))));
  }
  return give_up(
      Crash{},
      fmt::format(
          "{}, without an answer{}", has_ended ? ending(code) : "closes its output",
          code == 0 && answers_ > 0 ? "; it must go on answering until its input ends" : ""));
}

std::optional<std::string> Conversation::take_line() {
  for (std::size_t start = 0;;) {
    const std::size_t end = output_.find('\n', std::max(start, searched_));
    if (end == std::string::npos) {
      searched_ = output_.erase(0, start).size();
      return std::nullopt;
    }
    std::string line = output_.substr(start, end - start);
    start = end + 1;
    if (!takes_blank_lines_ && hull2d::trimmed(line).empty()) continue;
    output_.erase(0, start);
    searched_ = 0;
    return line;
  }
}

std::variant<AnswerLine, Failure> Conversation::ask(std::string_view request,
                                                    const Patience& patience) {
  constexpr int poll_milliseconds = 20;
  if (!process_) process_ = std::make_unique<Supervised>(body_);
  errors_.clear();
  const auto deadline = Clock::now() + patience.time;
  std::optional<std::string> line = take_line();
  // A line that is there too early still waits for its request, or the next would be garbled.
  for (const bool is_early = line.has_value(); !line || (is_early && !request.empty());) {
    if (Clock::now() >= deadline + patience.grace) {
      return give_up(
          Breakdown{Breakdown::Sort::hang},
          fmt::format(
              "is slow, or hangs: no answer came in the {:.4g} s allowed, which {} changes (each "
              "answer must end with a line break, and be flushed)",
              patience.time.count(), patience.option));
    }
    if (output_.size() > longest_answer) return break_off("writes a line without end");
    std::array<pollfd, 3> events{{{request.empty() ? -1 : process_->input.get(), POLLOUT, 0},
                                  {process_->output.get(), POLLIN, 0},
                                  {process_->errors.get(), POLLIN, 0}}};
    const auto& [input, output, errors] = events;
    poll(events.data(), events.size(), poll_milliseconds);
    if (input.revents != 0) {
      const ssize_t count = write(input.fd, request.data(), request.size());
      if (count > 0) request.remove_prefix(static_cast<std::size_t>(count));
      if (count < 0 && errno == EPIPE) request = {};
    }
    if (errors.revents != 0) collect_errors();
    if (output.revents != 0 && drain(process_->output, output_) == 0 && !line) return died();
    if (!line) line = take_line();
  }
  has_ever_answered_ = true;
  ++answers_;
  return AnswerLine{std::move(*line), patience.grace > Seconds() && Clock::now() > deadline};
}

Verdict Conversation::finish(Seconds grace, std::vector<std::string>& warnings,
                             const std::function<bool(const std::string&)>& is_an_answer) {
  if (!process_) return std::nullopt;
  process_->input = {};
  constexpr Seconds pause(0.002);
  const auto deadline = Clock::now() + grace;
  // Full pipes must not keep it from ending.
  const auto collect_output = [&] {
    std::string beyond;
    return drain(process_->output, output_.size() < longest_answer ? output_ : beyond) > 0;
  };
  while (!process_->ends_within(pause) && Clock::now() < deadline) {
    collect_output();
    collect_errors();
  }
  const bool has_ended = process_->ends_within({});
  const int code = process_->stop();
  while (collect_errors() || collect_output()) {
  }
  if (!sanitizer_report_.empty())
    return give_up(Crash{}, "gives its answers, and a sanitizer's report");
  if (has_ended && is_signal(code))
    return give_up(Crash{}, ending(code) + ", after its last answer");
  if (const std::optional<std::string> more = take_line(); more && is_an_answer(*more)) {
    return break_off(fmt::format("writes more than one line for a request; {} is left over",
                                 hull2d::quoted_excerpt(*more)));
  }
  const Failure end = break_off(has_ended ? ending(code) + ", after its last answer"
                                          : "does not end when its input does, and was killed");
  if (!has_ended || code != 0) warnings.push_back(end.cause());
  return std::nullopt;
}

}  // namespace hullcheck
