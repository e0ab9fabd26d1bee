#include "backward/demands.h"

#include <algorithm>

#include "backward/clauses.h"
#include "budgets.h"
#include "domain/dvt/lower_bounds.h"
#include "walk/selection.h"
#include "walk/walk.h"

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

// The heuristics make the evaluation less than monotonic. That does no harm: an entry is left alone
// only once the clauses bear it out, and in the end it can only lose disjuncts.
void Demands::update(size_t index) {
  Entry& entry = entries_[index];
  const Scoped<std::optional<size_t>> current(current_, index);
  const Scoped deeper(context_.depth, context_.depth + 1);
  const bool is_safety = entry.demand.position == Demand::kSafety;
  Dvt value = is_safety ? safety(entry) : postcondition(entry.demand);
  if (domain_.includes(value, entry.value)) {
    if (!domain_.includes(entry.value, value)) return;
    if (is_safety) note_blame(entry, value);
    entry.value = std::move(value);  // The courses may differ.
    return;
  }
  if (++entry.rounds > kDemandRounds) {
    Dvt stable = entry.value;
    std::erase_if(stable, [&](const Conjunct& old) { return !domain_.includes(value, {old}); });
    value = std::move(stable);
  }
  if (is_safety) note_blame(entry, value);
  entry.value = std::move(value);
  for (const size_t dependent : std::exchange(entry.dependents, {})) stale_.insert(dependent);
}

Dvt Demands::safety(Entry& entry) {
  const Demand demand = entry.demand;
  const Procedure& procedure = procedures_[demand.procedure];
  const PredId id = procedure.predicate;
  if (!procedure.uses_clauses) return contracts_.safe(id);
  Clauses clauses(backdrop_, procedures_, demand, procedure.steps);
  Dvt calls = as_scheduled(id, abstracted(clauses.precondition()));
  entry.has_unsafe_clause = is_useful(calls) && clauses.has_unsafe_clause();
  if (contracts_.has_safe_lines(id)) {
    for (Conjunct& line : contracts_.safe(id)) calls.push_back(std::move(line));
    calls = domain_.reduced(std::move(calls), SIZE_MAX);
  }
  if (!context_.program[id].declares(Use::Kind::check) || calls.empty()) return calls;
  return domain_.meet(calls, contracts_.obeying(id, [&](uint32_t position, TypeId type) {
    return domain_.join(answer({demand.procedure, demand.selection, position, type}),
                        only(position, type));
  }));
}

// Clauses give a post-condition only to calls in which they are safe, which a `safe` line does not
// tell. A dynamic predicate has other answers too, and a goal that blocks succeeds without running.
Dvt Demands::postcondition(const Demand& demand) {
  const Procedure& procedure = procedures_[demand.procedure];
  const PredId id = procedure.predicate;
  const Predicate& predicate = context_.program[id];
  if (!procedure.uses_clauses || contracts_.has_safe_lines(id))
    return contracts_.yields(id, demand.position, demand.type);
  if (predicate.dynamic || !predicate.blocks.empty() ||
      procedures_.is_qualified(id, demand.position))
    return {};
  return abstracted(Clauses(backdrop_, procedures_, demand, 0).precondition());
}

Dvt Demands::abstracted(const Dvt& calls) {
  Dvt kept;
  for (Conjunct conjunct : calls) {
    for (Constraint& constraint : conjunct.constraints)
      constraint.type = abstracted(constraint.type);
    if (std::ranges::count(conjunct.constraints, TypeId::none, &Constraint::type) == 0)
      kept.push_back(std::move(conjunct));
  }
  return domain_.reduced(std::move(kept));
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

}  // namespace pltypes
