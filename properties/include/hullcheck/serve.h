// Makes a candidate of a callable. This header needs only GMP, and brings in no code of CGAL's.
#pragma once

#include <hullcheck/hull.h>
#include <hullcheck/numbers.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hullcheck {
namespace detail {

/// A decimal stands for the nearest double, as `--numbers double` means it.
inline mpq_class read_number(std::string_view text) {
  if (text.find_first_of(".e") == std::string_view::npos) {
    mpq_class value(std::string(text), 10);
    value.canonicalize();
    return value;
  }
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{})
    throw std::invalid_argument("a request has the number " + std::string(text));
  return from_double(value);
}

/// The keys and numbers of a line of JSON.
inline std::vector<std::string_view> words_of(std::string_view line,
                                              std::string_view punctuation = "{}[],:\" \t\r\n") {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = line.find_first_not_of(punctuation, at)) != std::string_view::npos;
       at += words.back().size())
    words.push_back(line.substr(at, line.find_first_of(punctuation, at) - at));
  return words;
}

inline bool has_decimals(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  return std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return word[0] < 'a' && word.find_first_of(".e") != std::string_view::npos;
  });
}

/// The harness writes the keys of a request in one order, and each operation takes a fixed number
/// of operands. So its words in their order are all there is to read.
class RequestReader {
 public:
  explicit RequestReader(std::string_view line) : words_(words_of(line)) {}

  /// Also takes the key "operands".
  std::string_view operation() {
    if (words_.at(next_++) != "operation") return "hull";
    next_ += 2;
    return words_.at(next_ - 2);
  }

  /// Whether an operand that is a set comes next, and no further request.
  [[nodiscard]] bool is_at_a_set() const {
    return next_ < words_.size() && (words_[next_] == "inequalities" || words_[next_] == "points");
  }

  /// The place of the word among `names`.
  template <class Names>
  std::size_t choice_after_key(const Names& names) {
    next_ += 2;
    return static_cast<std::size_t>(std::find(names.begin(), names.end(), words_.at(next_ - 1)) -
                                    names.begin());
  }

  Rows rows_after_key() {
    const std::vector<mpq_class> numbers = numbers_after_key();
    Rows rows;
    for (std::size_t i = 0; i < numbers.size(); i += 3)
      rows.push_back(whole_row(numbers[i], numbers.at(i + 1), numbers.at(i + 2)));
    return rows;
  }

  std::vector<mpq_class> numbers_after_key() {
    std::vector<mpq_class> numbers;
    for (++next_; next_ < words_.size() && words_[next_][0] < 'a'; ++next_)
      numbers.push_back(read_number(words_[next_]));
    return numbers;
  }

  Description set() {
    if (words_.at(next_) == "inequalities") return rows_after_key();
    const std::vector<mpq_class> numbers = numbers_after_key();
    Generators generators;
    for (std::size_t i = 0; i < numbers.size(); i += 2)
      generators.points.push_back({numbers[i], numbers.at(i + 1)});
    const std::vector<mpq_class> of_rays = numbers_after_key();
    for (std::size_t i = 0; i < of_rays.size(); i += 2) {
      const Row whole = whole_row(of_rays[i], of_rays.at(i + 1), 0);
      generators.rays.push_back({whole.a, whole.b});
    }
    return generators;
  }

 private:
  std::vector<std::string_view> words_;
  std::size_t next_ = 0;
};

/// `value` as the shortest decimal, if the request had decimals and it is a double.
inline std::string spelled(const mpq_class& value, bool has_decimals) {
  if (!has_decimals || !is_double(value)) return value.get_str();
  return shortest_decimal(value.get_d());
}

template <class Item>
std::string member(const std::string& key, const std::vector<Item>& items, bool has_decimals) {
  std::string text;
  for (const Item& item : items) {
    text += text.empty() ? "[\"" : ", [\"";
    if constexpr (std::is_same_v<Item, Row>) {
      text += item.a.get_str() + "\", \"" + item.b.get_str() + "\", \"" + item.c.get_str() + "\"]";
    } else {
      text += spelled(item.x, has_decimals) + "\", \"" + spelled(item.y, has_decimals) + "\"]";
    }
  }
  return '"' + key + "\": [" + text + ']';
}

