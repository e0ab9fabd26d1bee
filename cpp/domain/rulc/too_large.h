// For the operations that must be exact, and so cannot give up structure at a budget.
#pragma once

#include <stdexcept>

namespace pltypes {

struct TooLarge : std::runtime_error {
  TooLarge() : std::runtime_error("a type is too large") {}
};

}  // namespace pltypes
