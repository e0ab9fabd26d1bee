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

Edit edit_between(std::string_view from, std::string_view to) {
  using enum Edit::Kind;
  if (from.size() + 1 < to.size() || to.size() + 1 < from.size() || from == to) return {};
  const auto at = static_cast<size_t>(std::ranges::mismatch(from, to).in1 - from.begin());
  if (from.size() < to.size())
    return from.substr(at) == to.substr(at + 1) ? Edit{added, at} : Edit();
  if (from.size() > to.size())
    return from.substr(at + 1) == to.substr(at) ? Edit{dropped, at} : Edit();
  if (from.substr(at + 1) == to.substr(at + 1)) return {replaced, at};
  const bool is_swap = from[at] == to[at + 1] && from[at + 1] == to[at];
  return is_swap && from.substr(at + 2) == to.substr(at + 2) ? Edit{swapped, at} : Edit();
}

Likeness likeness(std::string_view a, std::string_view b) {
  if (a.size() > b.size()) std::swap(a, b);
  if (b.size() < 3 || !is_word(a) || !is_word(b)) return Likeness::none;
  const auto [kind, at] = edit_between(a, b);
  if (kind == Edit::Kind::added) {
    const bool is_suffix = at == a.size() && b[at] != a.back() && (b[at] == '_' || b[at] == 's');
    const bool is_prefix = at == 0;
    return is_suffix || is_prefix || is_digit_at(b, at) ? Likeness::variant : Likeness::slip;
  }
  if (kind == Edit::Kind::replaced) {
    // Many names of three letters are one letter apart.
    const bool is_other_name = b.size() == 3 || (is_digit_at(a, at) && is_digit_at(b, at));
    return is_other_name ? Likeness::variant : Likeness::slip;
  }
  return kind == Edit::Kind::swapped ? Likeness::slip : Likeness::none;
}

}  // namespace pltypes
