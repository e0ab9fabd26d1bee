// Ways to trade the detail of a type for size. Each gives a type that includes its argument.
#pragma once

#include "domain/rulc/types.h"

namespace pltypes {

// Moves each integer bound that differs from its counterpart in `older` out to a threshold. Where
// the bound of a variable has grown, the variable may become whatever its state holds.
TypeId widen_leaves(Types& types, TypeId older, TypeId newer, Rung rung);

// One of finitely many types: kinds of constant and rest rules, or a list of such.
TypeId collapse(Types& types, TypeId type);

// A type within the limits of budgets.h on states, functors, constants and intervals.
TypeId fit_budgets(Types& types, TypeId type);

}  // namespace pltypes
