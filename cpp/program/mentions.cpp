#include "program/mentions.h"

#include <algorithm>

#include "program/goal_arguments.h"

namespace pltypes {
namespace {

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

uint64_t key_of(std::optional<GroupId> group, ConstId name) {
  return pair_key(group ? raw(*group) + 1 : 0, name);
}

// Strips Module: from a term, as far as the module is written out.
TermId unqualified(Program& program, ModuleId& module, TermId term) {
  const Terms& terms = program.terms();
  while (terms.is(term, ":", 2) && terms.kind(terms.args(term)[0]) == TermKind::constant) {
    module = program.module_named(terms.constant(terms.args(term)[0]));
    term = terms.args(term)[1];
  }
  return term;
}

bool takes_goals(Program& program, PredId id) {
  return !program[program[id].imported.value_or(id)].meta.empty();
}

// Name/Arity or Name//Arity, with both written out.
std::optional<FunctorId> indicated(const Terms& terms, TermId term) {
  const bool is_rule = terms.is(term, "//", 2);
  if (!is_rule && !terms.is(term, "/", 2)) return std::nullopt;
  TermId name = terms.args(term)[0];
  if (terms.is(name, ":", 2)) name = terms.args(name)[1];
  const std::optional<uint32_t> arity = closure_mode(terms, terms.args(term)[1]);
  if (!arity || terms.kind(name) != TermKind::constant) return std::nullopt;
  return terms.symbols().functor(terms.constant(name), *arity + (is_rule ? 2 : 0));
}

}  // namespace

void Mentions::scan(const Clause& clause) {
  const Terms& terms = program_.terms();
  ModuleText* const text = text_of(clause);
  if (text != nullptr) {
    text->partners.insert(program_[clause.predicate].module);
    text->partners.insert(first_modules_.try_emplace(clause.file, clause.module).first->second);
  }
  for (const TermId arg : terms.args(clause.head)) scan_data(clause, arg, true);

  struct Called {
    TermId term;
    ModuleId module;
    bool exact;
  };
  std::vector<Called> pending{{clause.body, clause.module, true}};
  while (!pending.empty()) {
    auto [written, module, exact] = pending.back();
    pending.pop_back();
    const TermId goal = unqualified(program_, module, written);
    const std::optional<FunctorId> functor = callable_functor(terms, goal);
    if (!functor) continue;
    note(clause, {module, *functor, exact});
    if (text != nullptr) {
      text->names.insert(terms.symbols().name(*functor));
      if (module != clause.module) text->partners.insert(module);
      text->has_variable_module |= terms.is(goal, ":", 2);
    }
    if (exact && clause.in_sources) calls_.push_back({module, *functor});
    if (exact) note_database_goal(module, goal);

    std::string_view called = exact || terms.is(goal, ">>", 2) ? goal_arguments(terms, goal) : "";
    const std::optional<PredId> own = program_.find(module, *functor);
    const bool is_redefined = own && !program_.is_specified(*own) && program_.is_defined(*own);
    // A goal whose module is not written out may be run by an unknown call.
    if (is_redefined || terms.is(goal, ":", 2)) called = {};
    const auto args = terms.args(goal);
    for (size_t i = 0; i < args.size(); ++i) {
      if (i < called.size() && called[i] != '-') {
        pending.push_back({args[i], module, called[i] == '0' || args.size() == 1});
      } else {
        // A walk follows the goals that a meta-predicate is given.
        scan_data(clause, args[i], !own || !takes_goals(program_, *own));
      }
    }
  }
}

ModuleText* Mentions::text_of(const Clause& clause) {
  const bool is_own = clause.in_sources || !program_[clause.module].is_library;
  return is_own && !has_groups_ ? &texts_[clause.module] : nullptr;
}

void Mentions::form_groups() {
  if (std::exchange(has_groups_, true)) return;
  groups_ = ModuleGroups(program_, texts_, is_one_group);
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
  std::unordered_set<FunctorId>& functors = functors_[clause.module];
  ModuleText* const text = text_of(clause);
  for_subterms(terms, term, [&](TermId part) {
    const std::optional<FunctorId> functor = callable_functor(terms, part);
    if (functor || terms.kind(part) == TermKind::compound)
      functors.insert(functor ? *functor : terms.functor(part));
    if (functor && (clause.in_sources || !program_[clause.module].is_library)) {
      if (text == nullptr) {
        note_arity(data_, groups_.of(clause.module), *functor);
      } else {
        text->names.insert(terms.symbols().name(*functor));
        text->data.insert(*functor);
        text->has_variable_module |=
            terms.is(part, ":", 2) && terms.kind(terms.args(part)[0]) == TermKind::variable;
      }
      note(clause, {clause.module, *functor, false});
      built_.insert(raw(indicated(terms, part).value_or(*functor)));
      if (is_stored && !program_[clause.module].is_library) note_stored(clause.module, part);
    }
    return true;
  });
}

void Mentions::note_stored(ModuleId module, TermId term) {
  const Terms& terms = program_.terms();
  const auto args = terms.args(term);
  if (args.size() > 3) return;
  const std::string_view name = terms.name(term);
  if (is_one_of(name, {"setarg", "nb_setarg", "nb_linkarg"})) {
    const auto position = args.empty() ? std::nullopt : closure_mode(terms, args[0]);
    stored_assignments_.insert(position.value_or(kAnyArgument));
    storing_assignments_.insert(module);
  } else if (is_one_of(name, {"b_set_dict", "nb_set_dict", "nb_link_dict"})) {
    stored_assignments_.insert(kDictKey);
    storing_assignments_.insert(module);
  }
}

std::vector<ModuleId> Mentions::storing_assignments(ModuleId module) const {
  const std::optional<GroupId> group = groups_.of(module);
  std::vector<ModuleId> holders;
  std::ranges::copy_if(storing_assignments_, std::back_inserter(holders),
                       [&](ModuleId other) { return !group || groups_.of(other) == group; });
  return holders;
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
    functors_[module].insert(*functor);
    if (!is_own) return true;
    names_.insert(raw(terms.symbols().name(*functor)));
    if (has_groups_) {
      for (LeastArity* names : {&data_, &unread_}) note_arity(*names, groups_.of(module), *functor);
    } else {
      ModuleText& text = texts_[module];
      text.names.insert(terms.symbols().name(*functor));
      text.data.insert(*functor);
      text.unread.insert(*functor);
    }
    return true;
  });
}

