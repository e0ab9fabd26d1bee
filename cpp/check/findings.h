// Runs the checkers on a solved program.
#pragma once

#include <vector>

#include "domain/namer.h"
#include "solver/inference.h"

namespace pltypes {

// The terms finding/3 and assertion/3.
std::vector<TermId> find_faults(Context& context, Solution& solver, Inferences& inferences,
                                Namer& namer, bool strict);

}  // namespace pltypes
