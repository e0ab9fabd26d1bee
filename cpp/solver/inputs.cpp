#include "solver/inputs.h"

#include <algorithm>
#include <unordered_set>

#include "domain/rulc/type_codec.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

// Only the effects of the program can tell what clauses it has.
bool is_changing(Context& context, PredId id) {
  return context.program[id].dynamic && !context.effects.is_open(id);
}

}  // namespace

void Inputs::begin(Context& context) {
  context_ = &context;
  for (Row& row : rows_) row = {row.input};
  growing_.clear();
  interfaces_.clear();
  setting_ = of_setting();
}

void Inputs::refresh() {
  for (const InputId id : std::exchange(growing_, {})) rows_[raw(id)].value = 0;
}

InputId Inputs::intern(Input input) {
  const uint32_t subject =
      input.kind == Input::Kind::definition ? raw(input.predicate) : raw(input.functor);
  const uint64_t key = pair_key(raw(input.module) << 3U | raw(input.kind), subject);
  const auto [id, added] = ids_.insert(key, InputId(rows_.size()));
  if (added) rows_.push_back({input});
  return *id;
}

Digest Inputs::digest_of(std::span<const InputId> inputs) {
  Digest sum = 0;
  for (const InputId id : inputs)
    sum += rows_[raw(id)].value != 0 ? rows_[raw(id)].value : value_of(id);
  return sum;
}

Digest Inputs::digest_of(const Call& call) {
  const Predicate& predicate = context_->program[call.predicate];
  const Digest text = predicate.is_directive ? context_->program[predicate.clauses[0]].digest : 0;
  return combined(of(predicate.module), context_->symbols.digest(predicate.functor), text,
                  of(call.caller), of(call.pattern));
}

bool Inputs::may_grow(std::span<const InputId> inputs) const {
  return std::ranges::any_of(inputs, [&](InputId id) { return rows_[raw(id)].may_grow; });
}

Digest Inputs::value_of(InputId id) {
  const Scoped<Resolver::Log*> unlogged(context_->resolver.log, nullptr);
  Row row{rows_[raw(id)].input};
  const ModuleId module = row.input.module;
  Digest value = 0;
  switch (row.input.kind) {
    case Input::Kind::hidden:
      row.may_grow = true;
      value = combined(of(module), of(context_->hidden.of(context_->mentions.groups(), module)));
      break;
    case Input::Kind::data: value = of_data(module); break;
    case Input::Kind::callee:
    case Input::Kind::name: value = of_name(row); break;
    case Input::Kind::definition: value = of_definition(row); break;
  }
  row.value = combined(row.input.kind, value) | 1U;
  if (row.may_grow) growing_.push_back(id);
  return (rows_[raw(id)] = row).value;
}

Digest Inputs::of_setting() {
  Program& program = context_->program;
  Digest sum = combined(program[program.module_named(context_->symbols.atom("clpfd"))].announced,
                        context_->mentions.flags());
  const bool uses_all_types = context_->universe.has_defined_types;
  for (size_t i = 0; (uses_all_types || program.has_delays()) && i < program.predicate_count();
       ++i) {
    const Predicate& predicate = program[PredId(i)];
    if (uses_all_types) sum += of_uses(predicate);
    if (!predicate.delays.empty()) sum += of_interface(PredId(i));
  }
  if (!uses_all_types) return sum;
  for (const auto& [key, item] : program.typedefs) sum += term_digest(context_->terms, item);
  for (const EntryDeclaration& entry : program.entries()) sum += of_types(entry.call);
  for (size_t i = 0; i < program.module_count(); ++i) {
    for (const ModuleId used : program[ModuleId(i)].uses)
      sum += combined(of(ModuleId(i)), of(used));
  }
  return sum;
}

Digest Inputs::of_data(ModuleId module) {
  std::vector<FunctorId> functors = context_->mentions.data_of(module);
  sort_unique(functors);
  Digest sum = of(module);
  for (const FunctorId functor : functors) {
    if (context_->symbols.arity(functor) > 0) sum += context_->symbols.digest(functor);
  }
  return sum;
}

// A name that waits for the reader has a value of its own, which it loses when that is done.
Digest Inputs::of_name(Row& row) {
  const auto [kind, module, functor, unused] = row.input;
  const Digest name = combined(of(module), context_->symbols.digest(functor));
  const std::optional<PredId> id = kind == Input::Kind::callee
                                       ? context_->resolver.resolve(module, functor)
                                       : context_->resolver.find(module, functor);
  if (!id) return name;
  row.may_grow = is_changing(*context_, *id);
  return combined(name, of_interface(*id), context_->effects.is_open(*id), of_guarantees(*id));
}

