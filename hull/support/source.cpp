#include "support/source.h"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d {
inline namespace support {
namespace {

using namespace std::string_view_literals;

/// The code units of `bytes`, whose byte-order mark says which end of each comes first.
template <class Unit>
std::basic_string<Unit> units_of(std::string_view bytes) {
  const bool is_big_first = bytes[0] != '\xFF';
  if (bytes.size() % sizeof(Unit) != 0) throw utf8::not_enough_room();
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const std::size_t place = is_big_first ? sizeof(Unit) - 1 - i % sizeof(Unit) : i % sizeof(Unit);
    units[i / sizeof(Unit)] |=
        static_cast<Unit>(Unit{static_cast<unsigned char>(bytes[i])} << (CHAR_BIT * place));
  }
  return units;
}

bool is_wide_space(char32_t c) {
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x205F || c == 0x3000 ||
         c == 0xFEFF;
}

/// How many bytes at the start of `text` need no change, counted in whole blocks.
std::size_t plain_length(std::string_view text) {
  constexpr std::size_t block = 64;
  std::size_t length = 0;
  for (; length + block <= text.size(); length += block) {
    unsigned char special = 0;
    for (std::size_t i = 0; i < block; ++i) {
      const auto c = static_cast<unsigned char>(text[length + i]);
      special |= static_cast<unsigned char>(c >= 0x80 || (c >= '\v' && c <= '\r'));
    }
    if (special != 0) break;
  }
  return length;
}

bool starts_with_three_digits(std::string_view text) {
  return text.size() >= 3 && is_digit(text[0]) && is_digit(text[1]) && is_digit(text[2]);
}

}  // namespace

Source::Source(std::string_view name, std::string bytes, std::size_t first_line)
    : name_(printable(name)), text_(std::move(bytes)), first_line_(first_line) {
  if (text_.size() > limits::file_bytes) {
    fail(text(),
         fmt::format("the input is over the limit of {} MiB; split it into several operands",
                     limits::file_bytes >> 20));
  }
  decode_wide();
  normalise();
}

Source Source::open(const std::string& path) {
  const bool is_stdin = path == "-";
  const std::string name = is_stdin ? "<stdin>" : path;
  const auto refuse = [&] {
    const std::string cause = std::generic_category().message(errno);
    throw InputError(fmt::format("{}:1:1: cannot read the file: {}", printable(name), cause));
  };
  const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> owned(
      is_stdin ? nullptr : std::fopen(path.c_str(), "rb"), close);
  std::FILE* const file = is_stdin ? stdin : owned.get();
  if (file == nullptr) refuse();

  // Room that is never written takes no memory, whereas growing would copy what has been read.
  std::array<char, 1 << 16> block;
  std::error_code unknown_size;
  const std::size_t size = std::filesystem::file_size(path, unknown_size);
  std::string bytes;
  while (bytes.size() <= limits::file_bytes) {
    const std::size_t count = std::fread(block.data(), 1, block.size(), file);
    if (count == 0) break;
    if (bytes.size() == block.size()) {
      bytes.reserve(std::min(size, limits::file_bytes) + block.size());
    }
    bytes.append(block.data(), count);
  }
  if (std::ferror(file) != 0) refuse();
  return {name, std::move(bytes)};
}

void Source::decode_wide() {
  const std::string_view start = text().substr(0, 0);
  try {
    if (text_.starts_with("\xFF\xFE\0\0"sv) || text_.starts_with("\0\0\xFE\xFF"sv)) {
      text_ = utf8::utf32to8(units_of<char32_t>(text_));
    } else if (text_.starts_with("\xFF\xFE") || text_.starts_with("\xFE\xFF")) {
      text_ = utf8::utf16to8(units_of<char16_t>(text_));
    } else if (text().substr(0, 2).find('\0') != std::string_view::npos) {
      fail(start,
           "the input has zero bytes and no byte-order mark; if it is UTF-16 or UTF-32, save it "
           "with one, or as UTF-8");
    }
  } catch (const utf8::exception&) {
    fail(start, "the UTF-16 or UTF-32 text is damaged or cut short; save it again");
  }
}

void Source::normalise() {
  const std::string_view in = text_;
  std::size_t out = plain_length(in);
  for (std::size_t at = in.starts_with("\uFEFF") ? 3 : out; at < in.size();) {
    const char byte = in[at];
    if (static_cast<unsigned char>(byte) < 0x80) {
      at += byte == '\r' && in.substr(at).starts_with("\r\n") ? 2U : 1U;
      text_[out++] = byte == '\r' ? '\n' : byte == '\f' || byte == '\v' ? ' ' : byte;
      continue;
    }
    std::size_t start = at;
    const char32_t c = next_character(in, at);
    // A fixed space inside 1 000 may separate thousands, so it stays and the number is refused.
    const bool in_number =
        out > 0 && is_digit(text_[out - 1]) && starts_with_three_digits(in.substr(at));
    if (c == U'−' || (is_wide_space(c) && !in_number)) {
      text_[out++] = c == U'−' ? '-' : ' ';
    } else {
      while (start < at) text_[out++] = in[start++];
    }
  }
  text_.resize(out);
  if (text_.ends_with('\x1A')) text_.pop_back();  // DOS marks the end of a file.
}

std::optional<Source> Source::next_line(LineStream& lines) {
  while (std::optional<std::string> bytes = lines.next()) {
    Source line("<stdin>", std::move(*bytes), lines.number());
    if (!trimmed(line.text()).empty()) return line;
  }
  return std::nullopt;
}

std::string_view Source::end() const {
  return text().substr(text().find_last_not_of(" \t\n") + 1, 0);
}

std::string Source::place(std::string_view piece) const {
  const std::string_view before(text_.data(), piece.data());
  const auto breaks = static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto column =
      1 + std::count_if(line.begin(), line.end(), [](char c) { return (c & 0xC0) != 0x80; });
  return fmt::format("{}:{}:{}", name_, first_line_ + breaks, column);
}

std::vector<std::size_t> Source::lines_of(const std::vector<const char*>& places) const {
  std::vector<std::size_t> lines;
  lines.reserve(places.size());
  const char* last = text_.data();
  std::size_t line = first_line_;
  for (const char* at : places) {
    const std::string_view between(last, at);
    for (std::size_t i = 0; (i = between.find('\n', i)) != std::string_view::npos; ++i) ++line;
    lines.push_back(line);
    last = at;
  }
  return lines;
}

void Source::note(std::string_view piece, const std::string& cause) const {
  constexpr std::size_t most_notes = 100;
  if (notes_.size() < most_notes && std::ranges::count(notes_, cause, &Note::cause) == 0)
    notes_.push_back({place(piece), cause});
}

void Source::doubt(std::string_view piece, const std::string& cause) const {
  if (!doubt_) doubt_ = fmt::format("{}: {}", place(piece), cause);
}

void Source::refuse_if_in_doubt() const {
  if (doubt_) throw InputError(*doubt_);
}

void Source::fail(std::string_view piece, std::string_view cause) const {
  throw InputError(fmt::format("{}: {}", place(piece), cause));
}

void Source::check_rows(std::string_view piece, std::size_t count) const {
  if (count > most_rows_) {
    fail(piece, fmt::format("the input is over the limit of {} rows or lines", most_rows_));
  }
}

void Source::check_lines() const {
  std::size_t count = 0;
  for (std::string_view rest = text(); !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (line.size() > limits::line_bytes) {
      fail(line, fmt::format("the line is over the limit of {} MiB; break it into several",
                             limits::line_bytes >> 20));
    }
    check_rows(line, ++count);
  }
}

}  // namespace support
}  // namespace hull2d
