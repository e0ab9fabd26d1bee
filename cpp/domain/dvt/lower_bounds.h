// Operations on types that never add a term, unlike the join and the widening of forward analysis.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "domain/definitions.h"

namespace pltypes {

// The type that holds the members of both and nothing else, where that is easy to see.
std::optional<TypeId> exact_union(Types& types, TypeId a, TypeId b);

// Depth-k abstraction from below (paper 4, section 6): the states that lie `depth` or more steps
// from the root lose their listed functors.
TypeId cut_at_depth(Types& types, TypeId type, size_t depth);

// The members of the type for which a report has words.
TypeId spellable_part(Types& types, TypeId type);

// The largest E for which list(E) lies within the type, if [] does.
std::optional<TypeId> largest_element(Types& types, TypeId type);

// The paper's tvs_low: the largest values of its parameters that keep the expression within the
// type. As types are deterministic, there is one such valuation at most.
std::optional<std::vector<TypeId>> largest_parameters(Types& types, Definitions& definitions,
                                                      TermId expression, TypeId type);

// Shrinks a type rule until the arguments of `functor` lie within these types, and keeps its
// recursion: list(any) with a head in `num` becomes list(num).
TypeId refine(Types& types, TypeId rule, FunctorId functor, std::span<const TypeId> arguments);

}  // namespace pltypes
