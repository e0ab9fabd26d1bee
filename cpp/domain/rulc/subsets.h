// The subset construction: from a nondeterministic draft to a type.
#pragma once

#include <span>

#include "domain/rulc/automaton.h"
#include "domain/rulc/draft.h"

namespace pltypes {

// The least type that holds the members of all the roots. The edges of a node may come in any
// order, may repeat a functor, and may be kSubset edges.
TypeId determinise(Automaton& automaton, Draft& draft, std::span<const Ref> roots);

}  // namespace pltypes
