// What matters to the diagnosis of one predicate, and what to ask about it (paper 2, section 4.6).
#pragma once

#include <vector>

#include "diagnose/completion.h"

namespace pltypes {

struct Agenda {
  // The prefixes of the focus and of what it calls; and those elsewhere that are wrong, or look it,
  // and may cause wrong calls of the focus.
  std::vector<Prefix> prefixes;
  std::vector<PredId> below;       // The focus and what it calls.
  std::vector<PredId> involved;    // Those, and the predicates whose types bear on its calls.
  std::vector<Subject> questions;  // The missing types that the prefixes need, most useful first.
};

Agenda plan_questions(Program& program, const Focus& focus, const std::vector<Prefix>& prefixes,
                      Specification& specification, Completion& completion);

}  // namespace pltypes
