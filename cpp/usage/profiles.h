// What the text suggests of the arguments of predicates and the variables of clauses: their sorts,
// and whether they are inputs or outputs.
#pragma once

#include "budgets.h"
#include "usage/names.h"
#include "usage/usage.h"

namespace pltypes {

enum class Direction : uint8_t { unknown, in, out };

class Profiles {
 public:
  Profiles(Context& context, Usage& usage)
      : names(context.symbols), context_(context), program_(context.program), usage_(usage) {}

  VariableNames names;
  // Nothing unless it is a variable that has a name.
  const VariableName* name_of(Occurrence at);

  // Those that its tables, its declarations or its clauses show. All, if they show none.
  Sorts sorts(PredId id, uint32_t position) { return sorts(id, position, kProfileDepth); }
  // Those of a term; for a variable, those that its occurrences in other literals show.
  Sorts sorts(Occurrence at) { return sorts(at, kProfileDepth); }

  // Whether it stands in is/2 or in an arithmetic comparison.
  bool is_evaluated(Occurrence at);
  // Whether a table says that it raises an error if that argument is unbound.
  bool is_required(PredId id, uint32_t position);
  // By its mode lines, or by what a table requires.
  Direction stated_direction(PredId id, uint32_t position);
  // By what its clauses first do with it.
  Direction inner_direction(PredId id, uint32_t position) {
    return inner_direction(id, position, kProfileDepth);
  }
  // By whether its callers all pass a new variable, or all a bound term. Not for a library.
  Direction called_direction(PredId id, uint32_t position);
  // The first of those three that is known.
  Direction direction(PredId id, uint32_t position);
  // Whether an argument of a call is bound, or is there to get a result.
  Direction direction(Occurrence argument);
  // The same by its own clause alone.
  Direction written_direction(Occurrence argument);

 private:
  Sorts sorts(PredId id, uint32_t position, size_t depth);
  Sorts sorts(Occurrence at, size_t depth);
  Sorts stated_sorts(PredId id, uint32_t position);
  Sorts find_stated_sorts(PredId id, uint32_t position);
  Sorts sorts_at(Occurrence variable, size_t depth);
  Direction inner_direction(PredId id, uint32_t position, size_t depth);
  Direction first_use(Occurrence parameter, size_t depth);

  Context& context_;
  Program& program_;
  Usage& usage_;
  // By predicate, position and depth.
  FlatMap<Sorts> sorts_;
  FlatMap<Direction> inner_;
  // By predicate and position.
  FlatMap<Sorts> stated_;
  FlatMap<Direction> called_;
};

}  // namespace pltypes
