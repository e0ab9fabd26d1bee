// Copies a type with some of its states changed.
#pragma once

#include <functional>
#include <variant>

#include "domain/rulc/automaton.h"

namespace pltypes {

// What becomes of a state: it is replaced by a type, or it gets these leaves and keeps its
// alternatives, whose children are rewritten in turn.
using Rewrite = std::variant<TypeId, LeavesId>;

using ArgumentTest = std::function<bool(FunctorId, size_t position)>;

// Asks `change` once about each state that it comes to, breadth first. The arguments that `freed`
// picks become `any`.
TypeId rewrite(Automaton& automaton, TypeId type, const std::function<Rewrite(TypeId)>& change,
               const ArgumentTest& freed = {});

}  // namespace pltypes