Digest Inputs::of_definition(Row& row) {
  Program& program = context_->program;
  const PredId id = row.input.predicate;
  row.may_grow = is_changing(*context_, id);
  const Pattern* asserted = row.may_grow ? context_->effects.asserted(id) : nullptr;
  Digest digest = combined(of_interface(id), context_->effects.is_open(id),
                           asserted != nullptr ? of(*asserted) : 0);
  std::optional<std::pair<FileId, ModuleId>> place;
  for (const ClauseId clause_id : program[id].clauses) {
    const Clause& clause = program[clause_id];
    digest =
        combined(digest, clause.digest, clause.conditional, clause.rewritten, clause.in_sources);
    if (place == std::pair(clause.file, clause.module)) continue;
    place = {clause.file, clause.module};
    const Module& module = program[clause.module];
    digest = combined(digest, of(clause.module), module.compiled_lambdas, module.is_library,
                      context_->mentions.groups().of(clause.module).has_value(),
                      context_->mentions.stores_assignment(clause.module),
                      context_->mentions.names_infinity(clause.module));
    for (const auto& [written, type] : program.type_literals[clause.file]) {
      digest = combined(digest, term_digest(context_->terms, written), of_types({{type}}));
    }
  }
  return digest;
}

Digest Inputs::of_interface(PredId id) {
  if (const Digest* known = interfaces_.find(raw(id))) return *known;
  Program& program = context_->program;
  const Predicate& predicate = program[id];
  Digest digest = combined(
      of(predicate.module), context_->symbols.digest(predicate.functor), program.is_specified(id),
      program[predicate.module].is_library, predicate.in_sources, predicate.declared,
      predicate.dynamic, predicate.multifile, predicate.open, predicate.transparent,
      predicate.clauses.empty(), predicate.is_meta, of_types(predicate.table_modes),
      of_uses(predicate), context_->mentions.groups().of(predicate.module).has_value());
  for (const MetaArgument one : predicate.arguments) digest = combined(digest, one.role, one.extra);
  for (const auto& delay : predicate.delays) digest = combined(digest, of_types(delay));
  for (const auto& block : predicate.blocks) digest = combined(digest, of_types(block));
  if (!predicate.clauses.empty()) {
    const Clause& first = program[predicate.clauses.front()];
    digest = combined(digest, first.conditional, first.is_fact());
  }
  return interfaces_[raw(id)] = digest;
}

// What has been proved of a predicate stands in for its summaries.
Digest Inputs::of_guarantees(PredId id) {
  const Predicate& predicate = context_->program[id];
  if (!predicate.declares(Use::Kind::check) || !context_->program.is_defined(id)) return 0;
  const auto guarantees = context_->proofs.guarantees(id);
  if (!guarantees) return 0;
  Digest digest = 1;
  for (const Proofs::Guarantee& guarantee : *guarantees) {
    digest = combined(digest, of_types(guarantee.use->call), of_types(guarantee.use->success),
                      guarantee.is_self_contained, of(*guarantee.success));
  }
  return digest;
}

// Mode lines are never trusted, so no summary depends on them.
Digest Inputs::of_uses(const Predicate& predicate) {
  Digest digest = 0;
  for (const Use& use : predicate.declarations) {
    if (use.kind == Use::Kind::pldoc) continue;
    digest = combined(digest, use.kind, of_types(use.call), of_types(use.success));
  }
  return digest;
}

Digest types_digest(Program& program, std::span<const TermId> types) {
  const Terms& terms = program.terms();
  const auto& typedefs = program.typedefs;
  Digest digest = 0;
  std::unordered_set<ConstId> named;
  for (std::vector<TermId> pending(types.begin(), types.end()); !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    digest = combined(digest, term_digest(terms, next));
    for_subterms(terms, next, [&](TermId part) {
      if (terms.kind(part) != TermKind::constant) return !typedefs.empty();
      const auto definition = typedefs.find(terms.constant(part));
      if (definition != typedefs.end() && named.insert(definition->first).second) {
        pending.push_back(definition->second);
      }
      return false;
    });
  }
  return digest;
}

Digest Inputs::of(const Pattern& pattern) {
  Digest digest = 1;
  for (const Slot slot : pattern) {
    const auto [type, added] = types_.insert(raw(slot.type));
    if (added) *type = pltypes::digest_of(encode_type(context_->types, slot.type));
    digest = combined(digest, *type, slot.unbound);
  }
  return digest;
}

Digest Inputs::of(AssignedId set) {
  const auto [digest, added] = assigned_.insert(raw(set));
  if (!added) return *digest;
  const Assigned& all = context_->assignments[set];
  *digest = combined(all.guessed, all.guesses_keys, all.stores_unground, all.is_lasting);
  for (const auto& [functor, positions] : all.arguments) {
    *digest += combined(context_->symbols.digest(functor), positions);
  }
  return *digest;
}

}  // namespace pltypes
