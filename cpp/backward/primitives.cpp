// Lowers the built-ins whose safe calls depend on how their arguments are written.
#include <algorithm>

#include "backward/arithmetic.h"
#include "backward/lowering.h"
#include "builtins/format_template.h"

namespace pltypes {
namespace {

constexpr auto kTypeTests = std::to_array<std::pair<std::string_view, Basic>>({
    {"atom", Basic::atom},
    {"string", Basic::string},
    {"integer", Basic::integer},
    {"float", Basic::floating},
    {"rational", Basic::rational},
    {"number", Basic::num},
    {"atomic", Basic::atomic},
    {"compound", Basic::compound},
    {"callable", Basic::callable},
    {"nonvar", Basic::nonvar},
    {"ground", Basic::ground},
    {"is_dict", Basic::dict},
});

std::optional<Relation> relation_named(std::string_view name) {
  if (name.starts_with('#')) name.remove_prefix(1);
  if (name == "<") return Relation::less;
  if (name == "=<") return Relation::at_most;
  if (name == "=:=" || name == "=") return Relation::equal;
  if (name == "=\\=" || name == "\\=") return Relation::unequal;
  if (name == ">=") return Relation::at_least;
  if (name == ">") return Relation::greater;
  return std::nullopt;
}

// What a directive of format/2 is known to take.
TypeId taken_by(Context& context, char letter) {
  const auto& directives = context.program.system_facts.format_directives;
  const auto found = directives.find(letter);
  const std::optional<TermId> safe = found == directives.end() ? std::nullopt : found->second.safe;
  return safe ? context.definitions.instantiate(*safe) : TypeId::none;
}

}  // namespace

Lowering::Handler Lowering::primitive_handler(std::string_view key) {
  static const auto handlers = [] {
    std::unordered_map<std::string, Handler> table;
    const auto add = [&](const std::string& module, Handler handler,
                         std::initializer_list<std::string_view> names) {
      for (const std::string_view name : names) table[module + ":" + std::string(name)] = handler;
    };
    add("system", &Lowering::equate, {"=", "unify_with_occurs_check"});
    add("system", &Lowering::identical, {"==", "\\=="});
    add("system", &Lowering::type_test, {"var", "is_list"});
    for (const auto& test : kTypeTests) add("system", &Lowering::type_test, {test.first});
    add("system", &Lowering::arithmetic, {"is", "<", "=<", "=:=", "=\\=", ">=", ">"});
    add("clpfd", &Lowering::finite_domain, {"#<", "#=<", "#=", "#\\=", "#>=", "#>"});
    add("system", &Lowering::format, {"format"});
    add("system", &Lowering::database, {"assert", "asserta", "assertz", "retract", "retractall"});
    add("system", &Lowering::refuse,
        {"setarg", "nb_setarg", "nb_linkarg", "b_set_dict", "nb_set_dict", "nb_link_dict",
         "put_attr", "put_attrs", "$pltypes_unknown"});
    return table;
  }();
  const auto found = handlers.find(std::string(key));
  return found == handlers.end() ? nullptr : found->second;
}

bool Lowering::binds_nothing(std::string_view name) {
  static constexpr auto kNames = std::to_array<std::string_view>(
      {"\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "=@=", "\\=@=", "?=", "write", "writeln",
       "writeq", "print", "write_canonical", "nb_setval", "attvar", "subsumes_term"});
  return std::ranges::count(kNames, name) > 0;
}

// Some built-ins unify their result with any list, and the others with a list of variables.
void Lowering::mark_open_list(const Goal& goal, step::Call& call) const {
  const auto is_among = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, goal.name) > 0;
  };
  const bool takes_any = is_among({"=..", "length", "compound_name_arguments"});
  if (!takes_any && !is_among({"atom_codes", "atom_chars", "name", "number_codes"})) return;
  const auto position = static_cast<uint32_t>(goal.name == "length" ? 0 : goal.args.size() - 1);
  if (position >= goal.args.size() || !terms_.is(goal.args[position], "[|]", 2)) return;
  Variables variables;
  TermId tail = goal.args[position];
  for (; terms_.is(tail, "[|]", 2); tail = terms_.args(tail)[1]) {
    if (takes_any) continue;
    if (terms_.kind(terms_.args(tail)[0]) != TermKind::variable) return;
    variables.push_back(terms_.variable(terms_.args(tail)[0]));
  }
  if (terms_.kind(tail) == TermKind::variable) {
    variables.push_back(terms_.variable(tail));
  } else if (terms_.kind(tail) != TermKind::constant || terms_.constant(tail) != ConstId::nil) {
    return;
  }
  call.open_list = position;
  call.open_variables = std::move(variables);
}

