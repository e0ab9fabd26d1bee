#include "usage/names.h"

#include <array>
#include <cctype>

#include "usage/usage.h"

namespace pltypes {
namespace {

Digest text_digest(std::string_view text) {
  Digest digest = 0;
  for (const char letter : text) digest = hash_step(digest, static_cast<unsigned char>(letter));
  return hash_mix(digest, text.size());
}

// The word for which programmers write this one.
std::string_view unabridged(std::string_view word) {
  static const std::unordered_map<std::string_view, std::string_view> words{
      {"opts", "options"},  {"opt", "option"}, {"arguments", "args"}, {"len", "length"},
      {"str", "string"},    {"val", "value"},  {"num", "number"},     {"fmt", "format"},
      {"msg", "message"},   {"idx", "index"},  {"elem", "element"},   {"directory", "dir"},
      {"extension", "ext"}, {"lst", "list"},   {"sep", "separator"},  {"variables", "vars"},
      {"filename", "file"}, {"res", "result"}, {"input", "in"},       {"output", "out"}};
  const auto found = words.find(word);
  return found != words.end() ? found->second : word;
}

bool is_plural(std::string_view word) {
  return word.size() > 1 && word.ends_with('s') && !word.ends_with("ss") && !word.ends_with("us") &&
         !(word.size() > 2 && word.ends_with("is")) &&
         !is_among(word, {"pos", "alias", "lhs", "rhs", "abs", "res", "ans", "ns", "os"});
}

Sorts suggested_sorts(std::string_view word) {
  if (is_plural(word) || is_among(word, {"list", "rest", "tail", "set", "sorted"})) return kList;
  if (is_among(word,
               {"n", "count", "length", "index", "arity", "number", "depth", "size", "sum"})) {
    return kNumber;
  }
  if (is_among(word, {"atom", "string", "name", "file", "dir", "url", "format", "separator"})) {
    return kAtom | kString;
  }
  return is_among(word, {"goal", "grammar"}) ? kAtom | kCompound : kAllSorts;
}

}  // namespace

std::vector<std::string> words_in(std::string_view name) {
  std::vector<std::string> words;
  for (size_t at = 0; at < name.size(); ++at) {
    const auto letter = static_cast<unsigned char>(name[at]);
    const auto is_letter = [](unsigned char byte) {
      return byte >= 0x80U || std::isalpha(byte) != 0;
    };
    if (!is_letter(letter)) continue;
    const auto before = static_cast<unsigned char>(at > 0 ? name[at - 1] : '_');
    if (!is_letter(before) || (std::isupper(letter) != 0 && std::islower(before) != 0)) {
      words.emplace_back();
    }
    words.back() += static_cast<char>(letter < 0x80U ? std::tolower(letter) : letter);
  }
  return words;
}

bool are_of_a_kind(std::string_view a, std::string_view b) {
  static constexpr auto kOpposites =
      std::to_array<std::array<std::string_view, 2>>({{"in", "out"},
                                                      {"left", "right"},
                                                      {"from", "to"},
                                                      {"true", "false"},
                                                      {"subj", "obj"},
                                                      {"subject", "object"},
                                                      {"pos", "neg"},
                                                      {"old", "new"},
                                                      {"min", "max"},
                                                      {"low", "high"},
                                                      {"sub", "super"},
                                                      {"source", "target"},
                                                      {"first", "second"}});
  const std::vector<std::string> left = words_in(a);
  const std::vector<std::string> right = words_in(b);
  if (left.empty() || right.empty()) return false;
  const auto has = [](const std::vector<std::string>& words, std::string_view wanted) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return unabridged(word) == wanted; });
  };
  const auto is_short = [](const std::vector<std::string>& words) {
    return words.size() == 1 && words[0].size() < 3;
  };
  const auto ends_with = [](const std::string& whole, const std::string& end) {
    return end.size() > 2 && whole.ends_with(end);
  };
  return left.front() == right.front() || left.back() == right.back() ||
         (is_short(left) && is_short(right)) || ends_with(left.back(), right.back()) ||
         ends_with(right.back(), left.back()) ||
         std::ranges::any_of(kOpposites, [&](const auto& pair) {
           return (has(left, pair[0]) && has(right, pair[1])) ||
                  (has(left, pair[1]) && has(right, pair[0]));
         });
}

const VariableName& VariableNames::operator[](ConstId name) {
  return names_[places_.get(name, [&] {
    const std::string_view text = symbols_.text(name);
    const std::vector<std::string> words = words_in(text);
    const std::string_view last = words.empty() ? "" : unabridged(words.back());
    std::string stem;
    for (const std::string& word : words) stem += unabridged(word);
    VariableName& made = names_.emplace_back();
    made.stem = text_digest(stem);
    made.last_word = text_digest(last);
    made.letters = stem.size();
    if (stem.size() > 1 && stem.ends_with('s') && words.back().size() > 1 &&
        text[text.find_last_of("sS")] == 's') {
      made.singular = text_digest(std::string_view(stem).substr(0, stem.size() - 1));
    }
    const std::string_view digits = text.substr(text.find_last_not_of("0123456789") + 1);
    if (!digits.empty() && digits.size() < 4) made.number = std::stoul(std::string(digits));
    made.exact = combined(made.stem, made.number.value_or(UINT32_MAX), text.ends_with('_'));
    made.sorts = suggested_sorts(last);
    made.is_template = last == "format";
    made.is_void = text.starts_with('_');
    made.is_tail = std::ranges::any_of(words, [](const std::string& word) {
      return is_among(word, {"rest", "tail", "more", "others", "remaining", "acc"});
    });
    return static_cast<uint32_t>(names_.size() - 1);
  })];
}

}  // namespace pltypes
