// Which arguments of the standard control and higher-order predicates are goals or closures.
#pragma once

#include <string_view>

#include "term/terms.h"

namespace pltypes {

// One character per argument, as far as the last one that is called: `0` for a goal, `c` for a
// closure, `g` for a grammar body, `-` for data. Empty if the term is no such predicate.
std::string_view goal_arguments(const Terms& terms, TermId goal);

}  // namespace pltypes
