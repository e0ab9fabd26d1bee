#include "usage/habits.h"

namespace pltypes {
namespace {

constexpr Digest kAnyNumber = 1;
constexpr Digest kAnyTemplate = 2;

uint64_t trait_key(Habits::Trait trait, Digest value) { return hash_step(raw(trait), value) >> 1U; }

}  // namespace

void Habits::learn(PredId id, std::span<const LiteralSite> calls) {
  Program& program = context_.program;
  const Predicate& predicate = program[id];
  arity_ = std::min<uint32_t>(program.arity(id), kComparedArguments);
  rows_.clear();
  counts_.clear();
  notes_.clear();
  starts_.clear();
  for (const ModeLine& line : predicate.mode_lines) {
    for (uint32_t i = 0; i < arity_; ++i) {
      const std::optional<ConstId> name = line.parameters[i].name;
      if (name) note_parameter(*name, i);
      if (name && profiles_.names[*name].is_template) note(Trait::pattern, kAnyTemplate, i);
    }
  }
  if (program.is_specified(id)) {
    for (const KnownTerm& known : program.system_facts.known_terms) {
      if (known.around == predicate.functor && known.position < arity_) {
        note(Trait::pattern, context_.symbols.digest(known.functor), known.position);
      }
    }
  } else if (!predicate.multifile) {
    for (size_t i = 0; i < std::min(predicate.clauses.size(), kWrittenClauses); ++i) {
      learn_from_head(program[predicate.clauses[i]]);
    }
  }
  for (const LiteralSite call : calls) learn_from_call(call);
  starts_.push_back(notes_.size());
}

void Habits::learn_from_head(const Clause& clause) {
  for (uint32_t i = 0; i < arity_; ++i) {
    TermId term = terms_.args(clause.head)[i];
    if (const std::optional<Digest> made = constructor_of(term)) note(Trait::pattern, *made, i);
    if (sorts_of(terms_, term) == kList && !terms_.args(term).empty()) term = terms_.args(term)[1];
    if (terms_.kind(term) != TermKind::variable) continue;
    if (const std::optional<ConstId> name = variable_name(terms_, clause, term))
      note_parameter(*name, i);
  }
}

void Habits::note_parameter(ConstId name, uint32_t position) {
  const VariableName& parameter = profiles_.names[name];
  note(Trait::parameter, parameter.exact, position);
  note(Trait::parameter_stem, parameter.stem, position);
  note(Trait::parameter_word, parameter.last_word, position);
}

void Habits::count(size_t call, int step) {
  for (size_t i = starts_[call]; i < starts_[call + 1]; ++i)
    counts_[notes_[i].first][notes_[i].second] += step;
}

void Habits::learn_from_call(LiteralSite call) {
  starts_.push_back(notes_.size());
  for (uint32_t i = 0; i < std::min<uint32_t>(call->arity, arity_); ++i) {
    const Occurrence argument = call.argument(i);
    if (const VariableName* name = profiles_.name_of(argument)) note(Trait::stem, name->stem, i);
    if (const std::optional<Digest> made = constructor_of(argument.term())) {
      note(Trait::constructor, *made, i);
      note(Trait::sort, sorts_of(terms_, argument.term()), i);
      note(Trait::sort, 0, i);
    }
    note(Trait::direction, raw(profiles_.direction(argument)), i);
  }
}

void Habits::note(Trait trait, Digest value, uint32_t position) {
  const auto [row, is_new] =
      rows_.insert(trait_key(trait, value), static_cast<uint32_t>(counts_.size()));
  if (is_new) counts_.emplace_back();
  ++counts_[*row][position];
  notes_.emplace_back(*row, position);
}

ArgumentSet Habits::having(Trait trait, Digest value, int least) const {
  const uint32_t* row = rows_.find(trait_key(trait, value));
  ArgumentSet found = 0;
  for (uint32_t i = 0; row != nullptr && i < arity_; ++i)
    found |= (counts_[*row][i] >= least ? 1U : 0U) << i;
  return found;
}

std::optional<Digest> Habits::constructor_of(TermId term) {
  Symbols& symbols = context_.symbols;
  if (terms_.kind(term) == TermKind::variable) return std::nullopt;
  if (terms_.kind(term) == TermKind::compound) return symbols.digest(terms_.functor(term));
  const ConstId constant = terms_.constant(term);
  const Sorts sort = sorts_of(terms_, term);
  if (sort == kNumber) return kAnyNumber;
  if (symbols.text(constant).find('~') != std::string::npos) return kAnyTemplate;
  return sort == kAtom ? symbols.digest(symbols.atom_functor(constant)) : symbols.digest(constant);
}

}  // namespace pltypes
