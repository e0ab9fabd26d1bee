#include "backward/open_predicates.h"

#include <algorithm>

namespace pltypes {

TermId without_modules(const Terms& terms, TermId term) {
  while (terms.is(term, ":", 2) && terms.args(terms.args(term)[0]).empty() &&
         callable_functor(terms, terms.args(term)[0]))
    term = terms.args(term)[1];
  return term;
}

bool is_rule(const Terms& terms, TermId clause) {
  return terms.is(clause, ":-", 2) || terms.is(clause, "=>", 2) || terms.is(clause, "?=>", 2);
}

OpenPredicates::OpenPredicates(Context& context) : context_(context) {
  const Terms& terms = context.terms;
  Symbols& symbols = context.symbols;
  const std::array names{symbols.atom("assert"), symbols.atom("asserta"), symbols.atom("assertz")};
  for (size_t i = 0; i < context.program.clause_count(); ++i) {
    const Clause& clause = context.program[ClauseId(i)];
    if (clause.is_model || (!clause.in_sources && context.program[clause.module].is_library))
      continue;
    for (const TermId whole : {clause.head, clause.body}) {
      for_subterms(terms, whole, [&](TermId part) {
        if (terms.kind(part) == TermKind::constant) {
          if (std::ranges::count(names, terms.constant(part)) > 0)
            asserting_unknown_.insert(clause.module);
        } else if (!terms.args(part).empty() &&
                   std::ranges::count(names, symbols.name(terms.functor(part))) > 0) {
          note_asserted(clause.module, terms.args(part)[0]);
        }
        return true;
      });
    }
  }
}

void OpenPredicates::note_asserted(ModuleId module, TermId clause) {
  const Terms& terms = context_.terms;
  const auto plain = [&](TermId term) {
    while (terms.is(term, ":", 2)) term = terms.args(term)[1];
    return term;
  };
  TermId head = plain(clause);
  const bool has_body = is_rule(terms, head);
  if (has_body) head = plain(terms.args(head)[0]);
  if (has_body && terms.is(head, ",", 2)) head = plain(terms.args(head)[0]);
  if (terms.kind(head) == TermKind::variable) asserting_unknown_.insert(module);
  const std::optional<FunctorId> functor = callable_functor(terms, head);
  if (has_body && functor) with_rules_.insert(*functor);
}

bool OpenPredicates::may_run_unknown(PredId id) const {
  const Predicate& predicate = context_.program[id];
  if (context_.effects.is_open(id)) return true;
  return predicate.dynamic && (with_rules_.contains(predicate.functor) ||
                               asserting_unknown_.contains(predicate.module) ||
                               (!asserting_unknown_.empty() && context_.mentions.is_data(id)));
}

}  // namespace pltypes
