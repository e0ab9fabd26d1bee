#include "walk/assignments.h"

#include <cctype>

#include "walk/walk.h"

namespace pltypes {
namespace {

// List cells and control structures are left out, and in a library all operators.
bool is_likely_target(const Symbols& symbols, FunctorId functor, bool in_library) {
  const std::string& name = symbols.text(symbols.name(functor));
  const bool is_word = !name.empty() && std::ispunct(static_cast<unsigned char>(name[0])) == 0;
  const bool is_syntax = functor == Symbols::cons() || name == ";" || name == "->" ||
                         ((name == "," || name == ":") && symbols.arity(functor) == 2);
  return symbols.is_dict(functor) || is_word || (!in_library && !is_syntax);
}

}  // namespace

void Assignments::add(FunctorId functor, std::optional<size_t> position) {
  if (witness) {
    witness({position ? Effect::Kind::assign : Effect::Kind::assign_all,
             {},
             functor,
             static_cast<uint32_t>(position.value_or(0))});
  }
  pending_[functor] |= position ? bit(*position) : ~uint64_t{0};
}

void Assignments::add_each(FunctorId functor, TypeId positions) {
  const Symbols& symbols = types_.symbols();
  if (symbols.is_dict(functor)) {
    // As a compound, a dict is its tag and then each value with its key, in no fixed order.
    bool reaches_value = positions == TypeId::none;
    for (int64_t key = 1; key < symbols.arity(functor); ++key) {
      reaches_value |= types_.leaves(positions).ints.contains(2 * key);
    }
    if (reaches_value) add(functor, std::nullopt);
    if (types_.leaves(positions).ints.contains(1)) add(functor, 0);
    return;
  }
  for (size_t i = 0; i < symbols.arity(functor); ++i) {
    if (types_.leaves(positions).ints.contains(static_cast<int64_t>(i + 1))) add(functor, i);
  }
}

// The term is taken to be one that the group of the module writes down, or that the library module
// does in which the assignment stands. Under types(defined), it may be any that is written.
void Assignments::guess(ModuleId module, TypeId positions) {
  if (witness) witness({.kind = Effect::Kind::guess, .module = module, .types = {{positions}}});
  const bool in_library = program_[module].is_library && !effects_.loses_names;
  const ModuleGroups& groups = mentions_.groups();
  const std::optional<GroupId> group = groups.of(module);
  if (!guesses_.emplace(module, positions).second) return;
  const Scoped unseen(witness, EffectWitness());
  for (size_t i = 0; i < program_.module_count(); ++i) {
    const bool is_near = in_library
                             ? ModuleId(i) == module
                             : !program_[ModuleId(i)].is_library && groups.of(ModuleId(i)) == group;
    if (!is_near && !effects_.loses_names) continue;
    for (const FunctorId functor : mentions_.data_of(ModuleId(i))) {
      if (effects_.loses_names || is_likely_target(types_.symbols(), functor, in_library))
        add_each(functor, positions);
    }
  }
  if (in_library) return;
  for (const FunctorId functor : made_) add_each(functor, positions);
}

void Assignments::add_made(FunctorId functor) {
  if (witness) witness({Effect::Kind::made, {}, functor});
  if (!is_likely_target(types_.symbols(), functor, false) || !made_.insert(functor).second) return;
  const Scoped unseen(witness, EffectWitness());
  for (const auto& [module, positions] : guesses_) {
    if (effects_.loses_names || !program_[module].is_library) add_each(functor, positions);
  }
}

void Assignments::add_unground_value() {
  if (witness) witness({Effect::Kind::unground_value});
  pending_unground_ = true;
}

void Assignments::add_lasting() {
  if (witness) witness({Effect::Kind::lasting});
  is_lasting_ = true;
}

bool Assignments::commit() {
  if (pending_ == positions_ && pending_unground_ == unground_) return false;
  positions_ = pending_;
  for (const auto& [functor, positions] : positions_) {
    if (raw(functor) >= by_functor_.size()) by_functor_.resize(raw(functor) + 1);
    by_functor_[raw(functor)] = positions;
  }
  unground_ = pending_unground_;
  loosened_.clear();
  retried_.clear();
  return true;
}

TypeId Assignments::loosen_anew(TypeId type) {
  if (empty()) return type;
  return types_.loosen(
      type, [this](FunctorId functor, size_t position) { return is_assigned(functor, position); },
      unground_);
}

TypeId Assignments::loosen_for_retry(TypeId type) {
  if (!is_lasting_) return type;
  const auto [place, added] = retried_.try_emplace(type, type);
  const auto is_changed = [this](FunctorId functor, size_t position) {
    return functor != Symbols::cons() && is_assigned(functor, position);
  };
  if (added) place->second = types_.loosen(type, is_changed, false);
  return place->second;
}

}  // namespace pltypes
