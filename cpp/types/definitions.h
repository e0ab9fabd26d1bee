// Named and parametric types, written as canonical type expressions (docs/architecture.md).
#pragma once

#include <span>
#include <vector>

#include "term/terms.h"
#include "types/types.h"

namespace pltypes {

class Definitions {
 public:
  Definitions(Terms& terms, Types& types);

  // Takes typedef(Key, Name, ParamCount, Body, Origin).
  void add(TermId item);

  // The least type that holds what the expression denotes. A parameter that is not given is `any`,
  // and so are var, closure(_) and escapes. Memoised.
  TypeId instantiate(TermId expression, std::span<const TypeId> parameters = {});
  TypeId named(std::string_view key);

  // Paper 3, section 5.2. Tells whether `type` lies in the expression for some values of its
  // parameters, and joins the least such values into `parameters`. Memoised.
  bool match(TypeId type, TermId expression, std::span<TypeId> parameters);

  // Which parameters occur in the expression, a bit for each.
  uint64_t parameters_in(TermId expression);
};

}  // namespace pltypes
