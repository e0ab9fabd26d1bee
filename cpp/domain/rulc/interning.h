// Turns a draft into types, so that the automaton stays minimal.
#pragma once

#include <vector>

#include "domain/rulc/automaton.h"
#include "domain/rulc/draft.h"

namespace pltypes {

// The type of each node. Each node's edges are sorted by functor, with none twice and no kSubset.
// Nodes may be empty, or equal to each other or to types that exist.
std::vector<TypeId> intern(Automaton& automaton, Draft& draft);

}  // namespace pltypes
