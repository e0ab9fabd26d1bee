// Copies a type with some of its states changed.
#pragma once

#include <functional>
#include <variant>

#include "types/store.h"

namespace pltypes {

// What becomes of a state: it is replaced by a type, or it gets these leaves and keeps its
// alternatives, whose children are rewritten in turn.
using Rewrite = std::variant<TypeId, LeavesId>;

// Asks `change` once about each state that it comes to, breadth first.
TypeId rewrite(Store& store, TypeId type, const std::function<Rewrite(TypeId)>& change);

}  // namespace pltypes
