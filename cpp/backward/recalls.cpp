#include "backward/recalls.h"

#include <algorithm>
#include <deque>
#include <iterator>

#include "backward/substitution.h"
#include "budgets.h"

namespace pltypes {
namespace {

bool has_parts(const Step& step) {
  bool found = false;
  for_parts(step, [&](const Steps&) { found = true; });
  return found;
}

bool mentions_any(const Terms& terms, const Step& step, const Variables& variables) {
  const auto is_wanted = [&](uint32_t one) { return std::ranges::binary_search(variables, one); };
  if (const auto* recall = std::get_if<step::Recall>(&step.action)) {
    return is_wanted(recall->equation.variable) ||
           std::ranges::any_of(variables_of(terms, recall->equation.term), is_wanted);
  }
  bool found = std::ranges::any_of(step.variables, is_wanted);
  for_parts(step, [&](const Steps& part) {
    for_steps(part, [&](const Step& inner) {
      found = found || std::ranges::any_of(inner.variables, is_wanted);
    });
  });
  return found;
}

// The sequences after which a choice goes on.
std::vector<Steps*> exits_of(Step& step) {
  std::vector<Steps*> exits;
  if (auto* conditional = std::get_if<step::Conditional>(&step.action))
    exits = {&conditional->then, &conditional->otherwise};
  if (auto* choice = std::get_if<step::Choice>(&step.action)) {
    for (Steps& branch : choice->branches) exits.push_back(&branch);
  }
  return exits;
}

void move_tail_into_branches(const Terms& terms, Steps& steps) {
  const auto last = std::find_if(steps.rbegin(), steps.rend(), [](const Step& step) {
    return has_parts(step) || std::holds_alternative<step::Cut>(step.action);
  });
  const std::span<const Step> tail(last.base(), steps.end());
  if (last == steps.rend() || tail.empty() || tail.size() > kMovedSteps) return;
  const std::vector<Steps*> exits = exits_of(*last);
  bool is_completed = false;
  for (const Steps* branch : exits) {
    for_steps(*branch, [&](const Step& inner) {
      is_completed = is_completed || (std::holds_alternative<step::Unify>(inner.action) &&
                                      inner.variables.size() > 1 &&
                                      std::ranges::any_of(tail, [&](const Step& later) {
                                        return mentions_any(terms, later, inner.variables);
                                      }));
    });
  }
  if (!is_completed) return;
  for (Steps* branch : exits) branch->insert(branch->end(), tail.begin(), tail.end());
  steps.erase(last.base(), steps.end());
}

// After the last step nearby that may bind one side, what that has found out goes to the other.
// The unification is the first of the steps.
void recall_after_last_use(const Terms& terms, std::deque<Step>& steps, const Variables& side) {
  const Step& origin = steps.front();
  for (size_t i = std::min(steps.size(), kRecallDistance); --i > 0;) {
    if (steps[i].number == origin.number || !mentions_any(terms, steps[i], side)) continue;
    Step recall{step::Recall{std::get<step::Unify>(origin.action).equation}};
    recall.extent = origin.extent;
    recall.number = origin.number;
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(i + 1), std::move(recall));
    return;
  }
}

}  // namespace

void add_recalls(const Terms& terms, Steps& steps) {
  move_tail_into_branches(terms, steps);
  if (steps.empty()) return;
  std::deque<Step> done;  // To insert near its front moves only a few steps.
  for (size_t i = steps.size(); i-- > 0;) {
    Step& first = done.emplace_front(std::move(steps[i]));
    for_parts(first, [&](Steps& part) { add_recalls(terms, part); });
    const auto* unify = std::get_if<step::Unify>(&first.action);
    if (unify == nullptr || first.variables.size() < 2) continue;
    const Equation equation = unify->equation;
    recall_after_last_use(terms, done, {equation.variable});
    recall_after_last_use(terms, done, variables_of(terms, equation.term));
  }
  steps.assign(std::make_move_iterator(done.begin()), std::make_move_iterator(done.end()));
}

}  // namespace pltypes
