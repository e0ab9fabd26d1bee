// Findings that a library which was not found could explain, by rewriting the terms in them.
#pragma once

#include <vector>

#include "walk/context.h"

namespace pltypes {

// Removes from the results each finding that blames a term which may be a macro: one that a hook of
// the program names, or one that an importer of such a library writes and no clause takes apart.
void remove_explained_by_macros(Context& context, std::vector<TermId>& results);

}  // namespace pltypes
