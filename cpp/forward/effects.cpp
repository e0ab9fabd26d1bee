#include "forward/effects.h"

#include "budgets.h"
#include "forward/walk.h"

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
  if (std::exchange(opened_at_, program_.clause_count()) != program_.clause_count()) {
    for (size_t i = 0; i < program_.predicate_count(); ++i) {
      if (program_[PredId(i)].dynamic && mentions_.is_data(PredId(i))) open(PredId(i));
    }
  }
  call_unknown(module);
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

// It may be any predicate that the sources hold as data, or that this module does.
void Effects::call_unknown(ModuleId module) {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::call_unknown, module});
  ++unknown_calls_;
  if (!calling_unknown_.insert(module).second) return;
  if (!program_[module].in_sources) escape_within(module);
  if (calling_unknown_.size() > 1) return;
  escape_all(!reads_clauses_);
  for (const std::string_view name : {"assert", "asserta", "assertz"}) {
    const FunctorId functor = program_.terms().symbols().functor(name, 1);
    if (mentions_.is_data(program_.predicate_in(program_.system(), functor))) {
      const Scoped unseen(witness, EffectWitness());
      assert_unknown(program_.user());
    }
  }
}

void Effects::read_clauses() {
  if (withhold()) return;
  if (witness) witness({Effect::Kind::read_clauses});
  if (!std::exchange(reads_clauses_, true) && !calling_unknown_.empty()) escape_all(false);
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
  return asserted_.contains(id) || opened_.contains(id) ||
         asserting_unknown_.contains(program_[id].module) ||
         (!asserting_unknown_.empty() && mentions_.is_data(id));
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

void Effects::escape_all(bool only_data) {
  for (const PredId id : program_.sources()) {
    if (!program_[id].is_directive && (!only_data || mentions_.is_data(id))) escaped_.push_back(id);
  }
}

}  // namespace pltypes
