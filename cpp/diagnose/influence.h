// Which earlier goals of a clause the arguments of a goal can get their types from. Paper 2 puts
// the empty type for a missing one, variable by variable; this finds the variables that it empties.
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "program/program.h"

namespace pltypes {

class Influence {
 public:
  // `site` is a goal written in the clause, or its head for the moment of success, and `target` is
  // what it leads to. An insulating goal gives each of its variables a type whatever the others
  // are.
  Influence(const Terms& terms, const Clause& clause, std::optional<TermId> site, FunctorId target,
            const std::function<bool(TermId)>& is_insulating);

  // `source` is a written goal, or the head for the call of the clause.
  bool flows(std::optional<TermId> source, size_t argument);

 private:
  size_t add_unit(TermId goal);
  std::vector<size_t> classes_of(TermId term);
  size_t root(size_t node);

  const Terms& terms_;
  const Clause& clause_;
  std::vector<size_t> parents_;               // A forest over the variables, and then the units.
  std::unordered_map<TermId, size_t> units_;  // For all the subterms of each.
  std::vector<std::vector<size_t>> arguments_;
};

}  // namespace pltypes
