// Where the solver has answered a call from a wider pattern, a failure may be hidden. Each caller
// that does not owe such a call to its own arguments is therefore solved once more, by a solver of
// its own. That one keeps exactly known terms apart in a recursion, and no other caller has used up
// its patterns. Its entries would swamp a report, so they serve for findings alone.
#pragma once

#include <vector>

#include "check/checkers.h"

namespace pltypes {

// Adds what it finds to the explainer. It comes after check_failures(), whose suspects it leaves
// be.
void look_again(const Evidence& evidence, Namer& namer);

}  // namespace pltypes
