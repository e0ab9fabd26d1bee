// The characters of an atom or a string, without a copy.
#pragma once

#include <string_view>

#include "swi/swi.h"

namespace pltypes {

// Calls `use` with a view of the characters, which are narrow or wide.
template <typename Use>
auto with_characters(term_t text, Use use) {
  size_t length = 0;
  char* narrow = nullptr;
  if (PL_get_nchars(text, &length, &narrow, CVT_ATOM | CVT_STRING) != 0) {
    return use(std::string_view(narrow, length));
  }
  pl_wchar_t* wide = nullptr;
  check(PL_get_wchars(text, &length, &wide, CVT_ATOM | CVT_STRING | CVT_EXCEPTION));
  return use(std::wstring_view(wide, length));
}

}  // namespace pltypes
