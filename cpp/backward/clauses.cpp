#include "backward/clauses.h"

#include <algorithm>

#include "backward/unification.h"
#include "budgets.h"

namespace pltypes {

Clauses::Clauses(Backdrop& backdrop, const Procedures& procedures, const Demand& demand,
                 uint32_t checked)
    : backdrop_(backdrop), domain_(backdrop.domain), demand_(demand), checked_(checked) {
  const Procedure& procedure = procedures[demand.procedure];
  if (demand.selection == 0) {
    for (const Body& body : procedure.bodies) bodies_.push_back(&body);
  } else {
    for (const uint32_t clause : procedure.selections[demand.selection])
      bodies_.push_back(&procedure.bodies[clause]);
  }
  own_.resize(bodies_.size());
  for (uint32_t i = 0; i < procedure.arity; ++i) {
    if (procedures.is_qualified(procedure.predicate, i)) qualified_.push_back(i);
  }
}

Preconditions Clauses::walk(const Body& body, uint32_t checked) const {
  return {backdrop_, checked, kBackwardGoals + body.steps.size()};
}

const Dvt& Clauses::own(size_t clause) {
  std::optional<Dvt>& known = own_[clause];
  if (known) return *known;
  const Body& body = *bodies_[clause];
  Dvt states = truth();
  if (demand_.position != Demand::kSafety &&
      !backdrop_.rules.tc_low(states[0], demand_.type, body.head[demand_.position]))
    states.clear();
  states = domain_.given_fresh(walk(body, checked_).before(body.steps, states), body.locals);
  return known.emplace(
      domain_.for_all(enter_backward(backdrop_.rules, body.head, states), qualified_));
}

// Calls that do not unify with the head.
Dvt Clauses::mismatch(size_t clause) {
  const std::vector<TermId>& head = bodies_[clause]->head;
  Dvt calls;
  for (uint32_t i = 0; i < head.size(); ++i)
    calls = domain_.join(std::move(calls), only(i, backdrop_.rules.rivals(head[i]), Course::idle));
  return domain_.for_all(std::move(calls), qualified_);
}

// Calls that reach the cut of the clause, and so no later clause.
Dvt Clauses::commitment(size_t clause) {
  const Body& body = *bodies_[clause];
  if (!body.guard) return {};
  const Dvt passing = walk(body, 0).certain(std::span(body.steps).first(*body.guard), truth());
  const Dvt calls =
      certain_match(backdrop_.rules, body.head, backdrop_.context.program[body.clause].single_sided,
                    domain_.given_fresh(passing, body.locals));
  return with_course(domain_.for_all(calls, qualified_), Course::failing);
}

// A call has to suit each clause that it reaches. Unless it is thorough, this leaves out the calls
// that merely miss a clause which others can use, since there are many and they say little.
Dvt Clauses::combine(Dvt after_last, bool is_thorough) {
  Dvt calls = std::move(after_last);
  bool needs_cuts = is_thorough || calls.empty();
  for (size_t clause = bodies_.size(); clause-- > 0;) {
    const Body& body = *bodies_[clause];
    if (body.guard && !is_true(calls) &&
        (needs_cuts || has_type_test(std::span(body.steps).first(*body.guard))))
      calls = domain_.merged(domain_.join(std::move(calls), commitment(clause)));
    if (calls.empty()) continue;
    const bool is_unsafe = !is_useful(own(clause));
    needs_cuts = needs_cuts || is_unsafe;
    calls = domain_.meet_branches(
        is_thorough || is_unsafe ? domain_.join(own(clause), mismatch(clause)) : own(clause),
        calls);
  }
  return domain_.merged(std::move(calls));
}

// Whether these are single-sided rules, and types can tell when each applies.
bool Clauses::is_exhaustive() {
  for (size_t clause = 0; clause < bodies_.size(); ++clause) {
    if (!backdrop_.context.program[bodies_[clause]->clause].single_sided ||
        commitment(clause).empty())
      return false;
  }
  return !bodies_.empty();
}

Dvt Clauses::precondition() {
  // That no rule matches is no type error, but it is as unwelcome.
  if (demand_.position == Demand::kSafety && is_exhaustive()) {
    if (Dvt calls = combine({}, false); is_useful(calls)) return calls;
  }
  // Nobody reads the answer for some of the clauses, so it may as well be complete.
  Dvt calls = combine(truth(Course::failing), demand_.selection != 0);
  if (is_useful(calls) || demand_.selection != 0 || bodies_.size() < 2) return calls;
  return combine(truth(Course::failing), true);
}

bool Clauses::has_unsafe_clause() {
  for (size_t clause = 0; clause < bodies_.size(); ++clause) {
    if (!is_useful(own(clause))) return true;
  }
  return false;
}

}  // namespace pltypes
