#include "program/mentions.h"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>

namespace pltypes {
namespace {

constexpr auto kFlagNames = std::to_array<std::string_view>(
    {"alias", "arithmetic_function", "float_overflow", "float_undefined", "float_zero_div",
     "format_predicate", "iso", "occurs_check"});

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

uint64_t key_of(std::optional<GroupId> group, ConstId name) {
  return pair_key(group ? raw(*group) + 1 : 0, name);
}

bool is_assignment(std::string_view name) {
  return is_one_of(name, {"setarg", "nb_setarg", "nb_linkarg"});
}

bool is_dict_assignment(std::string_view name) {
  return is_one_of(name, {"b_set_dict", "nb_set_dict", "nb_link_dict"});
}

// Name/Arity or Name//Arity, with both written out.
std::optional<FunctorId> indicated(const Terms& terms, TermId term) {
  const bool is_rule = terms.is(term, "//", 2);
  if (!is_rule && !terms.is(term, "/", 2)) return std::nullopt;
  TermId name = terms.args(term)[0];
  if (terms.is(name, ":", 2)) name = terms.args(name)[1];
  const std::optional<uint32_t> arity = digit_of(terms, terms.args(term)[1]);
  if (!arity || terms.kind(name) != TermKind::constant) return std::nullopt;
  return terms.symbols().functor(terms.constant(name), *arity + (is_rule ? 2 : 0));
}

}  // namespace

void Mentions::scan(Clause& clause) {
  const Symbols& symbols = program_.terms().symbols();
  const Predicate& predicate = program_[clause.predicate];
  text_ = text_of(clause);
  if (text_ != nullptr) {
    const ModuleId first = first_modules_.try_emplace(clause.file, clause.module).first->second;
    for (const ModuleId other : {predicate.module, first}) {
      if (other != clause.module) text_->partners.push_back(other);
    }
  }
  if (const uint32_t arity = symbols.arity(predicate.functor); arity < 64) {
    arities_[raw(symbols.name(predicate.functor))] |= uint64_t{1} << arity;
  }
  if (raw(clause.predicate) >= data_in_.size()) data_in_.resize(program_.predicate_count());
  for (const TermId arg : program_.terms().args(clause.head)) scan_data(clause, arg, true);
  for (const CompiledGoal& goal : clause.goals) scan_goal(clause, goal);
}

void Mentions::scan_goal(Clause& clause, const CompiledGoal& goal) {
  using Goal = CompiledGoal;
  if (text_ != nullptr && goal.module != clause.module) text_->partners.push_back(goal.module);
  if (goal.is<Goal::Call, Goal::MetaCall, Goal::Unification>()) return scan_call(clause, goal);
  // A goal whose module is not written out may be run by an unknown call.
  if (goal.is<Goal::Unknown>()) return scan_data(clause, goal.term, true);
  if (goal.is<Goal::Wrapper>()) scan_data(clause, program_.terms().args(goal.term)[0], true);
  for (const Goal& part : goal.parts()) scan_goal(clause, part);
}

void Mentions::scan_call(Clause& clause, const CompiledGoal& goal) {
  const Terms& terms = program_.terms();
  const auto args = terms.args(goal.term);
  if (std::exchange(writers_of(goal.functor).goal, raw(clause.module) + 1) !=
      raw(clause.module) + 1) {
    const ConstId name = terms.symbols().name(goal.functor);
    if (clause.in_sources) note_name(clause.module, name);
    if (text_ != nullptr) text_->names.push_back(name);
  }
  if (goal.as.extra == 0) note_database_goal(goal.module, goal.term);
  if (terms.symbols().arity(goal.functor) == 3) {
    const std::string_view name = terms.name(goal.term);
    clause.assigns |= is_assignment(name) || is_dict_assignment(name);
  }

  const std::optional<PredId> own = program_.find(goal.module, goal.functor);
  const bool is_redefined = own && !program_.is_specified(*own) && program_.is_defined(*own);
  CompiledGoal::Goals called = is_redefined ? CompiledGoal::Goals() : goal.parts();
  // A walk follows the goals that a meta-predicate is given.
  const bool is_stored = !own || !program_[program_[*own].imported.value_or(*own)].is_meta;
  for (const TermId arg : args) {
    if (!called.empty() && called.front().written == arg) {
      scan_goal(clause, called.front());
      called = called.subspan(1);
    } else {
      scan_data(clause, arg, is_stored);
    }
  }
}

Mentions::Writers& Mentions::writers_of(FunctorId functor) {
  if (raw(functor) >= writers_.size()) writers_.resize(std::bit_ceil(size_t{raw(functor)} + 1));
  return writers_[raw(functor)];
}

ModuleText* Mentions::text_of(const Clause& clause) {
  const bool is_own = clause.in_sources || !program_[clause.module].is_library;
  return is_own && !has_groups_ ? &texts_[clause.module] : nullptr;
}

void Mentions::form_groups() {
  if (std::exchange(has_groups_, true)) return;
  groups_ = ModuleGroups(program_, texts_, is_one_group_);
  for (const auto& [module, text] : std::exchange(texts_, {})) {
    for (const FunctorId functor : text.data) note_arity(data_, groups_.of(module), functor);
    for (const FunctorId functor : text.unread) note_arity(unread_, groups_.of(module), functor);
  }
}

void Mentions::note_arity(LeastArity& names, std::optional<GroupId> group, FunctorId functor) {
  const Symbols& symbols = program_.terms().symbols();
  for (const std::optional<GroupId> scope : {group, std::optional<GroupId>()}) {
    uint32_t& least = *names.insert(key_of(scope, symbols.name(functor)), UINT32_MAX).first;
    least = std::min(least, symbols.arity(functor));
  }
}

void Mentions::scan_data(const Clause& clause, TermId term, bool is_stored) {
  const Terms& terms = program_.terms();
  if (terms.kind(term) == TermKind::variable) return;
  const bool is_library = program_[clause.module].is_library;
  for_subterms(terms, term, [&](TermId part) {
    const std::optional<FunctorId> functor = terms.kind(part) == TermKind::compound
                                                 ? terms.functor(part)
                                                 : callable_functor(terms, part);
    if (!functor) return false;
    Writers& writers = writers_of(*functor);
    if (writers.predicate != raw(clause.predicate) + 1 || writers.data != raw(clause.module) + 1) {
      note_datum(clause, *functor);
    }
    if (functor == Symbols::cons() || (is_library && !clause.in_sources)) return true;
    if (terms.args(part).size() == 2) {
      if (const std::optional<FunctorId> meant = indicated(terms, part)) built_.insert(raw(*meant));
      if (text_ != nullptr && terms.kind(terms.args(part)[0]) == TermKind::variable) {
        text_->has_variable_module |= terms.is(part, ":", 2);
      }
    }
    if (is_stored && !is_library) note_stored(clause.module, part);
    return true;
  });
}

void Mentions::note_datum(const Clause& clause, FunctorId functor) {
  const Symbols& symbols = program_.terms().symbols();
  data_in_[raw(clause.predicate)].push_back({clause.module, functor});
  writers_of(functor).predicate = raw(clause.predicate) + 1;
  const uint32_t writer = raw(clause.module) + 1;
  if (std::exchange(writers_of(functor).data, writer) == writer) return;
  data_of_[clause.module].push_back(functor);
  if (symbols.is_dict(functor) || (program_[clause.module].is_library && !clause.in_sources))
    return;
  built_.insert(raw(functor));
  if (clause.in_sources) note_name(clause.module, symbols.name(functor));
  if (text_ == nullptr) return note_arity(data_, groups_.of(clause.module), functor);
  text_->names.push_back(symbols.name(functor));
  text_->data.push_back(functor);
}

void Mentions::note_stored(ModuleId module, TermId term) {
  const Terms& terms = program_.terms();
  const auto args = terms.args(term);
  if (args.size() > 3) return;
  const std::string_view name = terms.name(term);
  if (is_assignment(name)) {
    const auto position = args.empty() ? std::nullopt : digit_of(terms, args[0]);
    stored_assignments_.emplace(module, position.value_or(kAnyArgument));
  } else if (is_dict_assignment(name)) {
    stored_assignments_.emplace(module, kDictKey);
  }
}

bool Mentions::stores_assignment(ModuleId module) const {
  return std::ranges::any_of(stored_assignments_, [&](const auto& stored) {
    return groups_.of(stored.first) == groups_.of(module);
  });
}

// An atom may be the name in Name/_, or in current_predicate/2.
void Mentions::note_probed(TermId term, bool is_name) {
  const Terms& terms = program_.terms();
  for_subterms(terms, term, [&](TermId part) {
    const std::optional<FunctorId> exact = indicated(terms, part);
    const std::optional<FunctorId> functor = exact ? exact : callable_functor(terms, part);
    if (!functor) return false;
    probed_functors_.insert(*functor);
    if (is_name && !exact && terms.args(part).empty()) {
      probed_with_any_arity_.insert(terms.symbols().name(*functor));
    }
    return !exact && is_one_of(terms.name(part), {":", "/", "//", ",", "[|]", ":-", "as"});
  });
}

// What a library leaves unread names none of the user's predicates.
void Mentions::scan_unread(ModuleId module, TermId term) {
  const Terms& terms = program_.terms();
  const bool is_own = !has_groups_ || groups_.of(module);
  for_subterms(terms, term, [&](TermId part) {
    const std::optional<FunctorId> functor = callable_functor(terms, part);
    if (!functor) return true;
    data_of_[module].push_back(*functor);
    if (!is_own) return true;
    unread_in_[module].push_back(*functor);
    note_name(module, terms.symbols().name(*functor));
    if (has_groups_) {
      for (LeastArity* names : {&data_, &unread_}) note_arity(*names, groups_.of(module), *functor);
    } else {
      ModuleText& text = texts_[module];
      text.names.push_back(terms.symbols().name(*functor));
      text.data.push_back(*functor);
      text.unread.push_back(*functor);
    }
    return true;
  });
}

void Mentions::note_database_goal(ModuleId module, TermId goal) {
  Terms& terms = program_.terms();
  const auto args = terms.args(goal);
  if (args.empty() || args.size() > 2) return;
  const std::string_view name = terms.name(goal);
  if (is_one_of(name, {"assert", "asserta", "assertz"})) {
    note_asserted(module, args[0]);
    return;
  }
  const bool makes_dynamic = is_one_of(name, {"dynamic", "thread_local", "abolish"});
  if (!makes_dynamic && !is_one_of(name, {"current_predicate", "predicate_property", "retract",
                                          "retractall", "$c_current_predicate"})) {
    return;
  }
  note_probed(args[0], makes_dynamic || name == "current_predicate");
  if (name == "current_predicate" && args.size() == 2) note_probed(args[1], false);
  for_subterms(terms, goal, [&](TermId part) {
    if (part == goal || !callable_functor(terms, part)) return true;
    const ConstId probed = terms.symbols().atom(terms.name(part));
    probed_.insert(probed);
    if (!makes_dynamic) return true;
    const std::span<const PredId> all = named(probed);
    for (size_t& done = made_dynamic_[raw(probed)]; done < all.size(); ++done) {
      program_[all[done]].dynamic = true;
    }
    return true;
  });
}

// assert/1 creates a predicate that does not exist, even where the autoloader knows the name.
void Mentions::note_asserted(ModuleId module, TermId clause) {
  const Terms& terms = program_.terms();
  TermId head = unqualified(program_, module, clause);
  if (terms.is(head, ":-", 2)) head = unqualified(program_, module, terms.args(head)[0]);
  const std::optional<FunctorId> functor = callable_functor(terms, head);
  if (!functor || terms.is(head, ":", 2)) return;
  probed_.insert(terms.symbols().name(*functor));
  probed_functors_.insert(*functor);
  const std::optional<PredId> known = resolver_.find(module, *functor);
  const bool hides_builtin = known && program_[*known].module == program_.system() &&
                             !program_[*known].table.empty() && !program_[*known].intrinsic;
  const bool is_new = !known || hides_builtin;
  Predicate& predicate = program_[is_new ? program_.predicate_in(module, *functor) : *known];
  predicate.asserted = true;
  predicate.declared |= is_new;
  predicate.dynamic |= is_new;
  predicate.open |= hides_builtin;
}

bool Mentions::covers(const LeastArity& names, std::optional<GroupId> group,
                      FunctorId functor) const {
  const Symbols& symbols = program_.terms().symbols();
  const uint32_t* least = names.find(key_of(group, symbols.name(functor)));
  return least != nullptr && *least <= symbols.arity(functor);
}

bool Mentions::is_data(PredId id) const {
  return covers(data_, groups_.of(program_[id].module), program_[id].functor);
}

bool Mentions::is_data_in(GroupId group, FunctorId functor) const {
  return covers(data_, group, functor);
}

bool Mentions::is_named_by_unread_code(PredId id) const {
  return covers(unread_, groups_.of(program_[id].module), program_[id].functor);
}

bool Mentions::is_probed(FunctorId functor) const {
  return probed_functors_.contains(functor) ||
         probed_with_any_arity_.contains(program_.terms().symbols().name(functor));
}

bool Mentions::is_name_probed(PredId id) const {
  return probed_.contains(program_.terms().symbols().name(program_[id].functor));
}

void Mentions::note_name(ModuleId module, ConstId name) {
  names_.insert(raw(name));
  if (is_one_of(program_.terms().symbols().text(name), {"inf", "infinite", "nan"})) {
    naming_infinity_.insert(module);
  }
}

bool Mentions::names_infinity(ModuleId module) const {
  const std::optional<GroupId> own = groups_.of(module);
  return std::ranges::any_of(naming_infinity_,
                             [&](ModuleId other) { return !own || groups_.of(other) == own; });
}

bool Mentions::has_name(std::string_view name) const {
  return names_.find(raw(program_.terms().symbols().atom(name))) != nullptr;
}

bool Mentions::has_flag(std::string_view name) const {
  if (std::ranges::find(kFlagNames, name) == kFlagNames.end()) {
    throw std::logic_error("no summary is known to depend on the name " + std::string(name));
  }
  return has_name(name);
}

uint64_t Mentions::flags() const {
  uint64_t bits = 0;
  for (const std::string_view name : kFlagNames) bits = bits << 1U | (has_name(name) ? 1 : 0);
  return bits;
}

void Mentions::add_named_predicates(PredId id, std::vector<PredId>& found) {
  Symbols& symbols = program_.terms().symbols();
  if (raw(id) >= data_in_.size()) return;
  for (const auto [module, functor] : data_in_[raw(id)]) {
    const uint64_t* arities = arities_.find(raw(symbols.name(functor)));
    if (arities == nullptr || symbols.is_dict(functor)) continue;
    for (uint32_t arity = symbols.arity(functor); arity < 64 && *arities >> arity != 0; ++arity) {
      if ((*arities >> arity & 1U) == 0) continue;
      const auto named = resolver_.find(module, symbols.functor(symbols.name(functor), arity));
      if (!named) continue;
      const ModuleId home = program_[*named].module;
      if (home == module || groups_.of(home)) found.push_back(*named);
    }
  }
}

std::span<const PredId> Mentions::named(ConstId name) {
  for (; indexed_ < program_.sources().size(); ++indexed_) {
    const PredId id = program_.sources()[indexed_];
    if (program_[id].is_directive) continue;
    by_name_[program_.terms().symbols().name(program_[id].functor)].push_back(id);
  }
  const auto found = by_name_.find(name);
  if (found == by_name_.end()) return {};
  return found->second;
}

}  // namespace pltypes
