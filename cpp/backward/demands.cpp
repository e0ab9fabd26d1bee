#include "backward/demands.h"

#include <algorithm>

#include "backward/clauses.h"
#include "backward/lower_bounds.h"
#include "budgets.h"
#include "forward/selection.h"
#include "forward/walk.h"

namespace pltypes {
namespace {

bool names_any(Context& context, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](auto name) { return context.mentions.has_name(name); });
}

}  // namespace

Demands::Demands(const Procedures& procedures, Domain& domain, TypeRules& rules)
    : procedures_(procedures),
      context_(procedures.context()),
      domain_(domain),
      contracts_(context_, domain),
      arithmetic_(context_.terms, domain,
                  names_any(context_, {"float_overflow", "float_zero_div", "float_undefined"})),
      backdrop_{context_, domain, rules, arithmetic_,
                [this](const Demand& demand) { return answer(demand); }},
      postconditions_(procedures.size()) {}

Dvt Demands::solve(const Demand& demand) {
  answer(demand);
  settle(0);
  return answer(demand);
}

Dvt Demands::ensuring(ProcedureId id, uint32_t position, TypeId type) {
  return domain_.join(solve({id, 0, position, type}), only(position, type));
}

TypeId Demands::abstracted(TypeId type) {
  if (type == kFresh) return type;
  if (const TypeId* known = abstracted_.find(raw(type))) return *known;
  return abstracted_[raw(type)] = cut_at_depth(context_.types, type, kDemandDepth);
}

Dvt Demands::answer(Demand demand) {
  const bool is_safety = demand.position == Demand::kSafety;
  const Procedure& procedure = procedures_[demand.procedure];
  if (!is_safety) demand.type = abstracted(demand.type);
  auto place = table_.find(demand);
  if (place == table_.end()) {
    if (!is_safety && current_ && procedure.uses_clauses &&
        ++postconditions_[raw(demand.procedure)] > kPostconditions)
      return {};
    place = table_.emplace(demand, entries_.size()).first;
    entries_.push_back({demand});
    stale_.insert(place->second);
    if (context_.depth < kSolverDepth) settle(place->second);
  }
  Entry& entry = entries_[place->second];
  if (current_ && (entry.dependents.empty() || entry.dependents.back() != *current_))
    entry.dependents.push_back(*current_);
  return entry.value;
}

// Brings the entries from `first` on to their fixpoint, the latest first.
void Demands::settle(size_t first) {
  while (!stale_.empty() && *stale_.rbegin() >= first) {
    const size_t index = *stale_.rbegin();
    stale_.erase(index);
    update(index);
  }
}

// The heuristics make evaluate() less than monotonic. That does no harm: an entry is left alone
// only once the clauses bear it out, and in the end it can only lose disjuncts.
void Demands::update(size_t index) {
  Entry& entry = entries_[index];
  const Scoped<std::optional<size_t>> current(current_, index);
  const Scoped deeper(context_.depth, context_.depth + 1);
  Dvt value = evaluate(entry.demand);
  if (domain_.includes(value, entry.value)) {
    if (domain_.includes(entry.value, value)) entry.value = std::move(value);
    return;
  }
  if (++entry.rounds > kDemandRounds) {
    Dvt stable = entry.value;
    std::erase_if(stable, [&](const Conjunct& old) { return !domain_.includes(value, {old}); });
    value = std::move(stable);
  }
  if (entry.demand.position == Demand::kSafety && !is_useful(value) && is_useful(entry.value))
    entry.obstacle = blame(entry.demand);
  entry.value = std::move(value);
  for (const size_t dependent : std::exchange(entry.dependents, {})) stale_.insert(dependent);
}

Dvt Demands::evaluate(const Demand& demand) {
  const Procedure& procedure = procedures_[demand.procedure];
  const PredId id = procedure.predicate;
  const Predicate& predicate = context_.program[id];
  const bool has_safe_lines = !predicate.safe.empty() && context_.program.is_specified(id);
  if (demand.position != Demand::kSafety) {
    if (!procedure.uses_clauses || has_safe_lines)
      return contracts_.yields(id, demand.position, demand.type);
    if (predicate.dynamic || !predicate.blocks.empty() ||
        procedures_.is_qualified(id, demand.position))
      return {};
    return by_clauses(demand, 0);
  }
  if (!procedure.uses_clauses) return contracts_.safe(id);
  Dvt calls = as_scheduled(id, by_clauses(demand, procedure.steps));
  if (has_safe_lines) calls = domain_.merged(domain_.join(std::move(calls), contracts_.safe(id)));
  if (!predicate.declares(Use::Kind::check) || calls.empty()) return calls;
  return domain_.meet(calls, contracts_.obeying(id, [&](uint32_t position, TypeId type) {
    return domain_.join(answer({demand.procedure, demand.selection, position, type}),
                        only(position, type));
  }));
}

