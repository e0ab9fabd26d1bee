// Copies the terms of an analysis back to Prolog.
#pragma once

#include <vector>

#include "analysis/analysis.h"
#include "swi/swi.h"

namespace pltypes {

// Unifies `list` with the terms. Throws PlFail if it cannot.
void unify_list(term_t list, const Analysis& analysis, const std::vector<Analysis::Term>& terms);

}  // namespace pltypes
