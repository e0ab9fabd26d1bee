// The kinds of term that a programmer keeps apart, as a set of bits.
#pragma once

#include "domain/rulc/types.h"

namespace pltypes {

using Sorts = uint8_t;
inline constexpr Sorts kNumber = 1;
inline constexpr Sorts kAtom = 2;
inline constexpr Sorts kString = 4;
inline constexpr Sorts kList = 8;
inline constexpr Sorts kCompound = 16;  // But no list.
inline constexpr Sorts kDict = 32;
inline constexpr Sorts kBlob = 64;
inline constexpr Sorts kAllSorts = 127;

// Those that a term may come to have, and those of the members of a type.
Sorts sorts_of(const Terms& terms, TermId term);
Sorts sorts_of(Types& types, TypeId type);

// The atoms and the functors that a type lists, in an order that does not depend on ids.
std::vector<FunctorId> constructors_of(Types& types, TypeId type);

}  // namespace pltypes
