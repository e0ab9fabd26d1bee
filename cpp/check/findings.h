// Runs the checkers on a solved program.
#pragma once

#include <vector>

#include "check/coverage.h"
#include "domain/namer.h"
#include "solver/inference.h"

namespace pltypes {

// The terms finding/3 and assertion/3. Without a coverage, all predicates are checked.
std::vector<TermId> find_faults(Context& context, Solver& solver, const Inference& inference,
                                Namer& namer, bool strict, Coverage* coverage = nullptr);

}  // namespace pltypes
