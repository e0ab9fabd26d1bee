// A clause that no call gets to, since an earlier one matches all its calls and cuts at once:
//
//   kind(_, other) :- !.
//   kind([], empty).                       % the second argument is only used for the result
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// The last argument is a result if every call leaves it unbound, or if PlDoc says so.
bool ends_in_result(Slips& slips, PredId id) {
  const uint32_t arity = slips.program.arity(id);
  if (arity < 2 || slips.program[slips.program[id].clauses[0]].is_grammar_rule) return false;
  return (slips.usage.uses_of(id).empty()
              ? slips.profiles.stated_direction(id, arity - 1)
              : slips.profiles.called_direction(id, arity - 1)) == Direction::out;
}

// In so many of their first arguments.
bool subsumes(const Terms& terms, const Clause& general, const Clause& specific, size_t count) {
  SmallVector<std::optional<TermId>, 16> values(general.variables);
  SmallVector<std::array<TermId, 2>, 16> pending;
  for (size_t i = 0; i < count; ++i)
    pending.push_back({terms.args(general.head)[i], terms.args(specific.head)[i]});
  while (!pending.empty()) {
    const auto [pattern, term] = pending.back();
    pending.pop_back();
    if (terms.kind(pattern) == TermKind::variable) {
      std::optional<TermId>& value = values[terms.variable(pattern)];
      if (value && !is_same_term(terms, *value, term)) return false;
      value = term;
      continue;
    }
    if (!has_same_top(terms, pattern, term)) return false;
    for (size_t i = terms.args(pattern).size(); i-- > 0;) {
      pending.push_back({terms.args(pattern)[i], terms.args(term)[i]});
    }
  }
  return true;
}

// A result chooses no clause. But where two heads differ in nothing else, it is meant to.
bool shadows(const Terms& terms, const Clause& earlier, const Clause& later, bool has_result) {
  const size_t arity = terms.args(later.head).size();
  return earlier.file == later.file && (subsumes(terms, earlier, later, arity) ||
                                        (has_result && subsumes(terms, earlier, later, arity - 1) &&
                                         !subsumes(terms, later, earlier, arity - 1)));
}

// A first clause that only cuts is how programmers switch a predicate off.
bool is_switched_off(const Terms& terms, const Clause& first) {
  const auto is_variable = [&](TermId term) { return terms.kind(term) == TermKind::variable; };
  return first.cut == 0 && std::ranges::all_of(terms.args(first.head), is_variable) &&
         std::ranges::all_of(first.goals, [&](const CompiledGoal& goal) {
           using Goal = CompiledGoal;
           return goal.is<Goal::Cut, Goal::Truth, Goal::Falsity>() ||
                  (goal.is<Goal::Unification>() && terms.extent(goal.term).empty());
         });
}

}  // namespace

void check_shadowed_clauses(Slips& slips) {
  Program& program = slips.program;
  for (const PredId id : program.sources()) {
    const std::vector<ClauseId>& clauses = program[id].clauses;
    if (clauses.size() < 2 || !slips.is_closed(id) ||
        is_switched_off(slips.terms, program[clauses[0]])) {
      continue;
    }
    const auto cuts = [&](ClauseId own) { return program[own].cut == 0; };
    if (std::none_of(clauses.begin(), clauses.end() - 1, cuts)) continue;
    const bool has_result = ends_in_result(slips, id);
    std::vector<const Clause*> cutting;

    for (const ClauseId own : clauses) {
      const Clause& clause = program[own];
      const auto earlier = std::ranges::find_if(cutting, [&](const Clause* other) {
        return shadows(slips.terms, *other, clause, has_result);
      });
      if (earlier == cutting.end()) {
        if (clause.cut == 0 && cutting.size() < kComparedClauses) cutting.push_back(&clause);
      } else if (slips.is_checked(clause) && (*earlier)->digest != clause.digest) {
        const TermId head = (*earlier)->head;
        slips.report("unmatched_clause", slips.span(clause, clause.head),
                     slips.terms.make("shadowed", {slips.name(id), slips.text(**earlier, head),
                                                   slips.place(**earlier, head)}));
        break;
      }
    }
  }
}

}  // namespace pltypes
