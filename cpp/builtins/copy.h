// Copies of terms with new variables, as copy_term/2, assert/1 and lambdas make them.
#pragma once

#include "walk/store.h"

namespace pltypes {

struct CopyOptions {
  bool keeps_constraints = true;
  // Nothing is known of what the variables that are written in the term are bound to.
  bool forgets_bindings = false;
  Cells shared{};  // Leaves that are not copied.
};

CellId copy_term(Context& context, Store& store, CellId term, const CopyOptions& options);

}  // namespace pltypes
