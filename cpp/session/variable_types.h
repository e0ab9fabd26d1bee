// The types of the variables at each head and goal of the sources, for the explorer.
#pragma once

#include <vector>

#include "domain/namer.h"
#include "solver/inference.h"

namespace pltypes {

// One more walk of each live entry gives, for each clause of the sources that one reaches and that
// is not a ground fact,
//
//   clause_types(PI, FileId, Goals), with goal(From, To, Kind, Callee, Succeeds, Variables)
//
// for its head and each written goal that is reached, where Kind is `head` or `body` and Variables
// has variable(From, To, Before, After). Then come the typedefs that these are the first to use.
std::vector<TermId> report_variable_types(Context& context, Solution& solver,
                                          const Inference& inference, Namer& namer);
// The same for the clauses that overlap a place, under the most general calls of their predicates.
std::vector<TermId> report_clauses_at(Context& context, Solution& solver, Span place, Namer& namer);

}  // namespace pltypes
