// The subset construction: from a nondeterministic draft to a type.
#pragma once

#include <span>

#include "types/graph.h"
#include "types/store.h"

namespace pltypes {

// The least type that holds the members of all the roots. The edges of a node may come in any
// order, may repeat a functor, and may be `subset` edges.
TypeId determinise(Store& store, Graph& graph, std::span<const Ref> roots);

}  // namespace pltypes
