#include "backward/unification.h"

#include <algorithm>

#include "backward/substitution.h"
#include "budgets.h"

namespace pltypes {
namespace {

// Removes from the conjunct the types of these variables, and returns them.
Conjunct take_types(Conjunct& conjunct, const Variables& variables) {
  Conjunct taken;
  std::erase_if(conjunct.constraints, [&](Constraint constraint) {
    if (constraint.type == kFresh || !std::ranges::binary_search(variables, constraint.variable))
      return false;
    taken.constraints.push_back(constraint);
    return true;
  });
  return taken;
}

// What rules 2 and 3 make of a conjunct.
Dvt rewrites(TypeRules& rules, const Equation& equation, const Conjunct& conjunct) {
  Dvt results;
  Conjunct rest = conjunct;
  const Conjunct taken = take_types(rest, variables_of(rules.terms(), equation.term));
  if (!taken.constraints.empty()) {
    for (const TypeId type : rules.type_low(taken, equation.term)) {
      Conjunct moved = rest;
      if (rules.domain().constrain(moved, equation.variable, type))
        results.push_back(std::move(moved));
    }
  }
  const TypeId type = conjunct[equation.variable];
  if (type != TypeId::any && type != kFresh) {
    Conjunct moved = conjunct;
    moved.set(equation.variable, TypeId::any);
    if (rules.tc_low(moved, type, equation.term)) results.push_back(std::move(moved));
  }
  return results;
}

std::vector<Variables> variables_by_argument(const Terms& terms, std::span<const TermId> head) {
  std::vector<Variables> variables;
  variables.reserve(head.size());
  for (const TermId arg : head) variables.push_back(variables_of(terms, arg));
  return variables;
}

// A variable of a head is fresh if all the arguments that it occurs in were.
Conjunct take_fresh(Conjunct& conjunct, const std::vector<Variables>& by_argument) {
  Conjunct call{.course = conjunct.course};
  std::erase_if(conjunct.constraints, [&](Constraint constraint) {
    if (constraint.type != kFresh) return false;
    for (uint32_t i = 0; i < by_argument.size(); ++i) {
      if (std::ranges::binary_search(by_argument[i], constraint.variable)) call.set(i, kFresh);
    }
    return true;
  });
  return call;
}

}  // namespace

Dvt unify_backward(TypeRules& rules, std::span<const Equation> equations, const Dvt& after) {
  using State = std::pair<Conjunct, std::vector<bool>>;  // And the equations that are used up.
  Dvt before;
  for (const Conjunct& start : after) {
    std::vector<State> states{{start, std::vector<bool>(equations.size())}};
    for (size_t next = 0; next < states.size() && states.size() < kRewrites; ++next) {
      for (size_t i = 0; i < equations.size(); ++i) {
        if (states[next].second[i]) continue;
        for (Conjunct& rewritten : rewrites(rules, equations[i], states[next].first)) {
          State state{std::move(rewritten), states[next].second};
          state.second[i] = true;
          if (std::ranges::count(states, state) == 0) states.push_back(std::move(state));
        }
      }
    }
    // Rule 1: each state may stop where it is.
    for (State& state : states) before.push_back(std::move(state.first));
  }
  return rules.domain().reduced(std::move(before));
}

// A variable on one side stays fresh if the other side is a fresh variable that is not used again.
Dvt unify_backward(TypeRules& rules, const Step& step, const step::Unify& unify, const Dvt& after) {
  const Terms& terms = rules.terms();
  const auto [left, right] = unify.equation;
  Dvt possible;
  for (Conjunct conjunct : after) {
    const bool right_is_fresh = std::ranges::any_of(step.variables, [&, left = left](uint32_t one) {
      return one != left && conjunct[one] == kFresh;
    });
    const bool left_is_fresh = conjunct[left] == kFresh;
    if ((left_is_fresh && (right_is_fresh || !unify.term_ends)) ||
        (right_is_fresh && !unify.variable_ends))
      continue;
    if (!left_is_fresh && !right_is_fresh) {
      possible.push_back(std::move(conjunct));
      continue;
    }
    // The other side is about to be fresh, so a type that it must have has to come from this one.
    const uint32_t other = left_is_fresh ? terms.variable(right) : left;
    const TypeId type = conjunct[other];
    conjunct.set(other, kFresh);
    if (type == TypeId::any || (right_is_fresh && rules.tc_low(conjunct, type, right)))
      possible.push_back(std::move(conjunct));
  }
  return unify_backward(rules, {&unify.equation, 1}, possible);
}

Dvt enter_backward(TypeRules& rules, std::span<const TermId> head, const Dvt& after) {
  if (after.empty() || is_true(after)) return after;
  const std::vector<Variables> by_argument = variables_by_argument(rules.terms(), head);
  Dvt calls;
  for (Conjunct start : after) {
    Conjunct fresh = take_fresh(start, by_argument);
    std::vector<std::pair<Conjunct, Conjunct>> pending{{std::move(start), std::move(fresh)}};
    for (size_t steps = 0; !pending.empty() && steps < kRewrites; ++steps) {
      auto [open, call] = std::move(pending.back());
      pending.pop_back();
      if (open.constraints.empty()) {
        calls.push_back(std::move(call));
        continue;
      }
      for (auto i = static_cast<uint32_t>(head.size()); i-- > 0;) {
        if (call[i] != TypeId::any ||
            !std::ranges::binary_search(by_argument[i], open.constraints[0].variable))
          continue;
        Conjunct rest = open;
        for (const TypeId type : rules.type_low(take_types(rest, by_argument[i]), head[i]))
          pending.emplace_back(rest, call).second.set(i, type);
      }
    }
  }
  std::ranges::stable_sort(calls, {}, [](const Conjunct& call) {
    return call.constraints.empty() ? 0 : call.constraints[0].variable;
  });
  return rules.domain().reduced(std::move(calls));
}

// Each argument is either fresh, or an instance of its term. No variable may be in two of the
// latter, since they might differ. The first term that is no variable is taken to be an input.
Dvt certain_match(TypeRules& rules, std::span<const TermId> head, bool single_sided,
                  const Dvt& after) {
  const Terms& terms = rules.terms();
  struct Attempt {
    Conjunct call;
    Variables matched;
  };
  const auto is_variable = [&](TermId arg) { return terms.kind(arg) == TermKind::variable; };
  const size_t input = std::ranges::find_if_not(head, is_variable) - head.begin();
  const std::vector<uint32_t> all = occurrences(terms, head);
  Dvt calls;
  for (const Conjunct& conjunct : after) {
    std::vector<Attempt> attempts{{{.course = conjunct.course}, {}}};
    for (uint32_t i = 0; i < head.size(); ++i) {
      const std::vector<uint32_t> own = occurrences(terms, head.subspan(i, 1));
      const TypeId type = rules.instances(conjunct, head[i]);
      const bool is_alone = is_variable(head[i]) && std::ranges::count(all, own[0]) == 1;
      const bool may_be_fresh = is_alone ? type != TypeId::any : !single_sided && i != input;
      std::vector<Attempt> longer;
      for (Attempt& attempt : attempts) {
        Variables matched = attempt.matched;
        matched.insert(matched.end(), own.begin(), own.end());
        sort_unique(matched);
        const bool is_linear = matched.size() == attempt.matched.size() + own.size();
        if (is_linear && type != TypeId::none)
          longer.emplace_back(Attempt{attempt.call, matched}).call.set(i, type);
        if (may_be_fresh) longer.emplace_back(std::move(attempt)).call.set(i, kFresh);
      }
      if (longer.size() > kDisjuncts) longer.resize(kDisjuncts);
      attempts = std::move(longer);
    }
    for (Attempt& attempt : attempts) {
      const bool is_typed = std::ranges::all_of(conjunct.constraints, [&](Constraint constraint) {
        return constraint.type == kFresh ||
               std::ranges::binary_search(attempt.matched, constraint.variable);
      });
      if (is_typed) calls.push_back(std::move(attempt.call));
    }
  }
  return rules.domain().reduced(std::move(calls));
}

}  // namespace pltypes
