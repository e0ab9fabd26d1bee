#include "program/compiler.h"

#include "budgets.h"
#include "program/grammar_rules.h"

namespace pltypes {

CompiledGoal::Goals CompiledGoal::parts() const {
  return std::visit(Overloaded{[](const Conjunction& all) { return all.parts; },
                               [](const Choice& choice) { return choice.arms; },
                               [](const Conditional& arm) { return Goals(arm.condition, 2); },
                               [](const Negation& negation) { return Goals(negation.goal, 1); },
                               [](const MetaCall& call) { return call.goals; },
                               [](const Wrapper& wrapper) { return Goals(wrapper.goal, 1); },
                               [](const auto&) { return Goals(); }},
                    form);
}

const CompiledGoal& first_goal(const CompiledGoal& goal) {
  const CompiledGoal* outer = &goal;
  while (!outer->parts().empty()) {
    const CompiledGoal& inner = outer->parts().front();
    if (inner.as.is_caught || inner.as.is_later || inner.as.extra > 0) break;
    outer = &inner;
  }
  return *outer;
}

CompiledGoal::Goals Compiler::body(TermId term, ModuleId module) {
  return each(conjuncts(program_.terms(), term), module, 0);
}

const CompiledGoal& Compiler::argument(TermId term, ModuleId module, MetaArgument as) {
  const CompiledGoal*& known = arguments_[{term, as.role, as.extra}];
  if (known == nullptr) known = goals_.copy({{compile(term, module, as, 0)}}).data();
  return *known;
}

CompiledGoal::Goals Compiler::each(std::span<const TermId> terms, ModuleId module, size_t depth) {
  const std::span<CompiledGoal> goals = goals_.allocate(terms.size());
  for (size_t i = 0; i < terms.size(); ++i) goals[i] = compile(terms[i], module, {}, depth + 1);
  return goals;
}

CompiledGoal Compiler::compile(TermId written, ModuleId module, MetaArgument as, size_t depth) {
  const Terms& terms = program_.terms();
  Symbols& symbols = terms.symbols();
  symbols.heartbeat.beat();
  CompiledGoal goal{.written = written, .term = written, .module = module, .as = as};
  goal.term = unqualified(program_, goal.module, written);
  const std::optional<FunctorId> functor = callable_functor(terms, goal.term);
  const bool is_composite =
      as.role == MetaArgument::Role::grammar && GrammarTranslator::is_composite(terms, goal.term);
  if (!functor || terms.is(goal.term, ":", 2) || is_composite || depth > kTranslationDepth) {
    return goal;
  }
  goal.form = CompiledGoal::Call();
  goal.functor = as.extra == 0
                     ? *functor
                     : symbols.functor(symbols.name(*functor), symbols.arity(*functor) + as.extra);
  if (terms.is(goal.term, ">>", 2)) {
    compile_lambda(goal, depth);
  } else if (as.extra == 0) {
    compile_plain(goal, depth);
  }
  return goal;
}

void Compiler::compile_plain(CompiledGoal& goal, size_t depth) {
  const Terms& terms = program_.terms();
  const auto args = terms.args(goal.term);
  const auto inner = [&](std::span<const TermId> parts) { return each(parts, goal.module, depth); };
  switch (control_of(terms, goal.term)) {
    case Control::conjunction:
      goal.form = CompiledGoal::Conjunction{inner(conjuncts(terms, goal.term))};
      return;
    case Control::disjunction: {
      std::vector<TermId> arms{args[0], args[1]};
      while (control_of(terms, arms.back()) == Control::disjunction) {
        const auto rest = terms.args(arms.back());
        arms.back() = rest[0];
        arms.push_back(rest[1]);
      }
      goal.form = CompiledGoal::Choice{inner(arms)};
      return;
    }
    case Control::if_then: {
      const CompiledGoal::Goals both = inner(args);
      goal.form = CompiledGoal::Conditional{both.data(), &both[1]};
      return;
    }
    case Control::negation: goal.form = CompiledGoal::Negation{inner(args).data()}; return;
    case Control::cut: goal.form = CompiledGoal::Cut(); return;
    case Control::truth: goal.form = CompiledGoal::Truth(); return;
    case Control::falsity: goal.form = CompiledGoal::Falsity(); return;
    case Control::none: break;
  }
  if (terms.is(goal.term, "=", 2)) {
    goal.form = CompiledGoal::Unification();
  } else if (terms.is(goal.term, "^", 2)) {
    goal.form = CompiledGoal::Wrapper{inner(args.subspan(1)).data()};
  } else if (const auto meta = MetaPredicate::of(terms, goal.term)) {
    std::vector<CompiledGoal> goals;
    for (size_t i = 0; i < args.size(); ++i) {
      if ((*meta)[i].is_called())
        goals.push_back(compile(args[i], goal.module, (*meta)[i], depth + 1));
    }
    goal.form = CompiledGoal::MetaCall{goals_.copy(goals)};
  }
}

// The parameters take the first arguments that the closure gets, and its body the rest.
void Compiler::compile_lambda(CompiledGoal& goal, size_t depth) {
  const Terms& terms = program_.terms();
  TermId parameters = terms.args(goal.term)[0];
  if (terms.is(parameters, "/", 2)) parameters = terms.args(parameters)[1];
  const size_t count = terms.elements(parameters).size();
  if (!is_proper_list(terms, parameters) || count > goal.as.extra) {
    goal.form = CompiledGoal::Unknown();
    return;
  }
  const MetaArgument as{.role = MetaArgument::Role::closure,
                        .extra = static_cast<uint8_t>(goal.as.extra - count),
                        .is_later = true};
  const CompiledGoal body = compile(terms.args(goal.term)[1], goal.module, as, depth + 1);
  goal.form = CompiledGoal::Wrapper{goals_.copy({{body}}).data()};
}

}  // namespace pltypes
