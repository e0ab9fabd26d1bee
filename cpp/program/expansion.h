// The goal expansion that SWI-Prolog applies to every clause: functional notation on dicts
// becomes calls of ./3. Grammar bodies written out inside phrase/2,3 are translated here too.
#pragma once

#include "program/resolver.h"

namespace pltypes {

bool needs_expansion(const Terms& terms, const Clause& clause);
void expand_clause(Program& program, Resolver& resolver, Clause& clause);

}  // namespace pltypes
