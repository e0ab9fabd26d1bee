#include "program/written_calls.h"

#include "budgets.h"

namespace pltypes {
namespace {

class CallFinder {
 public:
  CallFinder(Program& program, Resolver& resolver, std::vector<WrittenCall>& calls)
      : program_(program), resolver_(resolver), calls_(calls) {}

  void visit_conjuncts(CompiledGoal::Goals goals, WrittenCall around, size_t depth) {
    for (const CompiledGoal& goal : goals) {
      if (goal.is<CompiledGoal::Falsity>()) return;
      visit(goal, around, depth + 1);
    }
  }

 private:
  using Goal = CompiledGoal;

  void visit(const Goal& goal, WrittenCall around, size_t depth) {
    around.is_caught |= goal.as.is_caught;
    if (goal.is<Goal::Conjunction>()) return visit_conjuncts(goal.parts(), around, depth);
    if (goal.is<Goal::Call, Goal::MetaCall>()) {
      const std::optional<PredId> id = resolver_.resolve(goal.module, goal.functor);
      if (!id) return;
      calls_.push_back({goal.term, *id, around.is_caught, around.is_indirect});
      const Predicate& callee = program_[*id];
      if (goal.is<Goal::Call>() || !program_[callee.module].is_library) {
        return visit_declared(goal, callee, around, depth);
      }
    }
    for (const Goal& part : goal.parts()) visit(part, around, depth + 1);
  }

  void visit_declared(const Goal& goal, const Predicate& callee, WrittenCall around, size_t depth) {
    if (callee.arguments.empty() || depth > kTranslationDepth) return;
    around.is_indirect = true;
    const auto args = program_.terms().args(goal.term);
    for (size_t i = 0; i < args.size(); ++i) {
      if (!callee.arguments[i].is_called()) continue;
      visit(program_.compiler.argument(args[i], goal.module, callee.arguments[i]), around,
            depth + 1);
    }
  }

  Program& program_;
  Resolver& resolver_;
  std::vector<WrittenCall>& calls_;
};

}  // namespace

void add_written_calls(Program& program, Resolver& resolver, const Clause& clause,
                       std::vector<WrittenCall>& calls) {
  CallFinder(program, resolver, calls).visit_conjuncts(clause.goals, {}, 0);
}

}  // namespace pltypes
