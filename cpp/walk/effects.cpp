#include "walk/effects.h"

#include <algorithm>

#include "budgets.h"
#include "walk/walk.h"

namespace pltypes {

void Effects::assert_clause(PredId id, const Pattern& head) {
  if (withhold()) return;
  if (witness)
    witness({Effect::Kind::assert_clause, program_[id].module, program_[id].functor, 0, head});
  const auto [place, added] = asserted_.try_emplace(id, Asserted{head});
  Asserted& known = place->second;
  if (!added) {
    if (includes(types_, known.head, head)) return;
    const size_t round = ++known.rounds;
    known.head = widen(types_, known.head, head,
                       rung_of_round(round > kAcyclicRounds ? round - kAcyclicRounds : 0));
  }
  changed_.push_back(id);
}

// The clause may be for any dynamic predicate of the module, or one whose name is passed around,
// and it may have any body.
void Effects::assert_unknown(ModuleId module) {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::assert_unknown, module});
  if (!asserting_unknown_.insert(module).second) return;
  for (const PredId id : program_[module].predicates) {
    if (program_[id].dynamic) open(id);
  }
  if (const auto group = mentions_.groups().of(module)) assert_unknown_for(*group);
  call_unknown(module);
}

void Effects::assert_unknown_for(GroupId group) {
  if (std::exchange(groups_[group].asserts_unknown, true)) return;
  for (const ModuleId module : mentions_.groups().members(group)) {
    for (const PredId id : program_[module].predicates) {
      if (program_[id].dynamic && mentions_.is_data(id)) open(id);
    }
  }
  call_unknown_for(group);
}

void Effects::assert_in_unknown_module(ConstId name) {
  if (withhold()) return;
  Symbols& symbols = program_.terms().symbols();
  if (witness) witness({Effect::Kind::assert_in_unknown_module, {}, symbols.functor(name, 0)});
  if (!asserted_names_.insert(name).second) return;
  for (; indexed_ < program_.predicate_count(); ++indexed_) {
    by_name_[symbols.name(program_[PredId(indexed_)].functor)].push_back(PredId(indexed_));
  }
  for (const PredId id : by_name_[name]) open(id);
}

// It may be any predicate that the group holds as data, or that this module does.
void Effects::call_unknown(ModuleId module) {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::call_unknown, module});
  ++unknown_calls_;
  if (!calling_unknown_.insert(module).second) return;
  if (!program_[module].in_sources) escape_within(module);
  if (const auto group = mentions_.groups().of(module)) call_unknown_for(*group);
}

void Effects::call_unknown_for(GroupId group) {
  if (std::exchange(groups_[group].calls_unknown, true)) return;
  escape_group(group);
  for (const PredId id : groups_[group].read) escape_callees(id);
  for (const std::string_view name : {"assert", "asserta", "assertz"}) {
    if (!mentions_.is_data_in(group, program_.terms().symbols().functor(name, 1))) continue;
    assert_unknown_for(group);
    if (mentions_.groups().of(program_.user()) != group) continue;
    const Scoped unseen(witness, EffectWitness());
    assert_unknown(program_.user());
  }
}

// SWI-Prolog's libraries fetch clauses to list, locate or inspect them, and do not run them.
void Effects::read_clauses(ModuleId module) {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::read_clauses, module});
  const std::optional<GroupId> group = mentions_.groups().of(module);
  if (group && !std::exchange(groups_[*group].reads_all, true) && groups_[*group].calls_unknown) {
    escape_group(*group);
  }
}

void Effects::read_clauses_of(ModuleId module, FunctorId functor) {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::read_clauses_of, module, functor});
  const std::optional<GroupId> group = mentions_.groups().of(module);
  const std::optional<PredId> id = program_.find(module, functor);
  if (!group || !id || std::ranges::count(groups_[*group].read, *id) > 0) return;
  groups_[*group].read.push_back(*id);
  if (groups_[*group].calls_unknown) escape_callees(*id);
}

