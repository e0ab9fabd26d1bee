// The calls that the text of a clause shows, whether or not a run can get to them.
#pragma once

#include <vector>

#include "program/resolver.h"

namespace pltypes {

struct WrittenCall {
  TermId goal{};  // Or the closure.
  PredId callee{};
  bool is_caught = false;    // It stands within catch/3.
  bool is_indirect = false;  // A meta_predicate/1 declaration says that it is a goal.
};

// In the order of writing. A call whose callee the reader has yet to supply is left out, as is one
// that `fail` keeps from running.
std::vector<WrittenCall> written_calls(Program& program, Resolver& resolver, const Clause& clause);

}  // namespace pltypes