Dvt Demands::by_clauses(const Demand& demand, uint32_t checked) {
  Dvt calls;
  for (Conjunct conjunct : Clauses(backdrop_, procedures_, demand, checked).precondition()) {
    for (Constraint& constraint : conjunct.constraints)
      constraint.type = abstracted(constraint.type);
    if (std::ranges::count(conjunct.constraints, TypeId::none, &Constraint::type) == 0)
      calls.push_back(std::move(conjunct));
  }
  return domain_.reduced(std::move(calls));
}

// A goal that blocks may run when its arguments are no longer fresh. A table takes no attributed
// variables, and no value for an argument that it aggregates.
Dvt Demands::as_scheduled(PredId id, Dvt calls) {
  const Predicate& predicate = context_.program[id];
  if (!predicate.blocks.empty()) {
    std::erase_if(calls, [](const Conjunct& call) {
      return std::ranges::count(call.constraints, kFresh, &Constraint::type) > 0;
    });
  }
  if (predicate.table_modes.empty()) return calls;
  if (names_any(context_, {"dif", "freeze", "when"})) return {};
  for (uint32_t i = 0; i < predicate.table_modes.size(); ++i) {
    if (is_aggregated(context_.terms, predicate, i)) calls = domain_.meet(calls, only(i, kFresh));
  }
  return calls;
}

// The first step that cannot be safe together with all those before it.
Obstacle Demands::find_obstacle(const Demand& demand,
                                const std::function<bool(uint32_t)>& is_blocked) {
  const Procedure& procedure = procedures_[demand.procedure];
  uint32_t low = 0;
  for (uint32_t high = procedure.steps; high - low > 1;) {
    const uint32_t middle = low + (high - low) / 2;
    (is_blocked(middle) ? high : low) = middle;
  }
  Obstacle found{procedure.predicate, "needs"};
  for (const Body& body : procedure.bodies) {
    const Clause& clause = context_.program[body.clause];
    for_steps(body.steps, [&](const Step& step) {
      if (step.number != low) return;
      if (clause.in_sources && !step.extent.empty()) found.goal = {clause.file, step.extent};
      if (const auto* blocked = std::get_if<step::Blocked>(&step.action)) {
        found.reason = blocked->reason;
      } else if (const auto* call = std::get_if<step::Call>(&step.action)) {
        found.callee = {call->procedure, call->selection};
        if (!is_useful(answer(*found.callee))) found.reason = "callee";
      } else if (!std::holds_alternative<step::Need>(step.action)) {
        found.reason = "arithmetic";
      }
    });
  }
  return found;
}

// This is asked when the entry is about to lose its last useful call. Later, each recursive call
// would be in the way.
Obstacle Demands::blame(const Demand& demand) {
  const Procedure& procedure = procedures_[demand.procedure];
  const PredId id = procedure.predicate;
  if (!procedure.uses_clauses) return {id, procedure.blocked};
  const auto is_blocked = [&](uint32_t checked) { return !is_useful(by_clauses(demand, checked)); };
  const Dvt calls = by_clauses(demand, procedure.steps);
  if (!is_useful(calls)) return find_obstacle(demand, is_blocked);
  if (!is_useful(as_scheduled(id, calls))) return {id, "tabled"};
  return {id, context_.program[id].declares(Use::Kind::check) ? "declared" : "unstable"};
}

std::optional<Obstacle> Demands::obstacle(const Demand& demand) {
  const Procedure& procedure = procedures_[demand.procedure];
  if (!is_useful(solve(demand))) return entries_[table_.at(demand)].obstacle;
  const auto is_blocked = [&](uint32_t checked) {
    return Clauses(backdrop_, procedures_, demand, checked).has_unsafe_clause();
  };
  if (!procedure.uses_clauses || !is_blocked(procedure.steps)) return std::nullopt;
  return find_obstacle(demand, is_blocked);
}

}  // namespace pltypes
