// Which predicates may run clauses that are not in the text of the program.
#pragma once

#include <unordered_set>

#include "walk/context.h"

namespace pltypes {

// Knows the clauses that had been read when it was made.
class OpenPredicates {
 public:
  explicit OpenPredicates(Context& context);

  // Whether a call may run a body that is not known. A fact that is asserted has none.
  [[nodiscard]] bool may_run_unknown(PredId id) const;

 private:
  void note_asserted(ModuleId module, TermId clause);

  Context& context_;
  std::unordered_set<FunctorId> with_rules_;
  std::unordered_set<ModuleId> asserting_unknown_;
};

// The term without the modules in front of it, if those are all atoms.
TermId without_modules(const Terms& terms, TermId term);
// Whether asserting the term makes a clause with a body.
bool is_rule(const Terms& terms, TermId clause);

}  // namespace pltypes