bool Lowering::equate(const Goal& goal) {
  if (goal.args.size() != 2) return false;
  if (goal.name != "=") add(step::Cut{});  // It may fail where =/2 would not.
  unify(goal.args[0], goal.args[1]);
  return true;
}

void Lowering::test(TermId term, TypeId type) {
  add(step::Test{terms_.variable(term), type}, {&term, 1});
}

bool Lowering::identical(const Goal& goal) {
  if (goal.args.size() != 2) return false;
  const bool is_swapped = terms_.kind(goal.args[0]) == TermKind::constant;
  const TermId variable = goal.args[is_swapped ? 1 : 0];
  const TermId constant = goal.args[is_swapped ? 0 : 1];
  if (terms_.kind(variable) != TermKind::variable || terms_.kind(constant) != TermKind::constant)
    return false;
  const TypeId type = types_.constant(terms_.constant(constant));
  if (goal.name == "==") {
    test(variable, type);
  } else {
    negate(nested([&] { test(variable, type); }));
  }
  return true;
}

bool Lowering::type_test(const Goal& goal) {
  if (goal.args.size() != 1) return false;
  if (terms_.kind(goal.args[0]) != TermKind::variable) {
    if (goal.name == "var") add(step::Fail{});
    return goal.name == "var" || goal.name == "nonvar";
  }
  TypeId type = goal.name == "var" ? kFresh : types_.list(TypeId::any);
  for (const auto& [name, basic] : kTypeTests) {
    if (name == goal.name) type = types_.basic(basic);
  }
  test(goal.args[0], type);
  return true;
}

bool Lowering::arithmetic(const Goal& goal) {
  if (goal.args.size() != 2) return false;
  if (const std::optional<Relation> relation = relation_named(goal.name)) {
    add(step::Compare{*relation, goal.args[0], goal.args[1]}, goal.args).is_caught = is_caught_;
  } else {
    add(step::Evaluate{goal.args[0], goal.args[1]}, goal.args).is_caught = is_caught_;
  }
  return true;
}

// Binding a constrained variable to anything but an integer raises, so no constraint may be left
// behind: these are safe only where they act as is/2 and the comparisons do.
bool Lowering::finite_domain(const Goal& goal) {
  const std::optional<Relation> relation = relation_named(goal.name);
  const auto is_formula = [&](TermId side) { return is_integer_formula(terms_, side); };
  if (goal.args.size() != 2 || !relation || !std::ranges::all_of(goal.args, is_formula))
    return false;
  const TypeId integer = types_.basic(Basic::integer);
  const auto need_integers = [&](std::span<const TermId> sides) {
    for (const uint32_t variable : variables_of(terms_, sides))
      need(terms_.make_variable(variable), {integer});
  };
  for (const size_t side : {0, 1}) {
    if (*relation != Relation::equal || terms_.kind(goal.args[side]) != TermKind::variable)
      continue;
    need_integers({&goal.args[1 - side], 1});
    need(goal.args[side], {integer, kFresh});
    add(step::Evaluate{goal.args[side], goal.args[1 - side]}, goal.args);
    return true;
  }
  need_integers(goal.args);
  add(step::Compare{*relation, goal.args[0], goal.args[1]}, goal.args);
  return true;
}

