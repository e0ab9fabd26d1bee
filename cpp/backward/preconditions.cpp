// Sequences, choices and the steps that may bind variables. Tests are in guards.cpp.
#include "backward/preconditions.h"

#include <algorithm>

#include "backward/unification.h"
#include "budgets.h"
#include "domain/dvt/lower_bounds.h"
#include "walk/walk.h"

namespace pltypes {

Dvt Preconditions::before(std::span<const Step> steps, Dvt after) {
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (checked_ == 0 && is_true(after)) break;
    after = through(*step, after);
  }
  return after;
}

Dvt Preconditions::through(const Step& step, const Dvt& after) {
  Context& context = backdrop_.context;
  ++context.goals_walked;
  context.symbols.heartbeat.beat();
  if (fuel_ == 0) return {};
  --fuel_;
  const Scoped deeper(context.depth, context.depth + 1);
  Dvt states =
      std::visit([&](const auto& action) { return back(step, action, after); }, step.action);
  return domain_.given_fresh(std::move(states), step.born);
}

// The paper's ex_bw. A type that is wanted of a variable of the step is either there before it, and
// then stays, or the step establishes it. None of those variables is fresh afterwards.
Dvt Preconditions::binding(const Step& step, const Dvt& after, const Dvt& safe,
                           const Establish& establish) {
  std::vector<std::pair<Constraint, Dvt>> known;
  const auto ways = [&](Constraint wanted) -> const Dvt& {
    const auto same = std::ranges::find(known, wanted, &std::pair<Constraint, Dvt>::first);
    if (same != known.end()) return same->second;
    Dvt all = domain_.join(establish(wanted), only(wanted.variable, wanted.type));
    return known.emplace_back(wanted, domain_.given_fresh(std::move(all), step.born)).second;
  };
  const auto is_own = [&](Constraint constraint) {
    return std::ranges::binary_search(step.variables, constraint.variable);
  };
  const Dvt possible = domain_.given_fresh(safe, step.born);
  Dvt states;
  for (const Conjunct& conjunct : after) {
    if (std::ranges::any_of(conjunct.constraints,
                            [&](Constraint one) { return one.type == kFresh && is_own(one); }))
      continue;
    Dvt part = domain_.meet(domain_.exists({conjunct}, step.variables), possible);
    for (const Constraint& wanted : conjunct.constraints) {
      if (is_own(wanted) && !domain_.includes(only(wanted.variable, wanted.type), part))
        part = domain_.meet(part, ways(wanted));
    }
    states.insert(states.end(), part.begin(), part.end());
  }
  return domain_.reduced(std::move(states));
}

Dvt Preconditions::at_call(const Step& step, const step::Call& call, const Dvt& of_positions) {
  Dvt states;
  for (const Conjunct& pattern : of_positions) {
    Conjunct state{.course = pattern.course};
    const bool fits = std::ranges::all_of(pattern.constraints, [&](Constraint constraint) {
      const TermId arg = call.args[constraint.variable];
      if (constraint.type != kFresh) return rules_.tc_low(state, constraint.type, arg);
      const auto is_alone = [&](uint32_t variable) {
        return !std::ranges::binary_search(step.repeated, variable) &&
               domain_.constrain(state, variable, kFresh);
      };
      if (call.open_list == constraint.variable)
        return std::ranges::all_of(call.open_variables, is_alone);
      return terms_.kind(arg) == TermKind::variable && is_alone(terms_.variable(arg));
    });
    if (fits) states.push_back(std::move(state));
  }
  return domain_.reduced(std::move(states));
}

Dvt Preconditions::back(const Step& step, const step::Call& call, const Dvt& after) {
  if (after.empty()) return {};
  const auto demanded = [&](uint32_t position, TypeId type) {
    return at_call(step, call, backdrop_.answer({call.procedure, call.selection, position, type}));
  };
  const Dvt safe = is_checked(step) ? demanded(Demand::kSafety, TypeId::any) : truth();
  if (!call.binds) return domain_.meet(after, safe);
  return binding(step, after, safe, [&](Constraint wanted) {
    Dvt ways;
    for (uint32_t i = 0; i < call.args.size(); ++i) {
      for (const TypeId type : rules_.type_low({{wanted}}, call.args[i])) {
        if (type != TypeId::any) ways = domain_.join(std::move(ways), demanded(i, type));
      }
    }
    return ways;
  });
}

