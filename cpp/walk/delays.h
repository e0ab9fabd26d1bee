// Goals that wait until their arguments have certain types (paper 2, section 4.5).
//
// A goal that is certainly selected runs as any other. One that may be blocked runs at some later
// time, on terms that let it, or never; so the rest of its clause learns nothing from it.
#pragma once

#include <vector>

#include "walk/store.h"
#include "walk/trace.h"

namespace pltypes {

// One way for a waiting goal to be selected: all these terms get these types.
struct Trigger {
  struct Need {
    CellId term;
    TypeId type;
  };
  std::vector<Need> needs;
  bool is_exact = true;  // Otherwise it takes more than types can say.
};

// Any one of them selects the goal.
using Triggers = std::vector<Trigger>;

// What the `delay` and `block` declarations of a predicate ask of these arguments.
Triggers declared_triggers(Context& context, const Predicate& predicate,
                           std::span<const CellId> args);

// The calls that get to the clauses when this one is made, at once or later.
std::vector<Call> selected_calls(Context& context, const Call& call);

}  // namespace pltypes
