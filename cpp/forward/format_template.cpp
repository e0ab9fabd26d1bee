#include "forward/format_template.h"

#include <cctype>

namespace pltypes {

FormatTemplate parse_format(std::string_view text) {
  FormatTemplate result;
  for (size_t at = text.find('~'); at != std::string_view::npos; at = text.find('~', at + 1)) {
    const size_t start = at++;
    if (at < text.size() && text[at] == '*') {
      result.consumers += text[at++];
    } else if (at < text.size() && text[at] == '`') {
      for (at += 2; at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80U;)
        ++at;
    }
    while (at < text.size() && std::isdigit(static_cast<unsigned char>(text[at])) != 0) ++at;
    if (at < text.size() && text[at] == ':') ++at;
    if (at >= text.size()) return {result.consumers, "~"};
    if (text[at] == 'W') result.consumers += 'w';
    if (std::string_view("acdDeEfFgGhHiIkpqrRsw@W").find(text[at]) != std::string_view::npos) {
      result.consumers += text[at];
    } else if (std::string_view("~nNt|+").find(text[at]) == std::string_view::npos) {
      size_t end = at + 1;
      while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) ++end;
      return {result.consumers, std::string(text.substr(start, end - start))};
    }
  }
  return result;
}

}  // namespace pltypes
