// A variable that is bound only inside findall/3, forall/2 or a negation, and is needed outside:
//
//   forall(member(X, Xs), Last = X), print(Last)
#include "check/slips/slips.h"

namespace pltypes {
namespace {

void report_lost(Slips& slips, Occurrence at, Occurrence bound, TermId need) {
  const Outline& outline = *bound.outline;
  const ScopeId scope = *outline.around(outline[bound.part].literal, Scope::Kind::undone);
  const FunctorId construct = slips.terms.functor(outline.scopes[scope].construct->term);
  slips.report("unbound_result", at,
               slips.terms.make("lost_binding",
                                {slips.text(at), slips.name(construct), slips.place(bound), need}));
}

void check_variable(Slips& slips, Occurrence variable) {
  const Outline& outline = *variable.outline;
  std::optional<PartId> parameter, inside;
  for (const PartId part : outline.occurrences(variable.part)) {
    const LiteralId at = outline[part].literal;
    if (at == 0) {
      if (parameter || !outline.is_argument(part)) return;
      parameter = part;
    } else if (outline.around(at, Scope::Kind::undone)) {
      if (!inside) inside = part;
    } else if (!inside) {
      return;
    } else if (outline.is_fresh(part, true) ||
               !is_among(slips.usage.library_name(outline.literals[at]),
                         {"findall", "aggregate_all"}) ||
               outline.position(outline.root(part)) != 0) {
      const Occurrence use = variable.with(part);
      if (parameter || outline.are_exclusive(outline[*inside].literal, at) ||
          !outline.is_fresh(part) || !slips.is_input(use) ||
          slips.usage.is_tested_for_binding(use)) {
        return;
      }
      report_lost(slips, use, variable.with(*inside), slips.terms.make("used", {slips.place(use)}));

      return;
    }
  }
  if (!parameter || !inside || slips.usage.never_returns(outline.clause.goals)) return;
  const std::optional<TermId> need =
      slips.need_of_result(outline.clause.predicate, outline.position(*parameter));
  if (need) report_lost(slips, variable.with(*inside), variable.with(*inside), *need);
}

}  // namespace

void check_lost_bindings(Slips& slips) {
  for (const Outline* outline : slips.outlines()) {
    if (std::ranges::count(outline->scopes, Scope::Kind::undone, &Scope::kind) == 0 ||
        slips.has_finding(*outline))
      continue;
    for (PartId part = 0; part < outline->part_count(); ++part) {
      if (outline->is_variable(part) && outline->first(part) == part && outline->name(part))
        check_variable(slips, {outline, part});
    }
  }
}

}  // namespace pltypes