Dvt Preconditions::back(const Step& step, const step::Evaluate& evaluate, const Dvt& after) {
  Arithmetic& arithmetic = backdrop_.arithmetic;
  const Dvt safe = is_checked(step) ? arithmetic.safe(evaluate.expression) : truth();
  return binding(step, after, safe, [&](Constraint wanted) {
    const bool is_result = terms_.kind(evaluate.result) == TermKind::variable &&
                           terms_.variable(evaluate.result) == wanted.variable;
    return is_result ? arithmetic.yields(evaluate.expression, wanted.type) : Dvt();
  });
}

Dvt Preconditions::back(const Step& step, const step::Collect& collect, const Dvt& after) {
  if (after.empty()) return {};
  const Dvt safe = with_course(before(collect.goal, truth()), Course::live);
  return binding(step, after, safe, [&](Constraint wanted) {
    const Scoped unchecked(checked_, 0U);
    Dvt ways;
    for (TypeId type : rules_.type_low({{wanted}}, collect.list)) {
      if (!collect.may_be_empty) type = types_.join(type, backdrop_.context.nil);
      const std::optional<TypeId> element = largest_element(types_, type);
      if (!element || *element == TypeId::none) continue;
      Dvt found = truth();
      if (!rules_.tc_low(found[0], *element, collect.element)) found.clear();
      ways = domain_.join(std::move(ways), before(collect.goal, std::move(found)));
    }
    return ways;
  });
}

Dvt Preconditions::back(const Step& step, const step::Touch& /*touch*/, const Dvt& after) {
  return binding(step, after, truth(), [](Constraint) { return Dvt(); });
}

Dvt Preconditions::back(const Step& /*step*/, const step::Copy& copy, const Dvt& after) {
  Dvt states;
  for (Conjunct conjunct : after) {
    if (conjunct[copy.to] != kFresh || domain_.constrain(conjunct, copy.from, kFresh))
      states.push_back(std::move(conjunct));
  }
  return domain_.reduced(std::move(states));
}

Dvt Preconditions::back(const Step& step, const step::Unify& unify, const Dvt& after) {
  Dvt states = unify_backward(rules_, step, unify, after);
  if (is_useful(states)) return states;
  const auto [variable, term] = unify.equation;
  return domain_.join(std::move(states), only(variable, rules_.rivals(term), Course::idle));
}

Dvt Preconditions::back(const Step& /*step*/, const step::Recall& recall, const Dvt& after) {
  return is_true(after) ? after : unify_backward(rules_, {&recall.equation, 1}, after);
}

Dvt Preconditions::back(const Step& step, const step::Need& need, const Dvt& after) {
  if (!is_checked(step)) return after;
  Dvt safe;
  for (const TypeId type : need.types) {
    Conjunct state;
    if (rules_.tc_low(state, type, need.term)) safe.push_back(std::move(state));
  }
  return domain_.meet(after, safe);
}

// Where it need not be safe, another demand has made sure that it is not reached.
Dvt Preconditions::back(const Step& step, const step::Blocked& /*blocked*/, const Dvt& after) {
  return is_checked(step) ? Dvt() : after;
}

Dvt Preconditions::back(const Step& /*step*/, const step::Fail& /*fail*/, const Dvt& /*after*/) {
  return truth(Course::failing);
}

// Ignoring a cut only adds paths that have to be safe.
Dvt Preconditions::back(const Step& /*step*/, const step::Cut& /*cut*/, const Dvt& after) {
  return after;
}

Dvt Preconditions::back(const Step& /*step*/, const step::Choice& choice, const Dvt& after) {
  Dvt states = truth(Course::failing);
  for (const Steps& branch : choice.branches) {
    if (!states.empty()) states = domain_.meet_branches(states, before(branch, after));
  }
  return states;
}

// The else-branch assumes nothing, but it need not be safe where the condition cannot fail.
Dvt Preconditions::back(const Step& /*step*/, const step::Conditional& conditional,
                        const Dvt& after) {
  const Dvt taken = before(conditional.condition, before(conditional.then, after));
  if (taken.empty()) return {};
  const Dvt skipped = before(conditional.otherwise, after);
  Dvt states = domain_.meet_branches(taken, skipped);
  const bool is_negation = is_true(taken) && taken[0].course != Course::live;
  const bool is_dispatch = !is_negation && has_type_test(conditional.condition);
  if (is_true(skipped) || (is_useful(states) && is_useful(skipped) && !is_dispatch)) return states;
  const Dvt sure = with_course(certain(conditional.condition, truth()), Course::idle);
  return domain_.merged(domain_.join(std::move(states), domain_.meet_branches(taken, sure)));
}

}  // namespace pltypes
