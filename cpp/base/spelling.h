// How one name may have been mistyped for another.
#pragma once

#include <cstdint>
#include <string_view>

namespace pltypes {

// The one change that turns a text into another.
struct Edit {
  enum class Kind : uint8_t { none, added, dropped, replaced, swapped };
  Kind kind = Kind::none;
  size_t at = 0;
};
Edit edit_between(std::string_view from, std::string_view to);

enum class Likeness : uint8_t {
  none,
  variant,  // As programmers name related things: p and p_, p1 and p2, item and items.
  slip      // A letter is left out, added, replaced, or swapped with the next.
};

// Of two different names. Very short ones are never alike.
Likeness likeness(std::string_view a, std::string_view b);

}  // namespace pltypes