// A term that is no list is the only argument.
bool Lowering::format_arguments(std::string_view directives, TermId given) {
  if (terms_.is(given, ":", 2)) return false;
  const bool must_be_proper = context_.program.system_facts.proper_format_arguments;
  TermId end = given;
  while (terms_.is(end, "[|]", 2)) end = terms_.args(end)[1];
  if (terms_.kind(end) == TermKind::variable) {
    TypeId each = TypeId::any;
    for (const char directive : directives) each = types_.meet(each, taken_by(context_, directive));
    if (each == TypeId::any && !must_be_proper) return true;
    const bool is_one = directives.size() == 1 && directives != "s" && given == end;
    need(given, {types_.list(each),
                 is_one ? types_.meet(each, types_.basic(Basic::atomic)) : TypeId::none});
    return each != TypeId::none;
  }
  const bool is_list =
      terms_.kind(end) == TermKind::constant && terms_.constant(end) == ConstId::nil;
  if (must_be_proper && !is_list && given != end) return false;
  const std::vector<TermId> args = is_list ? terms_.elements(given) : std::vector{given};
  if (args.size() != directives.size()) return false;
  for (size_t i = 0; i < args.size(); ++i) {
    const TypeId type = taken_by(context_, directives[i]);
    if (type == TypeId::none) return false;
    if (type != TypeId::any) need(args[i], {type});
  }
  return true;
}

bool Lowering::format(const Goal& goal) {
  const std::vector<TermId>& args = goal.args;
  if (args.empty() || args.size() > 3) return false;
  const TermId text = args[args.size() == 3 ? 1 : 0];
  const Symbols& symbols = context_.symbols;
  const bool is_written = terms_.kind(text) == TermKind::constant &&
                          (symbols.kind(terms_.constant(text)) == ConstKind::atom ||
                           is_string(symbols.kind(terms_.constant(text))));
  const FormatTemplate parsed =
      is_written ? parse_format(symbols.text(terms_.constant(text)), context_.program.system_facts)
                 : FormatTemplate{"", "~"};
  if (!parsed.fault.empty() || procedures_.redefines_format() ||
      !format_arguments(parsed.consumers, args.size() == 1 ? terms_.make_list({}) : args.back()))
    block("format");
  if (args.size() < 3) return true;

  const auto is_sink = [&](std::string_view name) { return terms_.is(args[0], name, 1); };
  const auto is_open_sink = [&](std::string_view name) { return terms_.is(args[0], name, 2); };
  if (is_sink("atom") || is_sink("string") || is_sink("codes") || is_sink("chars")) {
    const std::string name(terms_.name(args[0]));
    const FunctorId functor = context_.symbols.functor("written_as_" + name, 1);
    const PredId result = context_.program.predicate_in(procedures_.helpers(), functor);
    call({result, goal.module, "", {terms_.args(args[0])[0]}});
  } else if (is_open_sink("codes") || is_open_sink("chars")) {
    touch(args[0]);
  } else {
    need(args[0], {context_.definitions.named("stream/0")});
  }
  return true;
}

bool Lowering::database(const Goal& goal) {
  if (goal.args.size() != 1) return false;
  const TermId clause = without_modules(terms_, goal.args[0]);
  if (!callable_functor(terms_, clause) || terms_.is(clause, ":", 2) || is_rule(terms_, clause)) {
    block("unknown_clause");
  } else if (goal.name == "retract") {
    touch(clause);
  }
  return true;
}

bool Lowering::refuse(const Goal& goal) {
  if (goal.name.starts_with("put_attr")) {
    block("attributes");
  } else {
    block(goal.name == "$pltypes_unknown" ? "unknown_goal" : "assigns");
  }
  return true;
}

}  // namespace pltypes
