// Tests: what their success adds, where they fail, and where goals cannot fail.
#include <algorithm>

#include "backward/preconditions.h"
#include "domain/dvt/lower_bounds.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

bool has_cut(const Steps& steps) {
  bool found = false;
  for_steps(steps, [&](const Step& step) {
    found = found || std::holds_alternative<step::Cut>(step.action);
  });
  return found;
}

}  // namespace

bool has_type_test(std::span<const Step> steps) {
  return std::ranges::any_of(steps, [](const Step& step) {
    bool found = std::holds_alternative<step::Test>(step.action);
    for_parts(step, [&](const Steps& part) { found = found || has_type_test(part); });
    return found;
  });
}

Dvt Preconditions::failing(const step::Test& test) {
  const TypeId nonvar = types_.basic(Basic::nonvar);
  if (test.type == kFresh) return only(test.variable, nonvar, Course::idle);
  TypeId others = TypeId::none;
  for (const TypeId kind :
       {types_.basic(Basic::num), types_.basic(Basic::floating), types_.basic(Basic::integer),
        types_.basic(Basic::atom), types_.basic(Basic::string), backdrop_.context.nil,
        types_.basic(Basic::compound)}) {
    if (!types_.overlap(kind, test.type)) others = types_.join(others, kind);
  }
  return domain_.join(only(test.variable, others, Course::idle),
                      only(test.variable, kFresh, Course::idle));
}

// The states in which a test fails are only added where they may be of use. Elsewhere they would
// fill a signature with calls that nobody makes.
Dvt Preconditions::back(const Step& /*step*/, const step::Test& test, const Dvt& after) {
  Dvt states = after;
  bool is_in_the_way = test.type == kFresh || test.type == types_.basic(Basic::nonvar);
  for (Conjunct& conjunct : states) {
    const TypeId wanted = conjunct[test.variable];
    if (test.type != kFresh && domain_.includes(wanted, test.type)) {
      conjunct.set(test.variable, TypeId::any);
    } else if (wanted != TypeId::any) {
      is_in_the_way = true;
    }
  }
  if (!is_in_the_way && is_useful(states)) return domain_.reduced(std::move(states));
  return domain_.join(std::move(states), failing(test));
}

Dvt Preconditions::back(const Step& step, const step::Compare& compare, const Dvt& after) {
  Arithmetic& arithmetic = backdrop_.arithmetic;
  Dvt states = after;
  if (const auto threshold = arithmetic.threshold(compare)) {
    const TypeId stopped = types_.ints(IntSet::all() - threshold->passing);
    for (Conjunct& conjunct : states) {
      const TypeId wanted = conjunct[threshold->variable];
      if (wanted == kFresh || types_.leaves(wanted).ints.empty()) continue;
      conjunct.set(threshold->variable, exact_union(types_, wanted, stopped).value_or(wanted));
    }
    if (!is_useful(states))
      states = domain_.join(std::move(states), only(threshold->variable, stopped, Course::idle));
  }
  if (!is_checked(step)) return domain_.reduced(std::move(states));
  return domain_.meet(states,
                      domain_.meet(arithmetic.safe(compare.left), arithmetic.safe(compare.right)));
}

Dvt Preconditions::certain(std::span<const Step> steps, Dvt after) {
  const Scoped unchecked(checked_, 0U);
  for (auto step = steps.rbegin(); step != steps.rend() && !after.empty(); ++step) {
    const Dvt sure = succeeds(*step);
    if (sure.empty()) return {};
    after = domain_.given_fresh(domain_.meet(sure, through(*step, after)), step->born);
  }
  return after;
}

// A unification may wake a goal that fails, but only by binding a variable that is not fresh.
Dvt Preconditions::succeeds(const Step& step) {
  if (std::holds_alternative<step::Recall>(step.action)) return truth();
  if (const auto* test = std::get_if<step::Test>(&step.action))
    return only(test->variable, test->type);
  if (const auto* compare = std::get_if<step::Compare>(&step.action)) {
    const auto threshold = backdrop_.arithmetic.threshold(*compare);
    return threshold ? only(threshold->variable, types_.ints(threshold->passing)) : Dvt();
  }
  if (const auto* unify = std::get_if<step::Unify>(&step.action)) {
    const auto [variable, term] = unify->equation;
    if (!step.repeated.empty()) return {};
    Conjunct takes_apart;
    for (const uint32_t part : step.variables) takes_apart.set(part, kFresh);
    takes_apart.set(variable, rules_.instances({}, term));
    const Dvt builds = only(variable, kFresh);
    return takes_apart[variable] == TypeId::none ? builds : domain_.join(builds, {takes_apart});
  }
  if (const auto* choice = std::get_if<step::Choice>(&step.action)) {
    Dvt states;
    if (!choice->is_disjunction) return states;
    for (const Steps& branch : choice->branches) {
      states = domain_.join(std::move(states), certain(branch, truth()));
      if (has_cut(branch)) break;
    }
    return domain_.merged(std::move(states));
  }
  if (const auto* conditional = std::get_if<step::Conditional>(&step.action)) {
    const Dvt taken = before(conditional->condition, certain(conditional->then, truth()));
    if (taken.empty()) return {};
    return domain_.meet(taken, domain_.join(certain(conditional->otherwise, truth()),
                                            certain(conditional->condition, truth())));
  }
  return {};
}

}  // namespace pltypes
