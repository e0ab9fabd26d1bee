// Locates the clauses that are to blame when a program leaves its intended types (paper 2).
#pragma once

#include <vector>

#include "domain/namer.h"
#include "solver/inference.h"

namespace pltypes {

// The results of find_faults(), with the verdicts of the diagnosis in place of the findings that
// they explain. If the program has a focus, what bears on that and the questions to ask instead.
// It comes last in an analysis, since its walks have effects that the program may not have.
std::vector<TermId> diagnose(Context& context, Solution& solver, Inferences& inferences,
                             Namer& namer, bool strict);

}  // namespace pltypes
