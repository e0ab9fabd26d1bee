// A wrapper that calls itself where it should call the predicate with more arguments:
//
//   connect(Host) :- connect(Host).        % meant: connect(Host, [])
//
// Nothing ends that recursion. A loop that is meant to go on for ever has no such sibling.
#include <algorithm>

#include "check/checkers.h"

namespace pltypes {
namespace {

bool is_plain(Context& context, PredId id) {
  const Predicate& predicate = context.program[id];
  if (predicate.clauses.size() != 1 || predicate.is_directive || predicate.dynamic ||
      !predicate.table_modes.empty() || context.effects.is_open(id)) {
    return false;
  }
  const Clause& clause = context.program[predicate.clauses.front()];
  return clause.in_sources && !clause.conditional;
}

std::optional<PredId> longer_sibling(Context& context, PredId id) {
  Symbols& symbols = context.symbols;
  const Predicate& predicate = context.program[id];
  const FunctorId longer =
      symbols.functor(symbols.name(predicate.functor), context.program.arity(id) + 1);
  const std::optional<PredId> sibling = context.program.find(predicate.module, longer);
  return sibling && context.program.is_defined(*sibling) ? sibling : std::nullopt;
}

}  // namespace

void check_self_calls(const Evidence& evidence) {
  Context& context = evidence.context;
  Program& program = context.program;
  Terms& terms = context.terms;
  for (const PredId id : program.sources()) {
    if (!is_plain(context, id)) continue;
    const ClauseId only = program[id].clauses.front();
    const Clause& clause = program[only];
    const auto call = std::ranges::find_if(clause.goals, [&](const CompiledGoal& goal) {
      return callable_functor(terms, goal.written) == program[id].functor;
    });
    if (call == clause.goals.end() || clause.module != program[id].module) continue;
    const std::optional<PredId> sibling = longer_sibling(context, id);
    const auto uses_sibling = [&] {
      bool found = false;
      for_subterms(terms, clause.body, [&](TermId part) {
        found = found || callable_functor(terms, part) == program[*sibling].functor;
        return !found;
      });
      return found;
    };
    if (!sibling || uses_sibling() || evidence.explainer.is_blamed({only, call->term})) continue;
    evidence.explainer.report(
        "never_succeeds", evidence.explainer.span_of({only, call->term}),
        terms.make("self_call", {program.indicator(id), program.indicator(*sibling)}));
  }
}

}  // namespace pltypes
