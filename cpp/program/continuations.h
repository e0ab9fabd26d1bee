// Moves what follows a choice into each of its arms.
#pragma once

#include "program/program.h"

namespace pltypes {

// A clause that does the same, in which `( C -> L = [X|T] ; L = T ), p(T)` has become
// `( C -> L = [X|T], p(T) ; L = T, p(T) )`. A walk then knows L when it joins the arms, at the
// price of walking p(T) twice. The last choices come first, until there are kProofPaths.
Clause with_continuations(Program& program, Clause clause);

}  // namespace pltypes
