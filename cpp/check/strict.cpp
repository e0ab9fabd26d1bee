#include "check/checkers.h"

namespace pltypes {

void check_strictly(const Evidence& evidence) {
  Context& context = evidence.context;
  Explainer& explainer = evidence.explainer;
  for (const auto& [place, site] : evidence.survey.sites()) {
    if (site.doubt) explainer.report_problem(place, site.first_entry, *site.doubt);
  }

  std::unordered_set<PredId> reached;
  std::unordered_set<PredId> imprecise;
  for (const EntryId id : evidence.survey.entries()) {
    const Entry& entry = evidence.solver[id];
    reached.insert(entry.call.predicate);
    const bool overflows =
        evidence.survey.inference().is_merged(id) && evidence.solver.is_polyvariant();
    if (overflows || entry.is_exhausted || entry.is_truncated)
      imprecise.insert(entry.call.predicate);
  }
  for (const PredId id : context.program.sources()) {
    const Predicate& predicate = context.program[id];
    const auto note = [&](std::string_view code, std::string_view what, ClauseId clause) {
      if (!context.program[clause].in_sources) return;
      explainer.report(code, explainer.head_of(clause),
                       context.terms.make(what, {context.program.indicator(id)}));
    };
    if (predicate.is_directive) continue;
    if (imprecise.contains(id)) note("precision_lost", "imprecise", predicate.clauses.front());
    if (predicate.dynamic) continue;
    if (!reached.contains(id)) {
      note("dead_clause", "unreached", predicate.clauses.front());
      continue;
    }
    for (const ClauseId clause : predicate.clauses) {
      if (!evidence.survey.is_matched(clause)) note("dead_clause", "unmatched", clause);
    }
  }
}

}  // namespace pltypes
