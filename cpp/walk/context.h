// The state of one analysis that every walk of a clause shares.
#pragma once

#include <functional>

#include "walk/assignments.h"
#include "walk/defined_patterns.h"
#include "walk/effects.h"
#include "walk/proofs.h"
#include "walk/tables.h"

namespace pltypes {

struct Context {
  Symbols symbols;
  Terms terms{symbols};
  Types types{symbols};
  Definitions definitions{terms, types};
  Program program{terms};
  Resolver resolver{program};
  Mentions mentions{program, resolver};
  Tables tables{program, types, definitions};
  Effects effects{program, mentions, types};
  Assignments assignments{program, mentions, types, effects};
  Proofs proofs{*this};
  DefinedPatterns* defined = nullptr;  // Under types(defined).
  bool is_strict = true;  // Traces also tell of the calls that are not known to be safe.

  const FunctorId comma = symbols.functor(",", 2);
  const FunctorId colon = symbols.functor(":", 2);
  const TypeId nil = types.constant(symbols.nil());

  FlatMap<TypeId> literal_types;  // Of ground compounds in the program.
  std::function<void()> poll;     // Throws to end work that is over budget.
  std::optional<PredId> walked;   // The predicate of the clause that the solver is walking.
  size_t goals_walked = 0;
  size_t depth = 0;  // Of the goals nested in all the walks under way.
};

}  // namespace pltypes
