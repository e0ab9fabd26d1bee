// Turns a draft into types, so that the automaton stays minimal.
#pragma once

#include <vector>

#include "types/graph.h"
#include "types/store.h"

namespace pltypes {

// The type of each node. Each node's edges are sorted by functor, with none twice and no `subset`.
// Nodes may be empty, or equal to each other or to types that exist.
std::vector<TypeId> intern(Store& store, Graph& graph);

}  // namespace pltypes
