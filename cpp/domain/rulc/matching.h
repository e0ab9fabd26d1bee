// Finds the least values of parameters for which a pattern includes a type.
#pragma once

#include <span>
#include <vector>

#include "domain/rulc/types.h"

namespace pltypes {

// Constants that no program holds, one to stand for each parameter. A pattern is a type expression
// instantiated with these.
std::vector<TypeId> parameter_markers(Types& types, size_t count);

// A value for each marker. The pattern must include the type once its markers are `any`.
std::vector<TypeId> match_pattern(Types& types, TypeId type, TypeId pattern,
                                  std::span<const TypeId> markers);

}  // namespace pltypes
