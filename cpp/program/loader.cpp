#include "program/loader.h"

#include <stdexcept>

#include "program/expansion.h"
#include "program/grammar_rules.h"

namespace pltypes {

void Loader::expect(bool holds, const char* what) {
  if (!holds) throw std::invalid_argument(std::string("malformed item: expected ") + what);
}

void Loader::add(TermId item, uint32_t variables) {
  const Args args = terms_.args(item);
  if (add_clause_item(item, variables)) return;
  if (terms_.is(item, "file", 3)) {
    program_.add_file(number(args[0]), term_digest(terms_, args[1]),
                      terms_.is(args[2], "source", 0));
  } else if (terms_.is(item, "property", 2)) {
    add_property(program_[predicate(args[0])], args[1]);
  } else if (terms_.is(item, "typedef", 5)) {
    definitions_.add(item);
    if (!terms_.is(args[4], "table", 0)) program_.typedefs.emplace(terms_.constant(args[0]), item);
  } else if (terms_.is(item, "type_literal", 3)) {
    expect(terms_.is_ground(args[1]), "a ground type");
    program_.type_literals[number(args[0])].emplace_back(args[1], args[2]);
  } else if (!add_table_item(item) && !add_module_item(item) && !add_unread_item(item) &&
             !add_system_item(item) && !add_hint_item(item)) {
    expect(is_declaration(item), "a known kind of item");
    declarations_.push_back(item);
  }
}

void Loader::link() {
  for (const TermId item : declarations_) add_declaration(item);
  declarations_.clear();
  for (const ClauseId id : std::exchange(unexpanded_, {})) {
    expand_clause(program_, resolver_, program_[id]);
    compile_clause(program_, program_[id]);
  }
  for (; linked_ < program_.clause_count(); ++linked_) {
    terms_.symbols().heartbeat.pause();
    if (Clause& clause = program_[ClauseId(linked_)]; !clause.is_model) mentions_.scan(clause);
  }
  mentions_.form_groups();
  open_changed_predicates();
}

// A restrained table may give a more general answer than any clause. A predicate that is wrapped
// has been named as data.
void Loader::open_changed_predicates() {
  if (!restrains_tables_ && !changes_unknown_) return;
  for (size_t i = 0; i < program_.predicate_count(); ++i) {
    Predicate& predicate = program_[PredId(i)];
    if (predicate.clauses.empty() || program_[predicate.module].is_library) continue;
    predicate.open |= (restrains_tables_ && !predicate.table_modes.empty()) ||
                      (changes_unknown_ && mentions_.is_data(PredId(i)));
    predicate.declared |= predicate.open;
  }
}

bool Loader::add_unread_item(TermId item) {
  const Args args = terms_.args(item);
  if (terms_.is(item, "opaque", 1)) {
    program_[module(args[0])].opaque = true;
  } else if (terms_.is(item, "consults", 1)) {
    program_[module(args[0])].consults = true;
  } else if (terms_.is(item, "rewritable", 1)) {
    program_[module(args[0])].rewritable = true;
  } else if (terms_.is(item, "may_define", 2)) {
    expect(terms_.kind(args[1]) == TermKind::constant, "a name");
    program_[module(args[0])].announced_names.insert(terms_.constant(args[1]));
  } else if (terms_.is(item, "mentions", 2)) {
    mentions_.scan_unread(module(args[0]), args[1]);
  } else if (terms_.is(item, "macro", 1)) {
    program_.macros.insert(functor(args[0]));
  } else if (terms_.is(item, "restrains_tables", 0)) {
    restrains_tables_ = true;
  } else if (terms_.is(item, "changes_unknown", 0)) {
    changes_unknown_ = true;
  } else {
    return false;
  }
  return true;
}

bool Loader::add_module_item(TermId item) {
  const Args args = terms_.args(item);
  if (terms_.is(item, "module", 2)) {
    add_module(module(args[0]), terms_.name(args[1]));
  } else if (terms_.is(item, "inherits", 2)) {
    program_[module(args[0])].parent = module(args[1]);
    program_[module(args[0])].has_chosen_parent = true;
  } else if (terms_.is(item, "uses", 2)) {
    const ModuleId used = module(args[1]);
    program_[module(args[0])].uses.push_back(used);
  } else if (terms_.is(item, "read", 1)) {
    program_[module(args[0])].read = true;
  } else if (terms_.is(item, "header", 1)) {
    program_[module(args[0])].has_header = true;
  } else if (terms_.is(item, "compiled_lambdas", 1)) {
    program_[module(args[0])].compiled_lambdas = true;
  } else if (terms_.is(item, "export", 2)) {
    program_[program_.predicate_in(module(args[0]), functor(args[1]))].exported = true;
  } else if (terms_.is(item, "import", 3)) {
    Predicate& local = program_[program_.predicate_in(module(args[0]), functor(args[1]))];
    if (!local.imported) local.imported = predicate(args[2]);
  } else if (terms_.is(item, "autoload", 2)) {
    resolver_.add_autoload(functor(args[0]), module(args[1]));
  } else if (terms_.is(item, "builtin", 2)) {
    Predicate& builtin = program_[program_.predicate_in(program_.system(), functor(args[0]))];
    builtin.declared = builtin.open = true;
    if (!terms_.is(args[1], "none", 0)) {
      builtin.is_meta = true;
      declare_arguments(builtin, terms_.elements(args[1]));
    }
  } else {
    return false;
  }
  return true;
}

bool Loader::add_table_item(TermId item) {
  const Args args = terms_.args(item);
  if (terms_.is(item, "use", 5) && terms_.is(args[1], "table", 0)) {
    const PredId id = predicate(args[0]);
    program_[id].table.push_back(
        {Use::Kind::table, per_argument(id, args[2]), per_argument(id, args[3]), std::nullopt});
    if (program_[id].table.size() == 1 && !program_[id].is_meta) {
      declare_arguments(program_[id], program_[id].table.front().call);
    }
  } else if (terms_.is(item, "requires", 2)) {
    const PredId id = predicate(args[0]);
    program_[id].requirements.push_back(per_argument(id, args[1]));
  } else if (terms_.is(item, "raises", 3)) {
    const PredId id = predicate(args[0]);
    program_[id].raises.push_back(
        {terms_.symbols().atom(terms_.name(args[1])), per_argument(id, args[2])});
  } else if (terms_.is(item, "safe", 2)) {
    const PredId id = predicate(args[0]);
    program_[id].safe.push_back(per_argument(id, args[1]));
  } else {
    return false;
  }
  return true;
}

bool Loader::add_system_item(TermId item) {
  const Args args = terms_.args(item);
  SystemFacts& facts = program_.system_facts;
  const auto directive = [&]() -> FormatDirective& {
    expect(terms_.name(args[0]).size() == 1, "the letter of a directive");
    return facts.format_directives[terms_.name(args[0])[0]];
  };
  if (terms_.is(item, "directive", 2)) {
    directive().arguments = number(args[1]);
  } else if (terms_.is(item, "formats", 3)) {
    directive().accepted = args[1];
    directive().safe = args[2];
  } else if (!terms_.is(item, "feature", 1)) {
    return false;
  } else if (terms_.is(args[0], "signed_format_columns", 0)) {
    facts.signed_format_columns = true;
  } else if (terms_.is(args[0], "proper_format_arguments", 0)) {
    facts.proper_format_arguments = true;
  } else {
    expect(terms_.is(args[0], "single_sided_grammar", 0), "a feature");
    facts.single_sided_grammar = true;
  }
  return true;
}

void Loader::add_module(ModuleId id, std::string_view kind) {
  if (id == program_.user() || id == program_.system()) return;
  Module& added = program_[id];
  added.is_library = kind != "user";
  if (!added.announced && !added.is_library && added.parent == program_.system()) {
    added.parent = program_.user();
  }
  added.announced = true;
}

bool Loader::add_clause_item(TermId item, uint32_t variables) {
  if (const uint32_t* known = compiled_.places_.find(raw(item))) {
    add_clause(compiled_.rows_[*known]);
    return true;
  }
  const Args args = terms_.args(item);
  const bool is_goal = terms_.is(item, "goal", 5);
  Clause clause{.variables = variables, .is_model = terms_.is(item, "model", 2)};
  if (!is_goal && !clause.is_model && !terms_.is(item, "clause", 6)) return false;
  const ModuleId file_module = clause.module = module(args[0]);
  if (!clause.is_model) {
    clause.file = number(args[1]);
    clause.names = terms_.args(args[4]);
  }
  if (is_goal) {
    clause.is_directive = true;
    clause.head = terms_.make(":-", {}, terms_.extent(args[2]));
    clause.body = args[2];
  } else if (!parse_clause(clause, args[clause.is_model ? 1 : 2])) {
    return true;
  } else if (!clause.is_model) {
    clause.conditional = !terms_.is(args[5], "certain", 0);
    clause.rewritten = terms_.is(args[5], "rewritten", 0);
  }
  const bool expands = !clause.is_model && needs_expansion(terms_, clause);
  if (!expands) compile_clause(program_, clause);
  compiled_.places_.insert(raw(item), static_cast<uint32_t>(compiled_.rows_.size()));
  add_clause(compiled_.rows_.emplace_back(CompiledClauses::Row{clause, file_module, expands}));
  return true;
}

void Loader::add_clause(const CompiledClauses::Row& row) {
  Clause clause = row.clause;
  clause.in_sources = !clause.is_model && program_.is_source(clause.file);
  if (clause.is_directive) clause.predicate = program_.add_directive(clause.module, clause.file);
  Predicate& predicate = program_[clause.predicate];
  predicate.is_public |= predicate.module != row.file_module;
  program_[row.file_module].in_sources |= clause.in_sources;
  const ClauseId id = program_.add_clause(clause);
  if (row.needs_expansion) unexpanded_.push_back(id);
}

// Tells whether SWI-Prolog would load it as a clause.
bool Loader::parse_clause(Clause& clause, TermId term) {
  if (!split_rule(clause, unqualified(program_, clause.module, term))) return false;
  ModuleId owner = clause.module;
  clause.head = unqualified(program_, owner, clause.head);
  split_dict_function(clause);
  const std::optional<FunctorId> head = callable_functor(terms_, clause.head);
  if (!head || terms_.is(clause.head, ".", 2)) return false;
  clause.predicate = program_.predicate_in(owner, *head);
  return true;
}

void Loader::declare_arguments(Predicate& predicate, std::span<const TermId> modes) {
  expect(modes.size() == terms_.symbols().arity(predicate.functor), "one element per argument");
  predicate.arguments.clear();
  for (const TermId mode : modes) predicate.arguments.push_back(declared_argument(terms_, mode));
  const auto is_data = [](MetaArgument one) { return one.role == MetaArgument::Role::data; };
  if (!predicate.is_meta && std::ranges::all_of(predicate.arguments, is_data)) {
    predicate.arguments.clear();
  }
}

bool Loader::split_rule(Clause& clause, TermId term) {
  const Args sides = terms_.args(term);
  clause.is_grammar_rule =
      terms_.is(term, "-->", 2) ||
      (program_.system_facts.single_sided_grammar && terms_.is(term, "==>", 2));
  clause.single_sided =
      terms_.is(term, "=>", 2) || (clause.is_grammar_rule && terms_.is(term, "==>", 2));
  const bool is_rule = clause.is_grammar_rule || clause.single_sided || terms_.is(term, ":-", 2);
  clause.head = is_rule ? sides[0] : term;
  clause.body = is_rule ? sides[1] : terms_.make("true");

  // After the head of a single-sided grammar rule, a list is pushed back and all else is a guard.
  std::optional<TermId> guard;
  if (clause.single_sided && terms_.is(clause.head, ",", 2) &&
      !(clause.is_grammar_rule && is_proper_list(terms_, terms_.args(clause.head)[1]))) {
    guard = terms_.args(clause.head)[1];
    clause.head = terms_.args(clause.head)[0];
  }
  if (clause.is_grammar_rule) {
    const auto rule = GrammarTranslator(terms_, clause.variables).rule(clause.head, clause.body);
    if (!rule) return false;
    clause.head = rule->head;
    clause.body = rule->body;
  }
  if (clause.single_sided) clause.body = terms_.make(",", {terms_.make("!"), clause.body});
  if (guard) clause.body = terms_.make(",", {*guard, clause.body});
  return true;
}

// `Dict.f(X) := Value :- Body` is `f(X, Dict, V) :- Body, V = Value`.
void Loader::split_dict_function(Clause& clause) {
  if (!terms_.is(clause.head, ":=", 2) || !terms_.is(terms_.args(clause.head)[0], ".", 2)) return;
  const Args sides = terms_.args(clause.head);
  const Args call = terms_.args(sides[0]);
  if (terms_.kind(call[1]) != TermKind::compound) return;
  const TermId value = terms_.make_variable(clause.variables++);
  std::vector<TermId> args(terms_.args(call[1]).begin(), terms_.args(call[1]).end());
  args.insert(args.end(), {call[0], value});
  clause.head = terms_.make_compound(terms_.symbols().functor(terms_.name(call[1]), args.size()),
                                     args, terms_.extent(sides[0]));
  clause.body = terms_.make(",", {clause.body, terms_.make("=", {value, sides[1]})});
}

void Loader::add_property(Predicate& predicate, TermId property) {
  const std::string_view name = terms_.name(property);
  const auto per_argument = [&] {
    expect(terms_.args(property).size() == 1, "a list of arguments");
    std::vector<TermId> list = terms_.elements(terms_.args(property)[0]);
    expect(list.size() == terms_.symbols().arity(predicate.functor), "one element per argument");
    return list;
  };
  if (name == "meta") {
    predicate.is_meta = true;
    declare_arguments(predicate, per_argument());
  } else if (name == "tabled") {
    predicate.table_modes = per_argument();
  } else if (name == "block") {
    predicate.blocks.push_back(per_argument());
  } else if (name == "public") {
    predicate.is_public = true;
  } else if (name == "transparent") {
    predicate.transparent = true;
  } else {
    expect(name == "dynamic" || name == "multifile" || name == "open" || name == "defined" ||
               name == "replaced",
           "a property");
    predicate.declared = true;
    predicate.dynamic |= name == "dynamic";
    predicate.multifile |= name == "multifile";
    predicate.replaced |= name == "replaced";
    predicate.open |= name == "open" || name == "replaced";
  }
}

ModuleId Loader::module(TermId name) {
  expect(terms_.kind(name) == TermKind::constant, "the name of a module");
  return program_.module_named(terms_.constant(name));
}

FunctorId Loader::functor(TermId indicator) {
  expect(terms_.is(indicator, "/", 2), "Name/Arity");
  const Args parts = terms_.args(indicator);
  expect(terms_.kind(parts[0]) == TermKind::constant, "a name");
  return terms_.symbols().functor(terms_.constant(parts[0]), number(parts[1]));
}

PredId Loader::predicate(TermId indicator) {
  expect(terms_.is(indicator, ":", 2), "Module:Name/Arity");
  const Args parts = terms_.args(indicator);
  return program_.predicate_in(module(parts[0]), functor(parts[1]));
}

std::vector<TermId> Loader::per_argument(PredId id, TermId list) {
  std::vector<TermId> elements = terms_.elements(list);
  expect(elements.size() == program_.arity(id), "one element per argument");
  return elements;
}

std::optional<Span> Loader::span(TermId term) {
  if (!terms_.is(term, "span", 3)) return std::nullopt;
  const Args args = terms_.args(term);
  return Span{number(args[0]), {number(args[1]), number(args[2])}};
}

uint32_t Loader::number(TermId term) {
  const Symbols& symbols = terms_.symbols();
  expect(terms_.kind(term) == TermKind::constant &&
             symbols.kind(terms_.constant(term)) == ConstKind::integer,
         "an integer");
  const int64_t value = symbols.value(terms_.constant(term)).small().value_or(-1);
  expect(value >= 0 && value <= INT32_MAX, "a small natural number");
  return static_cast<uint32_t>(value);
}

}  // namespace pltypes
