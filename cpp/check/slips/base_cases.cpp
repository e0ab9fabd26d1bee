// A recursion over a term, or a nonterminal, in which every clause recurses:
//
//   total([X|Xs], S) :- total(Xs, S0), S is S0+X.
#include "check/slips/slips.h"

namespace pltypes {
namespace {

std::optional<LiteralSite> certain_recursion(const Outline& outline) {
  for (LiteralId at = 1; at < outline.literal_count(); ++at) {
    const Literal& literal = outline.literals[at];
    if (literal.scope == 0 && literal.role == Literal::Role::call &&
        literal.predicate == outline.clause.predicate) {
      return LiteralSite{&outline, at};
    }
  }
  return std::nullopt;
}

// The argument in which the call passes a proper part of what its head has there.
std::optional<uint32_t> descent_of(LiteralSite call) {
  const Outline& outline = *call.outline;
  for (uint32_t i = 0; i < call->arity; ++i) {
    if (!outline.is_variable(call.argument(i).part)) continue;
    const PartId first = outline.first(call.argument(i).part);
    if (outline.is_in_head(first) && !outline.is_argument(first) && outline.root(first) == i)
      return i;
  }
  return std::nullopt;
}

void check_recursion(Slips& slips, PredId id) {
  Program& program = slips.program;
  std::optional<uint32_t> position;
  bool is_list = false;
  for (const ClauseId clause : program[id].clauses) {
    if (program[clause].is_fact()) return;
    const Outline& outline = slips.usage.outline(clause);
    const std::optional<LiteralSite> call = certain_recursion(outline);
    if (!call) return;
    if (!position) position = descent_of(*call);
    is_list |= position && outline.is_cell(static_cast<PartId>(*position));
  }
  const Outline& first = slips.usage.outline(program[id].clauses.front());
  if (!position && !first.clause.is_grammar_rule) return;
  // A caller that fails for it has been told why.
  for (const LiteralSite call : slips.usage.uses_of(id)) {
    if (slips.evidence.explainer.is_blamed({call.outline->id, call->term})) return;
  }
  slips.report("missing_case", LiteralSite{&first, 0},
               slips.terms.make("no_base_case",
                                {slips.name(id), slips.terms.make(is_list ? "list" : "other")}));
}

}  // namespace

void check_base_cases(Slips& slips) {
  for (const PredId id : slips.program.sources()) {
    if (slips.program[id].table_modes.empty() && !slips.program[id].is_delayed() &&
        slips.is_closed(id))
      check_recursion(slips, id);
  }
}

}  // namespace pltypes
