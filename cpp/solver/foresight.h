// A cheap pass before solving, which finds most of what the calls that are not followed may assign.
// The inference would find it too, but only after solving all their callers once in vain.
#pragma once

#include "walk/context.h"

namespace pltypes {

// Adds to `context.hidden`.
void foresee_hidden_assignments(Context& context);
// Adds all that any inference could: anything, in a group that leads to an assignment.
void assume_worst_assignments(Context& context);

}  // namespace pltypes
