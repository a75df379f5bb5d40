#include "subjects/crashes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "support/characters.h"

namespace hullcheck {
namespace {

using Line = std::string_view;
using Lines = std::span<const Line>;

constexpr std::size_t top_frames = 3;

struct Trace {
  std::string exception;
  std::vector<std::string> frames{};  ///< The innermost first.
};

bool has(Line line, std::string_view words) { return line.find(words) != Line::npos; }

bool has_any(Line line, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view one) { return has(line, one); });
}

Line after(Line line, std::string_view mark) {
  const std::size_t at = line.find(mark);
  return at == Line::npos ? Line() : line.substr(at + mark.size());
}

Line before(Line line, std::string_view mark) { return line.substr(0, line.find(mark)); }

/// Folders differ from machine to machine.
std::string without_folders(Line line) {
  std::string text;
  while (!hull2d::trimmed(line).empty()) {
    const std::string_view word = hull2d::take_word(line);
    const std::size_t slash = word.rfind('/');
    const std::size_t bracket = word.find('(');
    text += text.empty() ? "" : " ";
    if (slash != Line::npos && bracket < slash) text += word.substr(0, bracket + 1);
    text += word.substr(slash + 1);
  }
  return text;
}

/// Numbers, addresses and paths differ from case to case.
void add_plain_words(std::string& words, Line line) {
  constexpr std::size_t enough = 200;
  while (!hull2d::trimmed(line).empty()) {
    const std::string_view word = hull2d::take_word(line);
    const bool is_plain = word.find_first_of("0123456789/[]{}") == std::string_view::npos;
    if (is_plain && words.size() < enough) words.append(words.empty() ? "" : " ").append(word);
  }
}

std::string plain_words(Line line) {
  std::string words;
  add_plain_words(words, line);
  return words;
}

/// From the last line that `is_start`; empty if there is none.
template <class Predicate>
Lines from_last(Lines lines, const Predicate& is_start) {
  const auto found = std::find_if(lines.rbegin(), lines.rend(), is_start);
  return found == lines.rend() ? Lines() : Lines(found.base() - 1, lines.end());
}

bool is_indented(Line line) { return line.starts_with(' ') || line.starts_with('\t'); }

std::optional<Trace> python_trace(Lines lines) {
  lines = from_last(lines, [](Line line) { return line.starts_with("Traceback (most recent"); });
  Trace trace;
  for (const Line line : lines.subspan(lines.empty() ? 0 : 1)) {
    if (!is_indented(line)) return Trace{std::string(before(line, ":")), trace.frames};
    if (!line.starts_with("  File \"")) continue;
    trace.frames.insert(trace.frames.begin(),
                        fmt::format("{} ({}:{})", after(line, ", in "),
                                    without_folders(before(after(line, "\""), "\"")),
                                    before(after(line, ", line "), ",")));
  }
  return std::nullopt;
}

/// What Python's faulthandler writes at a signal. The innermost frame comes first.
std::optional<Trace> python_fault(Lines lines) {
  constexpr Line heading = "Fatal Python error: ";
  lines = from_last(lines, [&](Line line) { return line.starts_with(heading); });
  if (lines.empty()) return std::nullopt;
  Trace trace{plain_words(after(lines[0], heading))};
  const Lines current = from_last(lines, [](Line line) {
    return line.starts_with("Current thread") || line.starts_with("Stack (most recent");
  });
  for (const Line line : current.subspan(current.empty() ? 0 : 1)) {
    if (!line.starts_with("  File \"")) break;
    const Line place = after(line, ", line ");
    trace.frames.push_back(fmt::format("{} ({}:{})", after(place, " in "),
                                       without_folders(before(after(line, "\""), "\"")),
                                       before(place, " ")));
  }
  return trace;
}

/// Java and Node both write the exception, and then frames that start with "at". A cause comes
/// after the exception that wraps it.
std::optional<Trace> java_or_node_trace(Lines lines) {
  const auto is_frame = [](Line line) {
    return is_indented(line) && hull2d::trimmed(line).starts_with("at ");
  };
  std::optional<Trace> trace;
  Line heading;
  for (const Line line : lines) {
    if (!is_frame(line)) {
      // A message may have several lines.
      const Line text = line.starts_with("Exception in thread") ? after(after(line, "\""), "\" ")
                        : line.starts_with("Caused by: ")       ? after(line, ": ")
                                                                : line;
      if (text != line ||
          (!is_indented(text) && has_any(before(text, ":"), {"Error", "Exception"})))
        heading = text;
      continue;
    }
    if (!heading.empty()) {
      trace = {has(heading, "Maximum call stack") ? "StackOverflow"
                                                  : std::string(before(heading, ":"))};
      heading = {};
    }
    const Line frame = after(line, "at ");
    if (trace && !frame.starts_with("java.base/") && !has(frame, "node:"))
      trace->frames.push_back(without_folders(frame));
  }
  return trace;
}

