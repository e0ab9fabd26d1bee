// Dummy types: unknown sets that stand for the parameters of a declaration while it is proved
// (paper 3, section 5.3).
//
// The paper takes a dummy to be disjoint from every term, which makes a clause look dead as soon as
// it tests or unifies one. Here a dummy is any set at all that is closed under instantiation, and
// each operation of Types holds whichever set that is:
//
// - it is included only in itself and in `any`, and includes no real term;
// - its meet with real terms is the dummy, never `none`, and subtracting real terms leaves it
// whole;
// - taken apart, it looks like `any`.
//
// Leaves::dummies has a bit for each combination of dummies that a term may lie in, so unions and
// intersections among them are exact.
#pragma once

#include <optional>

#include "domain/rulc/types.h"

namespace pltypes {

// Their combinations are the 64 bits of Leaves::dummies.
inline constexpr size_t kDummies = 6;

TypeId dummy(Types& types, size_t number);

// Compares the types only where `declared` has a dummy, and gives what `actual` holds there that
// it should not: real terms, or `none` for a wrong dummy. Gives nothing if all is well.
std::optional<TypeId> stray_terms(Types& types, TypeId declared, TypeId actual);

}  // namespace pltypes
