// The foreign predicates that scan whole files. They are documented in
// library(pltypes/session/native).
#include <algorithm>
#include <cstring>

#include "budgets.h"
#include "session/files.h"
#include "swi/job.h"
#include "swi/text.h"

namespace pltypes {
namespace {

// The length of the well-formed UTF-8 sequence of several bytes that `bytes` starts with, or 0.
size_t sequence_length(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (bytes.size() < length) return 0;
  uint32_t code = lead & (0x7FU >> length);
  for (const char next : bytes.substr(1, length - 1)) {
    if ((static_cast<unsigned char>(next) & 0xC0U) != 0x80) return 0;
    code = (code << 6U) | (static_cast<unsigned char>(next) & 0x3FU);
  }
  const uint32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code >= least && code <= 0x10FFFF && !is_surrogate ? length : 0;
}

bool is_utf8(std::string_view bytes) {
  for (size_t at = 0; at < bytes.size();) {
    const size_t length = (bytes[at] & 0x80) == 0 ? 1 : sequence_length(bytes.substr(at));
    if (length == 0) return false;
    at += length;
  }
  return true;
}

bool is_ascii(std::string_view bytes) {
  char all = 0;
  for (const char byte : bytes) all = static_cast<char>(all | byte);
  return (all & 0x80) == 0;
}

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// The offsets at which lines start, kept in the text of an atom, which Prolog never copies.
class LineIndex {
 public:
  explicit LineIndex(term_t atom) {
    char* bytes = nullptr;
    check(PL_get_nchars(atom, &size_, &bytes, CVT_ATOM | CVT_EXCEPTION));
    bytes_ = bytes;
    size_ /= sizeof(uint32_t);
  }
  [[nodiscard]] size_t size() const { return size_; }
  uint32_t operator[](size_t index) const {
    uint32_t start = 0;
    std::memcpy(&start, bytes_ + index * sizeof start, sizeof start);
    return start;
  }

 private:
  const char* bytes_;
  size_t size_ = 0;
};

}  // namespace

PREDICATE(plain_file_text, 2) {
  return guarded([&] {
    const std::optional<std::string> bytes = file_bytes(path_of(PL_A1.C_));
    if (bytes) MemoryGuard().require(bytes->size() * kMemoryPerCharacter);
    if (!bytes || holds(*bytes, "\r") || holds(*bytes, {"\0", 1})) throw PlFail();
    const bool is_narrow = is_ascii(*bytes);
    if (!is_narrow && (!is_utf8(*bytes) || bytes->rfind("\xEF\xBB\xBF", 0) == 0 ||
                       holds(*bytes, "iso_latin_1") || holds(*bytes, "octet"))) {
      throw PlFail();
    }
    const int form = PL_ATOM | (is_narrow ? REP_ISO_LATIN_1 : REP_UTF8);
    check(PL_unify_chars(PL_A2.C_, form, bytes->size(), bytes->data()));
  });
}

PREDICATE(text_holds, 2) {
  bool is_found = false;  // To throw PlFail would take far longer than the search.
  const bool is_searched = guarded([&] {
    char* ascii = nullptr;
    check(PL_get_chars(PL_A2.C_, &ascii, CVT_ATOM | CVT_EXCEPTION));
    is_found = with_characters(PL_A1.C_, [&](auto text) {
      using Character = typename decltype(text)::value_type;
      const std::basic_string<Character> part(ascii, ascii + std::strlen(ascii));
      return text.find(part) != text.npos;
    });
  });
  return is_searched && is_found;
}

PREDICATE(line_index, 2) {
  return guarded([&] {
    std::vector<uint32_t> starts{0};
    with_characters(PL_A1.C_, [&](auto text) {
      for (size_t end = 0; end <= text.size(); ++end) {
        end = std::min(text.find('\n', end), text.size());
        starts.push_back(static_cast<uint32_t>(end + 1));
      }
    });
    check(PL_unify_atom_nchars(PL_A2.C_, starts.size() * sizeof starts[0],
                               reinterpret_cast<const char*>(starts.data())));
  });
}

PREDICATE(line_at, 3) {
  return guarded([&] {
    const LineIndex starts(PL_A1.C_);
    const int64_t offset = number_of(PL_A2.C_);
    size_t low = 0;
    for (size_t high = starts.size(); low + 2 < high;) {
      const size_t middle = (low + high - 1) / 2;
      if (starts[middle] <= offset) {
        low = middle;
      } else {
        high = middle + 1;
      }
    }
    check(PL_unify_uint64(PL_A3.C_, low + 1));
  });
}

PREDICATE(line_start, 3) {
  return guarded([&] {
    const LineIndex starts(PL_A1.C_);
    const int64_t line = number_of(PL_A2.C_);
    if (line < 1 || static_cast<size_t>(line) > starts.size()) throw PlFail();
    check(PL_unify_uint64(PL_A3.C_, starts[line - 1]));
  });
}

}  // namespace pltypes