/// The place comes before the message, or in older versions after it.
std::optional<Trace> rust_trace(Lines lines) {
  // Any later panic follows from the first.
  lines = {std::ranges::find_if(lines, [](Line line) { return has(line, " panicked at "); }),
           lines.end()};
  if (lines.empty()) return std::nullopt;
  const auto end = after(lines[0], " panicked at ").starts_with('\'')
                       ? std::ranges::find_if(lines, [](Line line) { return has(line, "', "); })
                       : lines.begin();
  const Line line = end == lines.end() ? lines[0] : *end;
  Line place = line.substr(line.rfind(' ') + 1);
  if (place.ends_with(':')) place.remove_suffix(1);
  return Trace{"panic", {without_folders(place)}};
}

/// A frame is a call, and then its place on a line of its own.
std::optional<Trace> go_trace(Lines lines) {
  lines = from_last(lines, [](Line line) {
    return line.starts_with("panic: ") || line.starts_with("fatal error: ");
  });
  const auto start =
      std::ranges::find_if(lines, [](Line line) { return line.starts_with("goroutine "); });
  if (start == lines.end()) return std::nullopt;
  // The message of any other panic may hold the input.
  const bool is_of_runtime = has_any(lines[0], {"runtime error", "fatal error"});
  Trace trace{is_of_runtime ? plain_words(lines[0]) : "panic"};
  for (auto line = start + 1; lines.end() - line >= 2 && is_indented(line[1]); line += 2) {
    if (line->starts_with("runtime.") || line->starts_with("panic(")) continue;
    trace.frames.push_back(fmt::format("{} ({})",
                                       without_folders(line->substr(0, line->rfind('('))),
                                       without_folders(before(line[1], " +0x"))));
  }
  return trace;
}

/// Frames of the runtime and of the C library are the same for every abort.
std::optional<Trace> sanitizer_trace(Lines lines) {
  const auto start = std::ranges::find_if(lines, [](Line line) {
    return !sanitizer_report_in(line).empty() || has(line, "ERROR: libFuzzer: ");
  });
  if (start == lines.end()) return std::nullopt;
  if (has(*start, ": runtime error: "))
    return Trace{"runtime error", {without_folders(before(*start, ": runtime error: "))}};
  const Line title = after(*start, ": ");
  Trace trace{plain_words(before(before(title, " on "), " ("))};
  bool is_in_stack = false;
  for (const Line line : Lines(start, lines.end())) {
    const bool is_frame = hull2d::trimmed(line).starts_with('#');
    if (!is_frame && is_in_stack) break;
    is_in_stack = is_frame;
    const Line frame = has(line, " in ") ? after(line, " in ") : line.substr(line.find('(') + 1);
    if (is_frame && !has_any(line, {" __sanitizer", " __asan", " __interceptor",
                                    " fuzzer::", "libc.so", "libstdc++", " raise ", " abort ",
                                    " __pthread_kill", " __assert", " malloc ", " operator new"}))
      trace.frames.push_back(without_folders(before(frame, " (BuildId")));
  }
  return trace;
}

/// A program that is told to use colours does so even in a pipe.
std::string without_colours(std::string_view text) {
  std::string plain;
  for (std::size_t start = 0; (start = text.find("\x1b[")) != std::string_view::npos;) {
    plain += text.substr(0, start);
    text.remove_prefix(std::min(text.find_first_not_of("0123456789;", start + 2), text.size() - 1) +
                       1);
  }
  return plain.append(text);
}

std::string last_words(std::string_view errors) {
  std::array<std::string, 2> last;
  while (!errors.empty() && !has(last[1], "SUMMARY: ")) {
    std::string line = hull2d::printable(hull2d::take_line(errors));
    if (line.find_first_not_of(" ^~") != std::string::npos) last = {last[1], std::move(line)};
  }
  std::string words;
  for (const std::string& line : last) add_plain_words(words, line);
  return words;
}

}  // namespace

Crash crash_in(std::string_view written) {
  const std::string errors = without_colours(written);
  std::vector<Line> lines;
  for (std::string_view rest = errors; !rest.empty();) lines.push_back(hull2d::take_line(rest));
  for (const auto read :
       {sanitizer_trace, python_fault, python_trace, rust_trace, go_trace, java_or_node_trace}) {
    std::optional<Trace> trace = read(lines);
    if (!trace) continue;
    // Where the stack ran out is chance.
    const bool is_overflow = has_any(
        trace->exception, {"Recursion", "StackOverflow", "stack-overflow", "stack overflow"});
    trace->frames.resize(is_overflow ? 0 : std::min(trace->frames.size(), top_frames));
    const std::string exception = hull2d::printable(trace->exception);
    if (trace->frames.empty()) return {.signature = exception, .exception = exception};
    return {.signature = hull2d::printable(
                fmt::format("{} at {}", trace->exception, fmt::join(trace->frames, " < "))),
            .exception = exception};
  }
  return {.signature = last_words(errors)};
}

std::string_view sanitizer_report_in(std::string_view errors) {
  for (std::string_view rest = errors; !rest.empty();) {
    const std::string_view from_here = rest;
    const Line line = hull2d::take_line(rest);
    // UBSan writes file:line:column before its words, and Go's panics do not.
    const std::size_t undefined = line.find(": runtime error: ");
    if ((has(line, "Sanitizer:") && has_any(line, {"ERROR: ", "WARNING: ", "SUMMARY: "})) ||
        (undefined != Line::npos && undefined > 0 && hull2d::is_digit(line[undefined - 1])))
      return from_here;
  }
  return {};
}

}  // namespace hullcheck
