// An equation goes on holding after its unification, and later goals may complete its terms, as in
// `Out = [Y|Ys], Y is X + 1, next(Ys)`. This restates it where backward reasoning can use that.
#pragma once

#include "backward/steps.h"

namespace pltypes {

// Adds steps of the kind Recall. It also moves a few steps that follow a choice into each branch,
// if a branch has an equation that they may complete.
void add_recalls(const Terms& terms, Steps& steps);

}  // namespace pltypes
