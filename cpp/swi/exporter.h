// Copies the terms of the core back to Prolog.
#pragma once

#include <vector>

#include "base/term_store.h"
#include "swi/swi.h"

namespace pltypes {

// Unifies `list` with the terms. Throws PlFail if it cannot.
void unify_list(term_t list, const TermStore& store, const std::vector<TermStore::Term>& terms);
// Unlike in that list, what occurs twice in this term is one variable or compound in Prolog.
void unify_shared(term_t target, const TermStore& store, TermStore::Term term);

}  // namespace pltypes
