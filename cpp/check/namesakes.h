// What the author of a call of an undefined predicate may have meant.
#pragma once

#include <vector>

#include "base/spelling.h"
#include "walk/context.h"

namespace pltypes {

struct Namesakes {
  std::vector<PredId> arities;     // Visible predicates of the same name.
  std::optional<PredId> spelling;  // A visible predicate whose name is almost the same.
  Likeness likeness = Likeness::none;
  std::optional<PredId> hidden;  // It has that name and arity, but its module does not export it.
};

// This may leave requests with the resolver. It is complete once they have been met.
Namesakes namesakes_of(Context& context, PredId undefined);

}  // namespace pltypes
