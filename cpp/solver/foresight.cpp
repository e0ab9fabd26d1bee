#include "solver/foresight.h"

#include "solver/solution.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

class KnowsNothing : public AnswerSource {
 public:
  Answer answer(const Call& call) override {
    success_.assign(call.pattern.size(), Slot());
    return {.success = &success_};
  }

 private:
  Pattern success_;
};

struct AssigningClause {
  const Clause* clause;
  ModuleId user;  // Of a group that leads there.
};

std::vector<AssigningClause> assigning_clauses(Context& context) {
  Program& program = context.program;
  std::vector<AssigningClause> found;
  FlatMap<bool> seen;  // By group and predicate.
  for (const PredId start : program.sources()) {
    const ModuleId module = program[program[start].clauses.front()].module;
    const std::optional<GroupId> group = context.mentions.groups().of(module);
    for (std::vector<PredId> pending{start}; group && !pending.empty();) {
      const PredId id = pending.back();
      pending.pop_back();
      if (!seen.insert(pair_key(*group, id)).second) continue;
      for (const ClauseId clause : program[id].clauses) {
        if (program[clause].assigns) found.push_back({&program[clause], module});
      }
      const std::vector<PredId>& callees = context.graph.mentioned_by(id);
      pending.insert(pending.end(), callees.begin(), callees.end());
    }
  }
  return found;
}

// Where the user's clause does not show the term, its callers may. That is left to the inference.
AssignedId assignments_of(Context& context, const Clause& clause, AssignedId known) {
  KnowsNothing answers;
  const StoreLease store(context, known);
  Walk(context, *store, answers).run(clause, most_general(context.program, clause.predicate));
  const Assigned& before = context.assignments[known];
  const Assigned& after = context.assignments[(*store).assigned()];
  const bool has_guessed =
      after.guessed != before.guessed || after.guesses_keys != before.guesses_keys;
  return has_guessed ? known : (*store).assigned();
}

}  // namespace

void foresee_hidden_assignments(Context& context) {
  const ModuleGroups& groups = context.mentions.groups();
  for (const auto& [module, stored] : stored_assignments(context)) {
    context.hidden.add(context.assignments, groups, module, stored);
  }
  const GroupAssignments known = context.hidden;
  for (const auto& [clause, user] : assigning_clauses(context)) {
    const AssignedId found = assignments_of(context, *clause, known.of(groups, user));
    context.hidden.add(context.assignments, groups, user, found);
  }
}

void assume_worst_assignments(Context& context) {
  const AssignedId worst = context.assignments.intern({.arguments = {{Symbols::cons(), 3}},
                                                       .guessed = ~Positions{0},
                                                       .guesses_keys = true,
                                                       .stores_unground = true,
                                                       .is_lasting = true});
  const auto add = [&](ModuleId module) {
    context.hidden.add(context.assignments, context.mentions.groups(), module, worst);
  };
  for (const auto& [module, position] : context.mentions.stored_assignments()) add(module);
  for (const AssigningClause& assigning : assigning_clauses(context)) add(assigning.user);
}

}  // namespace pltypes
