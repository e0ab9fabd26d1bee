// overlong_numbers/2 of library(pltypes/session/native).
#include <vector>

#include "budgets.h"
#include "swi/job.h"
#include "swi/text.h"

namespace pltypes {
namespace {

bool is_digit(wchar_t c) { return c >= '0' && c <= '9'; }

bool is_in_word(wchar_t c) {
  return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// Tells numbers from comments, quoted text and names, as far as that takes no parser.
template <typename Text>
class Scanner {
 public:
  explicit Scanner(Text text) : text_(text) {}

  std::vector<size_t> overlong_numbers() {
    std::vector<size_t> starts;
    if (!has_long_run()) return starts;
    for (size_t at = 0; at < text_.size();) {
      const size_t end = end_of_token(at);
      const bool is_fraction = at > 0 && text_[at - 1] == '.';
      if (is_digit(text_[at]) && end - at > kNumberLength && !is_fraction) starts.push_back(at);
      at = end;
    }
    return starts;
  }

 private:
  [[nodiscard]] wchar_t get(size_t at) const { return at < text_.size() ? text_[at] : 0; }

  // Digits may be grouped by a space, or by an underscore and a new line. A quote ends a radix.
  [[nodiscard]] bool continues_number(size_t at) const {
    const wchar_t c = get(at);
    return is_in_word(c) || (c == ' ' && is_digit(get(at + 1)) && is_digit(get(at - 1))) ||
           (c == '\n' && get(at - 1) == '_') ||
           (c == '\'' && is_digit(get(at - 1)) && is_in_word(get(at + 1)));
  }

  // A long number covers one of these samples, and half its length on one side.
  [[nodiscard]] bool has_long_run() const {
    constexpr size_t kStride = kNumberLength / 2;
    for (size_t sample = 1; sample + kStride <= text_.size(); sample += kStride) {
      size_t at = sample;
      while (at < sample + kStride && continues_number(at)) ++at;
      if (at == sample + kStride) return true;
    }
    return false;
  }

  [[nodiscard]] size_t end_of_token(size_t at) const {
    const wchar_t first = get(at++);
    if (first == '0' && get(at) == '\'') {
      const bool is_doubled = get(at + 1) == '\'' && get(at + 2) == '\'';
      return at + (get(at + 1) == '\\' || is_doubled ? 3 : 2);
    }
    if (first == '\'' || first == '"' || first == '`') {
      while (at < text_.size() && get(at) != first) at += get(at) == '\\' ? 2 : 1;
      return at + 1;
    }
    if (first == '/' && get(at) == '*') {
      for (++at; at < text_.size() && !(get(at) == '*' && get(at + 1) == '/');) ++at;
      return at + 2;
    }
    if (first == '%') return std::min(text_.find('\n', at), text_.size());
    while (is_digit(first) ? continues_number(at) : is_in_word(first) && is_in_word(get(at))) ++at;
    return at;
  }

  Text text_;
};

}  // namespace

PREDICATE(overlong_numbers, 2) {
  return guarded([&] {
    const std::vector<size_t> starts =
        with_characters(PL_A1.C_, [](auto text) { return Scanner(text).overlong_numbers(); });
    const term_t rest = PL_copy_term_ref(PL_A2.C_);
    const term_t element = new_term();
    for (const size_t start : starts) {
      check(PL_unify_list(rest, element, rest));
      check(PL_unify_uint64(element, start));
    }
    check(PL_unify_nil(rest));
  });
}

}  // namespace pltypes