void Mentions::note(const Clause& clause, Mention mention) {
  if (!clause.in_sources) return;
  const ConstId name = program_.terms().symbols().name(mention.functor);
  names_.insert(raw(name));
  if (!named(name).empty()) mentions_[clause.predicate].push_back(mention);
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

bool Mentions::has_name(std::string_view name) {
  return names_.find(raw(*asked_.insert(program_.terms().symbols().atom(name)).first)) != nullptr;
}

std::span<const PredId> Mentions::named(ConstId name) {
  for (; indexed_ < program_.sources().size(); ++indexed_) {
    const PredId id = program_.sources()[indexed_];
    if (program_[id].is_directive) continue;
    const FunctorId functor = program_[id].functor;
    const ConstId own = program_.terms().symbols().name(functor);
    by_name_[own].push_back(id);
    ranks_[raw(id)] = static_cast<uint32_t>(indexed_);
    std::vector<FunctorId>& functors = functors_by_name_[own];
    if (std::ranges::find(functors, functor) == functors.end()) functors.push_back(functor);
  }
  const auto found = by_name_.find(name);
  if (found == by_name_.end()) return {};
  return found->second;
}

std::vector<PredId> Mentions::mentioned_by(PredId id) {
  const Symbols& symbols = program_.terms().symbols();
  std::vector<PredId> mentioned;
  for (const Mention& mention : mentions_[id]) {
    if (mention.exact) {
      const std::optional<PredId> callee = resolver_.find(mention.module, mention.functor);
      if (callee && program_[*callee].in_sources) mentioned.push_back(*callee);
      continue;
    }
    // Any number of modules may have the name, so this goes by its few arities.
    const ConstId name = symbols.name(mention.functor);
    if (named(name).empty()) continue;
    const size_t first = mentioned.size();
    for (const FunctorId functor : functors_by_name_[name]) {
      if (symbols.arity(functor) < symbols.arity(mention.functor)) continue;
      const std::optional<PredId> callee = resolver_.find(mention.module, functor);
      if (callee && program_[*callee].in_sources && program_[*callee].functor == functor) {
        mentioned.push_back(*callee);
      }
    }
    std::ranges::sort(std::span(mentioned).subspan(first), {},
                      [&](PredId callee) { return ranks_[raw(callee)]; });
  }
  return mentioned;
}

}  // namespace pltypes