void Effects::expose(TypeId type) {
  if (withhold()) return;
  if (witness) witness({.kind = Effect::Kind::expose, .types = {{type}}});
  ++unknown_calls_;
  const Symbols& symbols = program_.terms().symbols();
  SmallVector<TypeId, 16> pending{type};
  while (!pending.empty()) {
    const TypeId next = pending.back();
    pending.pop_back();
    if (!exposed_.insert(raw(next)).second) continue;
    const Leaves& leaves = types_.leaves(next);
    const bool is_nameless = leaves.has_all(ConstKind::atom) || leaves.compounds != Rest::none;
    if (loses_names && is_nameless && next != TypeId::any) call_unknown(program_.user());
    for (const ConstId constant : leaves.constants) escape_named(constant);
    for (const Alternative& alternative : types_.alternatives(next)) {
      if (!symbols.is_dict(alternative.functor)) escape_named(symbols.name(alternative.functor));
      pending.insert(pending.end(), alternative.children.begin(), alternative.children.end());
    }
  }
}

void Effects::expose_name(ConstId name) {
  if (withhold()) return;
  if (witness)
    witness({Effect::Kind::expose_name, {}, program_.terms().symbols().functor(name, 0)});
  escape_named(name);
}

void Effects::escape_named(ConstId name) {
  if (!exposed_names_.insert(name).second) return;
  for (const PredId id : mentions_.named(name)) escaped_.push_back(id);
}

const Pattern* Effects::asserted(PredId id) const {
  const auto found = asserted_.find(id);
  return found == asserted_.end() ? nullptr : &found->second.head;
}

bool Effects::is_open(PredId id) const {
  const Predicate& predicate = program_[id];
  if (predicate.open || predicate.multifile) return true;
  if (withheld) return predicate.dynamic || predicate.clauses.empty();
  if (!predicate.dynamic) return false;
  // One that the program never asserts is dynamic for the sake of someone else.
  return predicate.exported || predicate.is_public || !predicate.asserted ||
         !program_[predicate.module].in_sources || program_[predicate.module].consults ||
         opened_.contains(id) || mentions_.is_named_by_unread_code(id);
}

bool Effects::may_create(PredId id) const {
  const ModuleId module = program_[id].module;
  if (asserted_.contains(id) || opened_.contains(id) || asserting_unknown_.contains(module)) {
    return true;
  }
  const std::optional<GroupId> own = mentions_.groups().of(module);
  if (!own) return !asserting_unknown_.empty() && mentions_.is_data(id);
  const auto group = groups_.find(*own);
  return group != groups_.end() && group->second.asserts_unknown && mentions_.is_data(id);
}

bool Effects::withhold() {
  if (withheld) withheld->effect = true;
  return withheld.has_value();
}

void Effects::open(PredId id) {
  if (opened_.insert(id).second) changed_.push_back(id);
}

void Effects::escape_within(ModuleId module) {
  const Symbols& symbols = program_.terms().symbols();
  std::unordered_set<ConstId> names;
  for (const FunctorId functor : mentions_.data_of(module)) names.insert(symbols.name(functor));
  for (const PredId id : program_[module].predicates) {
    if (!program_[id].clauses.empty() && names.contains(symbols.name(program_[id].functor))) {
      escaped_.push_back(id);
    }
  }
}

void Effects::escape_group(GroupId group) {
  const bool is_all = groups_[group].reads_all;
  for (const ModuleId module : mentions_.groups().members(group)) {
    for (const PredId id : program_[module].predicates) {
      const Predicate& predicate = program_[id];
      if (predicate.in_sources && !predicate.is_directive && (is_all || mentions_.is_data(id))) {
        escaped_.push_back(id);
      }
    }
  }
}

void Effects::escape_callees(PredId id) {
  for (const PredId callee : mentions_.mentioned_by(id)) escaped_.push_back(callee);
}

}  // namespace pltypes
