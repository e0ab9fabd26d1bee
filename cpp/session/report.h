// The results of inference, as the terms that go back to Prolog.
#pragma once

#include <vector>

#include "domain/namer.h"
#include "solver/inference.h"

namespace pltypes {

// defined/2 and pred/3 for each predicate of the sources, then typedef/2 and made_up/1.
std::vector<TermId> report_types(Context& context, Solution& solver, const Inference& inference,
                                 Namer& namer);
// A finding, or unknown_entry/1, for each entry declaration that names no predicate.
std::vector<TermId> report_entries(Context& context);
// call_site/3 for each built-in or library predicate that the sources call.
std::vector<TermId> report_call_sites(Context& context);

}  // namespace pltypes
