// What it takes for a given term to lie in a type.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "domain/rulc/types.h"

namespace pltypes {

// A term that may share parts and have cycles. Its first variables are true ones. Each of the later
// ones stands for one of the parts, in order.
struct TermGraph {
  TermId root;
  uint32_t variables;
  std::span<const TermId> parts;
};

// For each variable, the type that it must lie in. Nothing, if no instance of the term lies in the
// type. A cyclic term does unless some finite path through it leaves the type.
std::optional<std::vector<TypeId>> variable_demands(Types& types, const Terms& terms,
                                                    const TermGraph& term, TypeId type);

}  // namespace pltypes
