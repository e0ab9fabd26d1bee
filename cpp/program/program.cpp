#include "program/program.h"

#include <memory>
#include <tuple>

namespace pltypes {

Program::Program(Terms& terms) : terms_(terms) {
  system_ = module_named(terms.symbols().atom("system"));
  user_ = module_named(terms.symbols().atom("user"));
  clear();
}

void Program::clear() {
  for (size_t i = 0; i < modules_.size(); ++i) {
    Module& module = modules_[i];
    Module empty;
    empty.name = module.name;
    empty.parent = system_;
    empty.predicates = std::move(module.predicates);
    module = std::move(empty);
  }
  for (size_t i = 0; i < predicates_.size(); ++i) {
    Predicate& predicate = predicates_[i];
    const auto name =
        std::tuple(predicate.module, predicate.functor, predicate.is_directive, predicate.place);
    std::destroy_at(&predicate);
    std::construct_at(&predicate);
    std::tie(predicate.module, predicate.functor, predicate.is_directive, predicate.place) = name;
  }
  clauses_ = {};
  files_.clear();
  sources_.clear();
  directives_.clear();
  entries_.clear();
  focus_.reset();
  has_delays_ = false;
  system_facts = {};
  macros.clear();
  option_lists.clear();
  announcements.clear();
  typedefs.clear();
  type_literals.clear();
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

PredId Program::directive_in(ModuleId module, Digest place) {
  const Digest key = combined(terms_.symbols().digest((*this)[module].name), place) >> 1U;
  const auto [id, added] = directive_ids_.insert(key, PredId(predicates_.size()));
  if (!added) return *id;
  Predicate& directive = predicates_.emplace_back();
  directive.module = module;
  directive.functor = terms_.symbols().functor(":-", 0);
  directive.is_directive = true;
  directive.place = place;
  return *id;
}

PredId Program::add_directive(ModuleId module, FileId file) {
  if (file >= files_.size()) files_.resize(file + 1);
  Digest place = combined(files_[file].path, files_[file].directives++);
  // One file may be known under two numbers.
  while (!(*this)[directive_in(module, place)].clauses.empty()) ++place;
  return directives_.emplace_back(directive_in(module, place));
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

void Program::add_file(FileId file, Digest path, bool in_sources) {
  if (file >= files_.size()) files_.resize(file + 1);
  files_[file] = {.path = path, .in_sources = in_sources};
}

bool Program::is_source(FileId file) const {
  return file < files_.size() && files_[file].in_sources;
}

bool Program::is_defined(PredId id) {
  const Predicate& predicate = (*this)[id];
  return !predicate.clauses.empty() || predicate.declared || is_specified(id) ||
         predicate.declares(Use::Kind::trust);
}

std::tuple<std::string_view, std::string_view, uint32_t> Program::name_of(PredId id) {
  const Symbols& symbols = terms().symbols();
  const Predicate& predicate = (*this)[id];
  return {symbols.text((*this)[predicate.module].name),
          symbols.text(symbols.name(predicate.functor)), arity(id)};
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
    return symbols.atom_functor(terms.constant(term));
  }
  return std::nullopt;
}

TermId unqualified(Program& program, ModuleId& module, TermId term) {
  const Terms& terms = program.terms();
  while (terms.is(term, ":", 2) && terms.kind(terms.args(term)[0]) == TermKind::constant) {
    module = program.module_named(terms.constant(terms.args(term)[0]));
    term = terms.args(term)[1];
  }
  return term;
}

bool is_proper_list(const Terms& terms, TermId term) {
  while (terms.is(term, "[|]", 2)) term = terms.args(term)[1];
  return terms.kind(term) == TermKind::constant && terms.constant(term) == ConstId::nil;
}

std::vector<TermId> written_goals(const Clause& clause) {
  std::vector<TermId> terms;
  terms.reserve(clause.goals.size());
  for (const CompiledGoal& goal : clause.goals) terms.push_back(goal.written);
  return terms;
}

void compile_clause(Program& program, Clause& clause) {
  const Terms& terms = program.terms();
  clause.digest = combined(term_digest(terms, clause.head), term_digest(terms, clause.body),
                           clause.single_sided, clause.is_grammar_rule);
  clause.cut.reset();
  if (control_of(terms, clause.body) == Control::truth) return;
  clause.goals = program.compiler.body(clause.body, clause.module);
  const auto cut = std::ranges::find_if(clause.goals, [](const CompiledGoal& goal) {
    return goal.is<CompiledGoal::Cut>() && goal.term == goal.written;
  });
  if (cut != clause.goals.end()) clause.cut = cut - clause.goals.begin();
}

Digest term_digest(const Terms& terms, TermId term) {
  const Symbols& symbols = terms.symbols();
  Digest digest = 0;
  for (SmallVector<TermId, 32> pending{term}; !pending.empty();) {
    const TermId part = pending.back();
    pending.pop_back();
    Digest own = terms.variable(part);
    if (terms.kind(part) == TermKind::constant) own = symbols.digest(terms.constant(part));
    if (terms.kind(part) == TermKind::compound) own = symbols.digest(terms.functor(part));
    digest = hash_mix(digest, own);
    if (terms.kind(part) != TermKind::compound) continue;
    for (const uint32_t i : symbols.stable_positions(terms.functor(part)))
      pending.push_back(terms.args(part)[i]);
  }
  return digest;
}

std::vector<TermId> conjuncts(const Terms& terms, TermId body) {
  std::vector<TermId> goals;
  for_subterms(terms, body, [&](TermId term) {
    if (control_of(terms, term) == Control::conjunction) return true;
    goals.push_back(term);
    return false;
  });
  return goals;
}

}  // namespace pltypes
