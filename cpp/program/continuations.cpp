#include "program/continuations.h"

#include "budgets.h"

namespace pltypes {
namespace {

class Continuation {
 public:
  Continuation(Terms& terms, TermId rest) : terms_(terms), rest_(rest) {}

  // The goal with the rest at each of its ends.
  TermId after(TermId goal, size_t depth = 0) {
    const bool is_choice = terms_.is(goal, ";", 2);
    const bool is_sequence =
        terms_.is(goal, ",", 2) || terms_.is(goal, "->", 2) || terms_.is(goal, "*->", 2);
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

Clause with_continuations(Terms& terms, Clause clause) {
  std::vector<TermId>& goals = clause.goals;
  size_t paths = 1;
  for (size_t next = goals.size(); next-- > 1;) {
    if (!terms.is(goals[next - 1], ";", 2)) continue;
    TermId rest = goals.back();
    for (size_t i = goals.size() - 1; i-- > next;) rest = terms.make(",", {goals[i], rest});
    Continuation continuation(terms, rest);
    const TermId choice = continuation.after(goals[next - 1]);
    paths *= continuation.ends();
    if (paths > kProofPaths) break;
    goals.resize(next);
    goals.back() = choice;
  }
  return clause;
}

}  // namespace pltypes
