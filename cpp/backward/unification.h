// Backward abstract unification (paper 4, section 5.2), and its two uses at the head of a clause.
#pragma once

#include <span>

#include "backward/steps.h"
#include "backward/type_rules.h"

namespace pltypes {

// The paper's uf_bw: states from which solving the equations leads into `after`, or fails. It
// applies the three rewrite rules in every order, up to kRewrites steps. It leaves kFresh as it is,
// so what unification does to that is the caller's concern.
Dvt unify_backward(TypeRules& rules, std::span<const Equation> equations, const Dvt& after);

// The same for one unification in a clause, with kFresh taken care of.
Dvt unify_backward(TypeRules& rules, const Step& step, const step::Unify& unify, const Dvt& after);

// In the next two, the variables of the result are the positions of the arguments.

// Calls that leave the variables of a head as in `after`, if they match it. This is uf_bw and then
// the universal quantifier, but it tries only the rewrites that the quantifier would keep.
Dvt enter_backward(TypeRules& rules, std::span<const TermId> head, const Dvt& after);

// Calls that certainly match a head, and leave its variables as in `after`.
Dvt certain_match(TypeRules& rules, std::span<const TermId> head, bool single_sided,
                  const Dvt& after);

}  // namespace pltypes
