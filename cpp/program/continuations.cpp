#include "program/continuations.h"

#include "budgets.h"

namespace pltypes {
namespace {

class Continuation {
 public:
  Continuation(Terms& terms, TermId rest) : terms_(terms), rest_(rest) {}

  // The goal with the rest at each of its ends.
  TermId after(TermId goal, size_t depth = 0) {
    const Control control = control_of(terms_, goal);
    const bool is_choice = control == Control::disjunction;
    const bool is_sequence = control == Control::conjunction || control == Control::if_then;
    if ((!is_choice && !is_sequence) || depth >= kProofPaths) {
      ++ends_;
      return terms_.make(",", {goal, rest_});
    }
    const auto parts = terms_.args(goal);
    const TermId first = is_choice ? after(parts[0], depth + 1) : parts[0];
    return terms_.make(terms_.name(goal), {first, after(parts[1], depth + 1)});
  }

  [[nodiscard]] size_t ends() const { return ends_; }

 private:
  Terms& terms_;
  TermId rest_;
  size_t ends_ = 0;
};

}  // namespace

Clause with_continuations(Program& program, Clause clause) {
  Terms& terms = program.terms();
  std::optional<TermId> rest;
  size_t paths = 1;
  for (size_t i = clause.goals.size(); i-- > 0;) {
    const CompiledGoal& goal = clause.goals[i];
    if (rest && paths <= kProofPaths && goal.is<CompiledGoal::Choice>() &&
        goal.term == goal.written) {
      Continuation continuation(terms, *rest);
      const TermId choice = continuation.after(goal.term);
      paths *= continuation.ends();
      if (paths <= kProofPaths) {
        rest = choice;
        continue;
      }
    }
    rest = rest ? terms.make(",", {goal.written, *rest}) : goal.written;
  }
  if (rest) clause.goals = program.compiler.body(*rest, clause.module);
  return clause;
}

}  // namespace pltypes
