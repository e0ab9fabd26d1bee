#include "solver/precedents.h"

#include "solver/solver.h"

namespace pltypes {

Precedents::Precedents(const std::vector<Precedent>& all) : all_(all) {
  exact_.reserve(all.size());
  for (uint32_t i = 0; i < all.size(); ++i) {
    if (!all[i].is_shared) exact_.try_emplace(all[i].call, i);
    for (const Route& route : all[i].callees) add_route(route);
  }
}

void Precedents::add_route(const Route& route) {
  if (route.pattern || all_[route.precedent].is_shared) {
    widened_.try_emplace(call_of(route), route.precedent);
  }
}

Call Precedents::call_of(const Route& route) const {
  const Call& own = all_[route.precedent].call;
  return {own.predicate, own.caller, route.pattern ? *route.pattern : own.pattern};
}

std::optional<uint32_t> Precedents::answering(const Call& call) const {
  const auto found = widened_.find(call);
  if (found == widened_.end()) return exactly(call);
  return all_[found->second].is_offered ? std::optional(found->second) : std::nullopt;
}

std::optional<uint32_t> Precedents::exactly(const Call& call) const {
  const auto found = exact_.find(call);
  if (found == exact_.end() || !all_[found->second].is_offered) return std::nullopt;
  return found->second;
}

void Solver::follow(const Precedents& precedents) {
  precedents_ = &precedents;
  restored_.assign(precedents.size(), std::nullopt);
}

EntryId Solver::restore(uint32_t index) {
  std::optional<EntryId>& id = restored_[index];
  if (id) return *id;
  const Precedent& precedent = (*precedents_)[index];
  id = add(precedent.call);
  Entry& entry = at(*id);
  static_cast<Traits&>(entry) = precedent;
  entry.success = precedent.success;
  entry.precedent = index;
  context_.goals_walked += precedent.goals;
  goals_charged_ += precedent.goals;
  return *id;
}

// In place of a walk: has the effects and makes the calls that the precedent did.
void Solver::reenact(EntryId id, const Precedent& precedent) {
  Entry& entry = at(id);
  entry.stale_clauses.clear();
  if (!std::exchange(entry.is_all_stale, false) || !entry.callees.empty()) return;
  const Scoped<std::optional<Entry::Link>> current(current_, Entry::Link{id, 0});
  for (const Effect& effect : precedent.effects) repeat(context_, effect);
  for (const Precedent::Callee& callee : precedent.callees) {
    const auto& [call, target] = row_for(precedents_->call_of(callee));
    wake(target);
    entry.callees.push_back({target, callee.clause, &call});
  }
}

void Solver::stop_following() {
  sweep();
  precedents_ = nullptr;
  for (size_t i = 0; i < entries_.size(); ++i) {
    Entry& entry = entries_[i];
    if (!std::exchange(entry.precedent, std::nullopt)) continue;
    if (entry.is_dormant) entry.success.reset();
    for (const Entry::Link link : entry.callees) {
      at(link.entry).dependents.push_back({EntryId(i), link.clause});
    }
  }
}

}  // namespace pltypes
