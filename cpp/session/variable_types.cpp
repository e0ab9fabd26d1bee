#include "session/variable_types.h"

#include <map>

#include "walk/variable_log.h"

namespace pltypes {
namespace {

bool overlaps(const Terms& terms, const Clause& clause, Extent place) {
  Extent whole = terms.extent(clause.head);
  for_subterms(terms, clause.body, [&](TermId part) {
    whole.to = std::max(whole.to, terms.extent(part).to);
    return true;
  });
  return !whole.empty() && whole.from <= place.to && place.from < whole.to;
}

class VariableReport {
 public:
  VariableReport(Context& context, Namer& namer)
      : context_(context), terms_(context.terms), namer_(namer) {}

  TermId clause_term(const Clause& clause, const VariableLog& log, AssignedId nearby) {
    nearby_ = nearby;
    std::vector<TermId> goals;
    for (const auto& [written, goal] : log.goals) {
      if (!terms_.extent(written).empty()) {
        goals.push_back(goal_term(written, goal, written == clause.head));
      }
    }
    return terms_.make("clause_types", {owner(clause.predicate), terms_.make_integer(clause.file),
                                        terms_.make_list(goals)});
  }

 private:
  TermId owner(PredId id) {
    return context_.program[id].is_directive ? terms_.make("none") : context_.program.indicator(id);
  }

  TermId goal_term(TermId written, const LoggedGoal& goal, bool is_head) {
    std::vector<TermId> variables;
    for (const LoggedVariable& variable : goal.variables) {
      variables.push_back(terms_.make("variable", {from(variable.written), to(variable.written),
                                                   type(variable.before), type(variable.after)}));
    }
    return terms_.make(
        "goal",
        {from(written), to(written), terms_.make(is_head ? "head" : "body"), owner(goal.predicate),
         terms_.make(goal.succeeds ? "true" : "false"), terms_.make_list(variables)});
  }

  TermId type(Slot slot) {
    if (slot.is_plain_variable()) return terms_.make("var");
    return namer_.describe(context_.assignments.loosen_for_retry(nearby_, slot.type));
  }

  TermId from(TermId term) { return terms_.make_integer(terms_.extent(term).from); }
  TermId to(TermId term) { return terms_.make_integer(terms_.extent(term).to); }

  Context& context_;
  Terms& terms_;
  Namer& namer_;
  AssignedId nearby_{};
};

}  // namespace

std::vector<TermId> report_variable_types(Context& context, Solution& solver,
                                          const Inference& inference, Namer& namer) {
  std::map<PredId, std::vector<EntryId>> entries;
  for (const EntryId id : inference.live()) entries[solver[id].call.predicate].push_back(id);
  const auto known_typedefs = static_cast<std::ptrdiff_t>(namer.typedefs().size());
  VariableReport report(context, namer);
  std::vector<TermId> results;
  for (const PredId predicate : context.program.sources()) {
    const std::vector<EntryId>& ids = entries[predicate];
    const std::vector<ClauseId>& clauses = context.program[predicate].clauses;
    for (size_t i = 0; i < clauses.size(); ++i) {
      const Clause& clause = context.program[clauses[i]];
      const bool is_ground_fact = clause.variables == 0 && clause.is_fact();
      if (!clause.in_sources || is_ground_fact) continue;
      VariableLog log{context};
      for (const EntryId id : ids) solver.trace(id, i, &log);
      if (!log.goals.empty())
        results.push_back(report.clause_term(clause, log, inference.assigned_near(predicate)));
    }
  }
  const std::vector<TermId> typedefs = namer.typedefs();
  results.insert(results.end(), typedefs.begin() + known_typedefs, typedefs.end());
  return results;
}

std::vector<TermId> report_clauses_at(Context& context, Solution& solver, Span place,
                                      Namer& namer) {
  Program& program = context.program;
  VariableReport report(context, namer);
  std::vector<TermId> results;
  for (const PredId id : program.sources()) {
    for (size_t i = 0; i < program[id].clauses.size(); ++i) {
      const Clause& clause = program[program[id].clauses[i]];
      if (clause.file != place.file || !overlaps(context.terms, clause, place.extent)) continue;
      VariableLog log{context};
      const EntryId entry = solver.probe(most_general(program, id));
      solver.trace(entry, i, &log);
      results.push_back(report.clause_term(clause, log, solver[entry].assigned));
    }
  }
  std::ranges::copy(namer.typedefs(), std::back_inserter(results));
  return results;
}

}  // namespace pltypes
