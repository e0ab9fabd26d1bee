// Where in a clause each variable is first touched and last used.
#pragma once

#include "backward/steps.h"

namespace pltypes {

// Fills in the locals of the body, and `born`, `variable_ends` and `term_ends` of its steps.
void mark_scopes(const Terms& terms, Body& body, uint32_t variables);

}  // namespace pltypes
