#include "program/resolver.h"

#include "budgets.h"

namespace pltypes {

const PredId* Resolver::resolve_anew(ModuleId module, FunctorId functor) {
  Lookup lookup = look_up(module, functor, true);
  if (lookup.outcome == Outcome::absent) {
    if (const auto library = autoload_.find(functor); library != autoload_.end()) {
      lookup = look_in(library->second, functor, true);
    } else if (awaits_predicate(functor)) {
      ++waits_;
      presumed_ = program_.predicate_in(module, functor);
      return &presumed_;
    }
  }
  has_gaps_ |= lookup.outcome == Outcome::waiting;
  if (lookup.outcome == Outcome::waiting) return nullptr;
  if (lookup.outcome == Outcome::absent) lookup.predicate = program_.predicate_in(module, functor);
  return resolved_.insert(pair_key(module, functor), lookup.predicate).first;
}

std::optional<PredId> Resolver::find(ModuleId module, FunctorId functor) {
  if (log != nullptr) log->add({module, functor, false});
  const Lookup lookup = look_up(module, functor, false);
  if (lookup.outcome != Outcome::found) return std::nullopt;
  return lookup.predicate;
}

bool Resolver::is_opaque(ModuleId module) {
  std::optional<ModuleId> next = module;
  for (size_t step = 0; next && step < kImportChain; ++step, next = program_[*next].parent) {
    if (program_[*next].opaque || !program_[*next].read) return true;
  }
  return false;
}

void Resolver::resume() {
  wanted_.clear();
  has_gaps_ = false;
  ++round_;
}

void Resolver::take_for_answered(Requests requests) {
  asked_ = std::move(requests);
  for (auto* kind : {&asked_.modules, &asked_.predicates}) {
    for (auto& [subject, round] : *kind) round = 0;
  }
}

void Resolver::close() {
  resume();
  closed_ = true;
}

Resolver::Lookup Resolver::look_up(ModuleId module, FunctorId functor, bool may_ask) {
  std::optional<ModuleId> next = module;
  for (size_t step = 0; next && step < kImportChain; ++step, next = program_[*next].parent) {
    const Lookup lookup = look_in(*next, functor, may_ask);
    if (lookup.outcome != Outcome::absent) return lookup;
  }
  return {};
}

// An import or export whose definition is nowhere to be seen is found too, as an undefined
// predicate of the module that should have it.
Resolver::Lookup Resolver::look_in(ModuleId module, FunctorId functor, bool may_ask) {
  for (size_t step = 0; step < kImportChain; ++step) {
    const std::optional<PredId> id = program_.find(module, functor);
    if (id && program_.is_specified(*id)) return {Outcome::found, *id};
    const bool imported = id && !program_.is_defined(*id) && program_[*id].imported;
    if (!imported) {
      if (may_ask && awaits_module(module)) return {Outcome::waiting};
      if (id && program_.is_defined(*id)) return {Outcome::found, *id};
      if (!id || step == 0) return {};
      // A module may export a built-in.
      const std::optional<PredId> builtin = program_.find(program_.system(), functor);
      if (builtin && program_.is_defined(*builtin)) return {Outcome::found, *builtin};
      return {may_ask && awaits_predicate(functor) ? Outcome::waiting : Outcome::found, *id};
    }
    const Predicate& origin = program_[*program_[*id].imported];
    module = origin.module;
    functor = origin.functor;
  }
  return {};
}

bool Resolver::awaits_module(ModuleId module) {
  if (closed_ || program_[module].read) return false;
  const auto [request, added] = asked_.modules.try_emplace(static_cast<uint32_t>(module), round_);
  Terms& terms = program_.terms();
  if (added) wanted_.push_back(terms.make("module", {terms.make_constant(program_[module].name)}));
  return request->second == round_;
}

bool Resolver::awaits_predicate(FunctorId functor) {
  if (closed_) return false;
  const auto [request, added] =
      asked_.predicates.try_emplace(static_cast<uint32_t>(functor), round_);
  if (added) {
    Terms& terms = program_.terms();
    const TermId name = terms.make_constant(terms.symbols().name(functor));
    const TermId arity = terms.make_integer(terms.symbols().arity(functor));
    wanted_.push_back(terms.make("predicate", {terms.make("/", {name, arity})}));
  }
  return request->second == round_;
}

}  // namespace pltypes
