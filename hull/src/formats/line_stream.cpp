#include "formats/line_stream.h"

#include <utility>

#include "formats/characters.h"
#include "formats/input_limits.h"

namespace hull2d::formats {

bool LineStream::read_line(std::string& bytes) {
  bytes = mark_;
  for (int c = getc_unlocked(file_); c != EOF; c = getc_unlocked(file_)) {
    const int second = mark_.empty() ? EOF : getc_unlocked(file_);
    const int unit = second == EOF ? c : mark_[0] == '\xFF' ? second << 8 | c : c << 8 | second;
    if (std::exchange(after_return_, unit == '\r') && unit == '\n') continue;
    if (unit == '\n' || unit == '\r') return true;
    if (bytes.size() > limits::file_bytes) continue;  // `Source` will refuse it.
    bytes += static_cast<char>(c);
    if (second != EOF) bytes += static_cast<char>(second);
    if (line_ == 0 && (bytes == "\xFF\xFE" || bytes == "\xFE\xFF")) mark_ = bytes;
  }
  return bytes.size() > mark_.size();
}

std::optional<Source> LineStream::next() {
  for (std::string bytes; read_line(bytes);) {
    Source line(name_, std::exchange(bytes, {}), ++line_);
    if (!trimmed(line.text()).empty()) return line;
  }
  return std::nullopt;
}

}  // namespace hull2d::formats
