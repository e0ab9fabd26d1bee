// Limits on the work of loading a program.
#pragma once

#include <cstddef>

namespace pltypes {

// Modules that re-export or inherit from each other may form a cycle.
inline constexpr size_t kImportChain = 32;

// How deep translation follows nested terms, which bounds its use of the C++ stack. What lies
// deeper becomes a goal about which nothing is known.
inline constexpr size_t kTranslationDepth = 400;

}  // namespace pltypes
