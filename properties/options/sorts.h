// The sorts of option that the table is made of.
#pragma once

#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <ranges>

#include "options/table.h"
#include "support/characters.h"

namespace hullcheck::options {

using Text = const std::string&;

template <class Value>
using Words = std::vector<std::pair<std::string, Value>>;

template <class Value>
std::string listed(const Words<Value>& words) {
  return fmt::to_string(fmt::join(words | std::views::keys, "|"));
}

template <class Value>
Value chosen(const Words<Value>& words, std::string_view word) {
  const auto found = std::ranges::find(words, word, &Words<Value>::value_type::first);
  if (found != words.end()) return found->second;
  throw std::invalid_argument(
      fmt::format("{} is not one of {}", hull2d::quoted_excerpt(word), listed(words)));
}

inline std::vector<std::string> items_of(Text text) {
  std::vector<std::string> items;
  for (const auto item : std::views::split(text, ','))
    items.emplace_back(hull2d::trimmed({item.begin(), item.end()}));
  if (items.empty()) throw std::invalid_argument("the list is empty");
  return items;
}

inline Json unless_null(bool is_set, const Json& value) { return is_set ? value : Json(); }

// Each of these makes one sort of option. `field` finds its place in some settings.

template <class Field>
CheckOption flag(Topic topic, Text name, Text help, Field field, std::vector<LeftOut> left_out) {
  return {topic,
          name,
          "",
          help,
          [=](Settings& all, Text) { field(all) = true; },
          [=](const Settings& all) { return unless_null(field(all), true); },
          false,
          std::move(left_out)};
}

template <class Field>
CheckOption count(Topic topic, Text name, Text help, Field field, std::size_t least,
                  std::vector<LeftOut> left_out) {
  const auto set = [=](Settings& all, Text text) {
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || *end != '\0' || number < least)
      throw std::invalid_argument(fmt::format("expected a whole number from {} on", least));
    field(all) = number;
  };
  const auto value = [=](const Settings& all) {
    const Settings none;
    return unless_null(field(all) != field(none),
                       std::optional<std::size_t>(field(all)).value_or(0));
  };
  return {topic, name, "N", help, set, value, false, std::move(left_out)};
}

template <class Value, class Field>
CheckOption choice(Topic topic, Text name, Text help, Field field, const Words<Value>& words,
                   std::vector<LeftOut> left_out = {}) {
  const auto value = [=](const Settings& all) {
    const Settings none;
    const auto found =
        std::ranges::find_if(words, [&](const auto& word) { return word.second == field(all); });
    return field(all) == field(none) ? Json() : Json(found->first);
  };
  return {topic,
          name,
          listed(words),
          help,
          [=](Settings& all, Text text) { field(all) = chosen(words, text); },
          value,
          false,
          std::move(left_out)};
}

/// `field` is a list of the words' values.
template <class Value, class Field>
CheckOption several(Topic topic, Text name, Text help, Field field, const Words<Value>& words,
                    std::vector<LeftOut> left_out = {}) {
  const auto set = [=](Settings& all, Text text) {
    for (Text item : items_of(text)) field(all).push_back(chosen(words, item));
  };
  const auto value = [=](const Settings& all) {
    Json items;
    for (const Value& one : field(all))
      items.push_back(std::ranges::find(words, one, &Words<Value>::value_type::second)->first);
    return items;
  };
  return {topic, name, listed(words), help, set, value, true, std::move(left_out)};
}

template <class Flags>
struct FlagWord {
  std::string word;
  bool Flags::*flag;
  std::string key;    ///< Of `left_out`.
  std::string there;  ///< What that key lists for it.
};

/// Each word sets one flag of `field`.
template <class Flags, class Field>
CheckOption flags(Topic topic, Text name, Text help, Field field,
                  const std::vector<FlagWord<Flags>>& table, std::vector<LeftOut> left_out) {
  Words<bool Flags::*> words;
  for (const FlagWord<Flags>& one : table) words.emplace_back(one.word, one.flag);
  const auto those_set = [=](const std::string FlagWord<Flags>::*text, Text key) {
    return [=](const Settings& all) {
      Json items;
      for (const FlagWord<Flags>& one : table) {
        if (field(all).*one.flag && (key.empty() || one.key == key)) items.push_back(one.*text);
      }
      return items;
    };
  };
  for (LeftOut& one : left_out) one.value = those_set(&FlagWord<Flags>::there, one.key);
  const auto set = [=](Settings& all, Text text) {
    for (Text item : items_of(text)) field(all).*chosen(words, item) = true;
  };
  return {topic,         name,
          listed(words), help,
          set,           those_set(&FlagWord<Flags>::word, ""),
          true,          std::move(left_out)};
}

}  // namespace hullcheck::options
