#include "walk/effects.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {
namespace {

template <typename Id>
uint64_t key_within(Id id, std::optional<GroupId> group) {
  return pair_key(id, group ? raw(*group) + 1 : 0);
}

}  // namespace

void Effects::apply(const Effect& effect, std::optional<GroupId> caller) {
  const auto group = [&] { return mentions_.groups().of(effect.module); };
  switch (effect.kind) {
    using enum Effect::Kind;
    case assert_clause: {
      Pattern head;
      if (const auto args = types_.arguments(effect.type, program_[effect.predicate].functor)) {
        for (const TypeId arg : *args) head.push_back({arg});
      }
      return this->assert_clause(effect.predicate, head);
    }
    case assert_unknown:
      if (caller && !group()) assert_unknown_for(*caller);
      return this->assert_unknown(effect.module);
    case call_unknown:
      if (caller && !group()) call_unknown_for(*caller);
      return this->call_unknown(effect.module);
    case assert_in_unknown_module: return this->assert_in_unknown_module(effect.name);
    case expose: return this->expose(effect.type, caller);
    case expose_name: return escape_named(effect.name, caller);
    case read_clauses:
    case read_clauses_of:
      if (const std::optional<GroupId> reader = group()) {
        this->read_clauses(
            *reader, effect.kind == read_clauses ? std::nullopt : std::optional(effect.predicate));
      }
  }
}

// All the heads of a round are joined first, so that their order does not matter.
std::vector<PredId> Effects::commit() {
  std::vector<PredId> changed;
  for (const PredId id : std::exchange(opening_, {})) {
    const bool was_open = is_open(id);
    opened_.insert(id);
    if (is_open(id) != was_open) changed.push_back(id);
  }
  for (const auto& [id, heads] : std::exchange(new_heads_, {})) {
    Pattern head = join(types_, heads);
    for (Slot& slot : head) slot.type = types_.limit(slot.type);
    const auto [place, added] = asserted_.try_emplace(id, Asserted{head});
    Asserted& known = place->second;
    if (!added) {
      if (includes(types_, known.head, head)) continue;
      const size_t round = ++known.rounds;
      known.head = widen(types_, known.head, head,
                         rung_of_round(round > kAssertRounds ? round - kAssertRounds : 0));
    }
    if (!is_open(id)) changed.push_back(id);
  }
  return changed;
}

// The clause may be for any dynamic predicate of the module, or one whose name is passed around.
void Effects::assert_unknown(ModuleId module) {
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
  const Symbols& symbols = program_.terms().symbols();
  if (!asserted_names_.insert(name).second) return;
  for (; indexed_ < program_.predicate_count(); ++indexed_) {
    by_name_[symbols.name(program_[PredId(indexed_)].functor)].push_back(PredId(indexed_));
  }
  for (const PredId id : by_name_[name]) open(id);
}

// It may be any predicate that the group holds as data, or that this module does.
void Effects::call_unknown(ModuleId module) {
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
    if (mentions_.groups().of(program_.user()) == group) assert_unknown(program_.user());
  }
}

void Effects::read_clauses(GroupId group, std::optional<PredId> id) {
  Group& reader = groups_[group];
  if (!id) {
    if (!std::exchange(reader.reads_all, true) && reader.calls_unknown) escape_group(group);
  } else if (std::ranges::find(reader.read, *id) == reader.read.end()) {
    reader.read.push_back(*id);
    if (reader.calls_unknown) escape_callees(*id);
  }
}

void Effects::expose(TypeId type, std::optional<GroupId> group) {
  const Symbols& symbols = program_.terms().symbols();
  SmallVector<TypeId, 16> pending{type};
  while (!pending.empty()) {
    const TypeId next = pending.back();
    pending.pop_back();
    if (!exposed_.insert(key_within(next, group)).second) continue;
    const Leaves& leaves = types_.leaves(next);
    const bool is_nameless = leaves.has_all(ConstKind::atom) || leaves.compounds != Rest::none;
    if (loses_names_ && is_nameless && next != TypeId::any) call_unknown(program_.user());
    for (const ConstId constant : leaves.constants) escape_named(constant, group);
    for (const Alternative& alternative : types_.alternatives(next)) {
      if (!symbols.is_dict(alternative.functor)) {
        escape_named(symbols.name(alternative.functor), group);
      }
      pending.insert(pending.end(), alternative.children.begin(), alternative.children.end());
    }
  }
}

void Effects::escape_named(ConstId name, std::optional<GroupId> group) {
  if (!exposed_names_.insert(key_within(name, group)).second) return;
  for (const PredId id : mentions_.named(name)) {
    if (!group || mentions_.groups().of(program_[id].module) == group) escaped_.push_back(id);
  }
}

const Pattern* Effects::asserted(PredId id) const {
  const auto found = asserted_.find(id);
  return found == asserted_.end() ? nullptr : &found->second.head;
}

bool Effects::is_open(PredId id) const {
  const Predicate& predicate = program_[id];
  if (predicate.open || predicate.multifile) return true;
  if (assumes_worst) return predicate.dynamic || predicate.clauses.empty();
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
  for (const PredId callee : graph_.mentioned_by(id)) {
    if (program_[callee].in_sources) escaped_.push_back(callee);
  }
}

}  // namespace pltypes
