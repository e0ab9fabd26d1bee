#include "builtins/format_template.h"

namespace pltypes {
namespace {

size_t after_character(std::string_view utf8, size_t at) {
  for (++at; at < utf8.size() && (static_cast<unsigned char>(utf8[at]) & 0xC0U) == 0x80U;) ++at;
  return at;
}

size_t after_digits(std::string_view text, size_t at) {
  return std::min(text.find_first_not_of("0123456789", at), text.size());
}

}  // namespace

FormatTemplate parse_format(std::string_view text, const SystemFacts& system) {
  FormatTemplate result;
  for (size_t at = text.find('~'); at != std::string_view::npos; at = text.find('~', at + 1)) {
    const size_t start = at++;
    const std::string_view rest = text.substr(at);
    if (rest.starts_with('*')) {
      result.consumers += text[at++];
    } else if (rest.starts_with('`')) {
      at = after_character(text, at + 1);
    } else if (rest.starts_with('-') && system.signed_format_columns &&
               after_digits(text, at + 1) > at + 1) {
      at = after_digits(text, at + 1);
    } else {
      at = after_digits(text, at);
    }
    if (at < text.size() && text[at] == ':') ++at;
    if (at >= text.size()) return {result.consumers, "~"};
    const auto directive = system.format_directives.find(text[at]);
    if (directive == system.format_directives.end() || text[at] == '*') {
      return {result.consumers, std::string(text.substr(start, after_character(text, at) - start))};
    }
    if (const uint32_t count = directive->second.arguments; count > 0) {
      result.consumers.append(count - 1, 'w') += text[at];
    }
  }
  return result;
}

}  // namespace pltypes
