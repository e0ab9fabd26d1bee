#include "program/program.h"

namespace pltypes {

Program::Program(Terms& terms) : terms_(terms) {
  system_ = module_named(terms.symbols().atom("system"));
  user_ = module_named(terms.symbols().atom("user"));
  (*this)[system_].parent.reset();
  (*this)[user_].is_library = false;
  for (const ModuleId id : {system_, user_}) (*this)[id].announced = (*this)[id].read = true;
}

ModuleId Program::module_named(ConstId name) {
  const auto [place, added] = module_ids_.try_emplace(name, ModuleId(modules_.size()));
  if (added) {
    modules_.emplace_back().name = name;
    modules_.back().parent = system_;
  }
  return place->second;
}

PredId Program::predicate_in(ModuleId module, FunctorId functor) {
  const auto [id, added] =
      predicate_ids_.insert(pair_key(module, functor), PredId(predicates_.size()));
  if (added) {
    predicates_.emplace_back().module = module;
    predicates_.back().functor = functor;
    (*this)[module].predicates.push_back(*id);
  }
  return *id;
}

PredId Program::add_directive(ModuleId module) {
  Predicate& directive = predicates_.emplace_back();
  directive.module = module;
  directive.functor = terms_.symbols().functor(":-", 0);
  directive.is_directive = true;
  return PredId(predicates_.size() - 1);
}

ClauseId Program::add_clause(const Clause& clause) {
  const auto id = ClauseId(clauses_.size());
  clauses_.emplace_back(clause);
  Predicate& predicate = (*this)[clause.predicate];
  (clause.is_model ? predicate.models : predicate.clauses).push_back(id);
  if (clause.in_sources && !predicate.in_sources) {
    predicate.in_sources = true;
    sources_.push_back(clause.predicate);
  }
  return id;
}

void Program::add_delay(PredId id, std::vector<TermId> types) {
  (*this)[id].delays.push_back(std::move(types));
  has_delays_ = true;
}

void Program::add_file(FileId file, bool in_sources) {
  if (file >= source_files_.size()) source_files_.resize(file + 1);
  source_files_[file] = in_sources;
}

bool Program::is_source(FileId file) const {
  return file < source_files_.size() && source_files_[file];
}

bool Program::is_defined(PredId id) {
  const Predicate& predicate = (*this)[id];
  return !predicate.clauses.empty() || predicate.declared || is_specified(id) ||
         predicate.declares(Use::Kind::trust);
}

TermId Program::indicator(PredId id) {
  const Predicate& predicate = (*this)[id];
  const TermId name = terms_.make_constant(terms_.symbols().name(predicate.functor));
  return terms_.make(":", {terms_.make_constant((*this)[predicate.module].name),
                           terms_.make("/", {name, terms_.make_integer(arity(id))})});
}

std::optional<FunctorId> callable_functor(const Terms& terms, TermId term) {
  Symbols& symbols = terms.symbols();
  if (terms.kind(term) == TermKind::compound && !symbols.is_dict(terms.functor(term))) {
    return terms.functor(term);
  }
  if (terms.kind(term) == TermKind::constant &&
      symbols.kind(terms.constant(term)) == ConstKind::atom) {
    return symbols.functor(terms.constant(term), 0);
  }
  return std::nullopt;
}

std::vector<TermId> conjuncts(const Terms& terms, TermId body) {
  std::vector<TermId> goals;
  for_subterms(terms, body, [&](TermId term) {
    if (terms.is(term, ",", 2)) return true;
    goals.push_back(term);
    return false;
  });
  return goals;
}

}  // namespace pltypes
