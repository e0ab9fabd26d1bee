// PlDoc mode lines are never trusted and never proved, only refuted. They are loose, and several
// lines are alternatives, so the code must certainly contradict every line of the predicate.
#pragma once

#include <vector>

#include "walk/context.h"

namespace pltypes {

// Those that are checked.
std::vector<const Use*> mode_lines(const Predicate& predicate);

// It stands for those lines, and is 0 if there are none.
Digest mode_lines_digest(Context& context, PredId id);

// Whether the callee has mode lines, and none allows the call.
bool refutes_mode_lines(Context& context, PredId callee, const Pattern& call);

}  // namespace pltypes
