// A wrapper that supplies a default, but skips the longer predicate of its name and calls what that
// one only tries last:
//
//   reply(What) :- reply_status(What, []).
//   reply(What, Headers) :- reply_content(What, Headers), !.
//   reply(What, Headers) :- reply_status(What, Headers).
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// The one goal of a clause that passes on all its arguments, and more.
std::optional<LiteralSite> forwarding_call(const Outline& outline) {
  if (outline.literals.size() != 2 || outline.clause.goals.size() != 1) return std::nullopt;
  const LiteralSite call{&outline, 1};
  const uint32_t arity = outline.literals[0].arity;
  if (!call->predicate || arity == 0 || call->arity <= arity) return std::nullopt;
  for (PartId i = 0; i < arity; ++i) {
    if (!outline.is_variable(i) || outline[i].next == kNowhere ||
        !outline.is_argument(outline[i].next))
      return std::nullopt;
  }
  return call;
}

bool always_calls(const Outline& outline, PredId callee) {
  return std::any_of(
      outline.literals.begin() + (outline.literals.empty() ? 0 : 1), outline.literals.end(),
      [&](const Literal& literal) { return literal.predicate == callee && literal.scope == 0; });
}

}  // namespace

void check_wrappers(Slips& slips) {
  Program& program = slips.program;
  for (const Outline* outline : slips.outlines()) {
    const Predicate& own = program[outline->clause.predicate];
    const std::optional<LiteralSite> call =
        own.clauses.size() == 1 ? forwarding_call(*outline) : std::nullopt;
    if (!call || program[*(*call)->predicate].module != own.module) continue;
    const PredId callee = *(*call)->predicate;
    const auto sibling = program.find(
        own.module, slips.symbols.functor(slips.symbols.name(own.functor), (*call)->arity));
    if (!sibling || sibling == callee || program[*sibling].clauses.size() < 2 ||
        !slips.is_closed(*sibling))
      continue;
    const std::vector<ClauseId>& clauses = program[*sibling].clauses;
    const Outline& first = slips.usage.outline(clauses.front());
    if (!always_calls(slips.usage.outline(clauses.back()), callee) || always_calls(first, callee) ||
        always_calls(first, outline->clause.predicate) || first.literals.size() < 2) {
      continue;
    }
    slips.report(
        "missing_case", *call,
        slips.terms.make("skipped_sibling",
                         {slips.name(outline->clause.predicate), slips.name(callee),
                          slips.name(*sibling), slips.place(first.clause, first.clause.head)}));
  }
}

}  // namespace pltypes