inline std::string harmless(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~' || c == '"' || c == '\\'; },
      ' ');
  return text;
}

inline std::string in_json(const Answer& answer, bool has_decimals) {
  if (const Rows* rows = std::get_if<Rows>(&answer))
    return '{' + member("inequalities", *rows, has_decimals) + '}';
  if (const Ring* ring = std::get_if<Ring>(&answer))
    return '{' + member("ring", ring->points, has_decimals) + '}';
  if (const Generators* set = std::get_if<Generators>(&answer)) {
    return '{' + member("points", set->points, has_decimals) + ", " +
           member("rays", set->rays, has_decimals) + '}';
  }
  return R"({"unsupported": ")" + harmless(std::get<Unsupported>(answer).why) + "\"}";
}

/// The answer to a line of plain numbers. What is no ring has only a form in JSON.
inline std::string answer_list(const Hull& hull, std::string_view line, bool has_decimals) {
  constexpr std::string_view blanks = " \t\r\n";
  std::vector<mpq_class> numbers;
  std::vector<std::size_t> negative_zeros;
  for (std::size_t at = 0; (at = line.find_first_not_of(blanks, at)) != std::string_view::npos;) {
    const std::string_view word = line.substr(at, line.find_first_of(blanks, at) - at);
    at += word.size();
    if (word == "-0") negative_zeros.push_back(numbers.size());
    numbers.push_back(read_number(word));
  }
  if (numbers.size() % 2 != 0)
    throw std::invalid_argument("a request has an x and a y for each point");
  Points points;
  for (std::size_t i = 0; i < numbers.size(); i += 2)
    points.push_back({numbers[i], numbers[i + 1]});
  const Answer answer = hull(points, negative_zeros);
  if (const auto* declined = std::get_if<Unsupported>(&answer))
    return "unsupported " + harmless(declined->why);
  const Ring* const ring = std::get_if<Ring>(&answer);
  if (ring == nullptr) return in_json(answer, has_decimals);
  std::string text;
  for (const auto& [x, y] : ring->points)
    text += (text.empty() ? "" : " ") + spelled(x, has_decimals) + ' ' + spelled(y, has_decimals);
  return text;
}

inline std::string answer_to(const Hull& hull, std::string_view line) {
  if (line.find('{') == std::string_view::npos) return answer_list(hull, line, has_decimals(line));
  if (line.find("\"operation\"") != std::string_view::npos)
    return in_json(Unsupported{"this is only a hull"}, false);
  RequestReader request(line);
  request.operation();
  const Description first = request.set();
  return in_json(hull(first, request.set()), has_decimals(line));
}

/// From a request to its answer, without line breaks.
using Answerer = std::function<std::string(std::string_view)>;

inline int serve_lines(const Answerer& answer_for) {
  std::FILE* const requests = fdopen(dup(STDIN_FILENO), "r");
  std::FILE* const answers = fdopen(dup(STDOUT_FILENO), "w");
  if (requests == nullptr || answers == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return 1;
  const Modes modes;
  users_modes = modes.callers();
  int status = 0;
  try {
    std::string line;
    for (std::array<char, 4096> block;
         std::fgets(block.data(), block.size(), requests) != nullptr;) {
      if (line.append(block.data()).back() != '\n' && std::feof(requests) == 0) continue;
      const std::string answer = answer_for(std::exchange(line, {})) + '\n';
      if (std::fputs(answer.c_str(), answers) < 0 || std::fflush(answers) != 0)
        throw std::runtime_error("cannot write an answer");
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    status = 1;
  } catch (...) {
    std::fputs("the hull throws something that is no std::exception\n", stderr);
    status = 1;
  }
  users_modes = nullptr;
  return std::fclose(requests) == 0 && std::fclose(answers) == 0 ? status : 1;
}

}  // namespace detail

/// Answers the requests on standard input until it ends, and returns the status for `main`.
/// Whatever `hull` prints to standard output goes to standard error, and so cannot spoil an answer.
///
/// Under `--numbers double`, each number of an answer must be a double, or it is rounded to one.
inline int serve(const Hull& hull) {
  return detail::serve_lines([&](std::string_view line) { return detail::answer_to(hull, line); });
}

}  // namespace hullcheck
