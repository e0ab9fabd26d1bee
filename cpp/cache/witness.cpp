#include "cache/witness.h"

namespace pltypes {

Witness::Witness(Context& context, const Solver& solver) : context_(context), solver_(solver) {
  context.effects.witness =
      context.assignments.witness = [this](const Effect& effect) { see(effect); };
  context.resolver.witness = [this](ModuleId module, FunctorId functor, bool is_call) {
    see(module, functor, is_call);
  };
}

Witness::~Witness() {
  context_.effects.witness = context_.assignments.witness = nullptr;
  context_.resolver.witness = nullptr;
}

void Witness::see(const Effect& effect) {
  const std::optional<EntryId> entry = solver_.current();
  if (!entry || !is_solving_) return;
  uint64_t hash = hash_mix(PatternHash()(effect.types), pair_key(*entry, effect.kind));
  hash = hash_mix(hash_mix(hash, pair_key(effect.module, effect.functor)), effect.position);
  if (seen_.insert(hash >> 1U).second) deeds_.push_back({*entry, effect});
}

void Witness::see(ModuleId module, FunctorId functor, bool is_call) {
  if (!context_.walked) return;
  const uint64_t hash =
      hash_mix(hash_mix(0, pair_key(*context_.walked, is_call)), pair_key(module, functor));
  if (seen_.insert(hash >> 1U).second)
    lookups_.push_back({*context_.walked, module, functor, is_call && is_solving_, !is_call});
}

}  // namespace pltypes
