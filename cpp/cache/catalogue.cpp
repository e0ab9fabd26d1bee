#include "cache/catalogue.h"

#include <algorithm>
#include <unordered_set>

#include "cache/type_codec.h"

namespace pltypes {
namespace {

template <typename... Parts>
Digest combined(Parts... parts) {
  uint64_t hash = 0;
  ((hash = hash_mix(hash, static_cast<uint64_t>(parts))), ...);
  return hash >> 2U;
}

}  // namespace

bool Catalogue::note(TermId item) {
  const Terms& terms = context_.terms;
  const auto args = terms.args(item);
  const auto file = [&] {
    require_intact(terms.kind(args[0]) == TermKind::constant);
    return static_cast<FileId>(context_.symbols.value(terms.constant(args[0])).small().value_or(0));
  };
  if (terms.is(item, "file", 3)) {
    paths_[file()] = of(args[1]);
    roles_[file()] = of(args[2]);
  } else if (terms.is(item, "typedef", 5) && terms.is(args[4], "user", 0)) {
    typedefs_.emplace(context_.symbols.atom(terms.name(args[0])), item);
  } else if (terms.is(item, "content", 2)) {
    contents_[file()] = combined(paths_[file()], roles_[file()], of(args[1]));
    return true;
  }
  return false;
}

void Catalogue::refresh() {
  interfaces_.clear();
  by_name_.clear();
  places_.clear();
  for (Unit& unit : units_) unit = {.key = unit.key, .module = unit.module};
  clauses_.resize(context_.program.clause_count());
  place_of(PredId(context_.program.predicate_count() - 1));
}

const Catalogue::Place& Catalogue::place_of(PredId id) {
  while (places_.size() <= raw(id)) {
    context_.symbols.heartbeat.beat();
    places_.push_back(place(PredId(places_.size())));
  }
  return places_[raw(id)];
}

Catalogue::Place Catalogue::place(PredId id) {
  Program& program = context_.program;
  const Predicate& predicate = program[id];
  const std::vector<ClauseId>& clauses = predicate.clauses;
  const FileId file = clauses.empty() ? 0 : program[clauses.front()].file;
  const bool has_one_file =
      !clauses.empty() && std::all_of(clauses.begin(), clauses.end(), [&](ClauseId clause) {
        return program[clause].file == file;
      });
  const Digest key =
      combined(of(predicate.module), has_one_file ? paths_[file] : of(predicate.functor));
  const auto [index, is_new] = by_key_.insert(key, static_cast<uint32_t>(units_.size()));
  if (is_new) units_.push_back({.key = key, .module = predicate.module});
  Unit& unit = units_[*index];

  const Digest name = predicate.is_directive
                          ? combined(key, unit.directives++)
                          : combined(of(predicate.module), of(predicate.functor));
  by_name_[name] = id;
  Digest whole = combined(name, interface_of(id), of_uses(predicate, true));
  if (const auto content = contents_.find(file); has_one_file && content != contents_.end()) {
    whole = combined(whole, content->second);
  }
  for (const ClauseId clause : clauses) {
    const ModuleId module = program[clause].module;
    whole = combined(whole, of(clause), context_.resolver.is_opaque(module));
  }
  // A sum, since the order of predicates depends on where they are first named.
  unit.fingerprint += whole;
  return {name, *index};
}

Digest Catalogue::of(ConstId constant) {
  if (raw(constant) >= constants_.size()) constants_.resize(raw(constant) + 1);
  Digest& known = constants_[raw(constant)];
  const Symbols& symbols = context_.symbols;
  if (known == 0) known = combined(symbols.kind(constant), digest_of(symbols.text(constant)));
  return known;
}

Digest Catalogue::of(FunctorId functor) {
  const Symbols& symbols = context_.symbols;
  Digest digest = combined(of(symbols.name(functor)), symbols.arity(functor));
  for (const ConstId key : symbols.keys(functor)) digest = combined(digest, of(key));
  return digest;
}

Digest Catalogue::of(TermId term) {
  const Terms& terms = context_.terms;
  uint64_t hash = 0;
  for_subterms(terms, term, [&](TermId part) {
    switch (terms.kind(part)) {
      case TermKind::variable: hash = hash_mix(hash, terms.variable(part)); break;
      case TermKind::constant: hash = hash_mix(hash, of(terms.constant(part))); break;
      case TermKind::compound: hash = hash_mix(hash, of(terms.functor(part))); break;
    }
    return true;
  });
  return hash;
}

Digest Catalogue::of(ClauseId id) {
  const Clause& clause = context_.program[id];
  Digest& known = clauses_[raw(id)];
  if (known == 0) {
    known = combined(of(clause.head), of(clause.body), of(clause.module), paths_[clause.file],
                     clause.is_grammar_rule, clause.single_sided, clause.conditional,
                     clause.rewritten, clause.in_sources);
  }
  const Module& module = context_.program[clause.module];
  return combined(known, module.compiled_lambdas, module.in_sources, module.is_library);
}

// With the definitions of the types that they name.
Digest Catalogue::of_types(std::span<const TermId> types) {
  const Terms& terms = context_.terms;
  Digest digest = 0;
  std::unordered_set<ConstId> named;
  for (std::vector<TermId> pending(types.begin(), types.end()); !pending.empty();) {
    const TermId next = pending.back();
    pending.pop_back();
    digest = combined(digest, of(next));
    for_subterms(terms, next, [&](TermId part) {
      if (terms.kind(part) != TermKind::constant) return !typedefs_.empty();
      const auto definition = typedefs_.find(terms.constant(part));
      if (definition != typedefs_.end() && named.insert(definition->first).second) {
        pending.push_back(definition->second);
      }
      return false;
    });
  }
  return digest;
}

Digest Catalogue::of_uses(const Predicate& predicate, bool documented) {
  Digest digest = 0;
  for (const Use& use : predicate.declarations) {
    if ((use.kind == Use::Kind::pldoc) != documented) continue;
    digest = combined(digest, use.kind, of_types(use.call), of_types(use.success));
  }
  return digest;
}

Digest Catalogue::interface_of(PredId id) {
  Program& program = context_.program;
  const Predicate& predicate = program[id];
  Digest digest = combined(
      of(predicate.module), of(predicate.functor), program.is_specified(id), predicate.in_sources,
      predicate.declared, predicate.dynamic, predicate.asserted, predicate.multifile,
      predicate.open, predicate.transparent, predicate.clauses.empty(), of_types(predicate.meta),
      of_types(predicate.table_modes), of_uses(predicate, false));
  for (const auto& delay : predicate.delays) digest = combined(digest, of_types(delay));
  for (const auto& block : predicate.blocks) digest = combined(digest, of_types(block));
  return digest;
}

// What has been proved of a predicate stands in for its entries.
Digest Catalogue::guarantees_of(PredId id) {
  const std::vector<Use>& uses = context_.program[id].declarations;
  if (!context_.program[id].declares(Use::Kind::check)) return 0;
  TypeWriter out(context_.types);
  for (const Proofs::Guarantee& guarantee :
       context_.proofs.guarantees(id).value_or(std::vector<Proofs::Guarantee>())) {
    out.number(static_cast<uint64_t>(guarantee.use - uses.data()));
    out.flag(guarantee.is_self_contained);
    if (guarantee.success != nullptr) out.pattern(*guarantee.success);
  }
  return digest_of(out.table() + out.bytes());
}

PredId Catalogue::target_of(ModuleId module, FunctorId functor) {
  const std::optional<PredId> found = context_.resolver.peek(module, functor);
  return found ? *found : context_.program.predicate_in(module, functor);
}

Digest Catalogue::interface_of(ModuleId module, FunctorId functor, bool sees_clauses) {
  Program& program = context_.program;
  const PredId id = target_of(module, functor);
  Digest& known = interfaces_[raw(id)];
  if (known == 0)
    known = combined(interface_of(id), program.is_defined(id) ? guarantees_of(id) : 0);
  if (!sees_clauses || program[id].clauses.empty()) return known;
  const Clause& first = program[program[id].clauses.front()];
  return combined(known, first.conditional, context_.terms.is(first.body, "true", 0));
}

uint8_t Catalogue::state_of(PredId id) const {
  const bool is_created = !context_.program.is_defined(id) && context_.effects.may_create(id);
  return (context_.effects.is_open(id) ? kOpen : 0) | (is_created ? kCreated : 0) |
         (context_.program[id].may_assign ? kAssigns : 0);
}

Digest Catalogue::declared_types() {
  Program& program = context_.program;
  Digest sum = 0;
  for (const auto& [key, item] : typedefs_) sum += of(item);
  for (const EntryDeclaration& entry : program.entries()) sum += of_types(entry.call);
  for (size_t i = 0; i < program.predicate_count(); ++i) sum += of_uses(program[PredId(i)], false);
  for (size_t i = 0; i < program.module_count(); ++i) {
    for (const ModuleId used : program[ModuleId(i)].uses)
      sum += combined(of(ModuleId(i)), of(used));
  }
  return sum;
}

}  // namespace pltypes
