#include "base/spelling.h"

#include <algorithm>
#include <cctype>

namespace pltypes {
namespace {

bool is_digit_at(std::string_view text, size_t at) {
  return at < text.size() && std::isdigit(static_cast<unsigned char>(text[at])) != 0;
}

bool is_word(std::string_view text) {
  return !text.empty() && std::ispunct(static_cast<unsigned char>(text[0])) == 0;
}

}  // namespace

Likeness likeness(std::string_view a, std::string_view b) {
  if (a.size() > b.size()) std::swap(a, b);
  if (b.size() - a.size() > 1 || b.size() < 3) return Likeness::none;
  // One slip leaves one end as it is.
  if (a.size() > 2 && a.front() != b.front() && a.back() != b.back()) return Likeness::none;
  if (a == b || !is_word(a) || !is_word(b)) return Likeness::none;
  const auto at = static_cast<size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
  if (a.size() < b.size()) {
    if (a.substr(at) != b.substr(at + 1)) return Likeness::none;
    const bool is_suffix = at == a.size() && b[at] != a.back() && (b[at] == '_' || b[at] == 's');
    const bool is_prefix = at == 0;
    return is_suffix || is_prefix || is_digit_at(b, at) ? Likeness::variant : Likeness::slip;
  }
  if (a.substr(at + 1) == b.substr(at + 1)) {
    // Many names of three letters are one letter apart.
    const bool is_other_name = b.size() == 3 || (is_digit_at(a, at) && is_digit_at(b, at));
    return is_other_name ? Likeness::variant : Likeness::slip;
  }
  const bool is_swap = a[at] == b[at + 1] && a[at + 1] == b[at];
  return is_swap && a.substr(at + 2) == b.substr(at + 2) ? Likeness::slip : Likeness::none;
}

}  // namespace pltypes
