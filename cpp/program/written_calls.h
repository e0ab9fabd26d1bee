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

// Adds them in the order of writing. Control constructs are left out, and so is a call that `fail`
// keeps from running, or whose callee the reader has yet to supply.
void add_written_calls(Program& program, Resolver& resolver, const Clause& clause,
                       std::vector<WrittenCall>& calls);

}  // namespace pltypes
