// Which arguments of the standard control and higher-order predicates are goals or closures.
#pragma once

#include <optional>
#include <string_view>

#include "base/terms.h"

namespace pltypes {

// One character per argument, as far as the last one that is called: `0` for a goal, `c` for a
// closure, `g` for a grammar body, `-` for data. Empty if the term is no such predicate.
std::string_view goal_arguments(const Terms& terms, TermId goal);
// How many arguments such a predicate adds to its closure.
uint32_t closure_arguments(const Terms& terms, TermId goal);
// The same for an argument of a meta_predicate/1 declaration, if it is a number.
std::optional<uint32_t> closure_mode(const Terms& terms, TermId mode);

// The goal that a body certainly runs first, and whose exception it lets through.
TermId first_goal(const Terms& terms, TermId body);

}  // namespace pltypes
