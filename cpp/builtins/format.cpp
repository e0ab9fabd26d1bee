// format/1,2,3: a template is held against its arguments.
#include "budgets.h"
#include "builtins/format_template.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

std::optional<TypeId> accepted_by(Context& context, char letter) {
  const auto& directives = context.program.system_facts.format_directives;
  const auto found = directives.find(letter);
  const std::optional<TermId> accepted =
      found == directives.end() ? std::nullopt : found->second.accepted;
  if (!accepted) return std::nullopt;
  const TypeId type = context.definitions.instantiate(*accepted);
  return type == TypeId::any ? std::nullopt : std::optional(type);
}

bool check_argument(Walk& walk, char directive, CellId argument, ModuleId module) {
  if (directive == '@') walk.call_later(argument, module, 0);
  const std::optional<TypeId> accepted = accepted_by(walk.context, directive);
  if (!accepted || (!walk.store.is_unbound(argument) &&
                    walk.types.overlap(walk.store.type_of(argument), *accepted))) {
    return true;
  }
  return walk.raise(
      {"format_error", "format_argument", {argument}, std::nullopt, {'~', directive}});
}

// The arguments may be qualified with the module of their goals. A term that is no list is the only
// argument.
std::optional<Cells> arguments_of(Walk& walk, CellId given, ModuleId& module) {
  Store& store = walk.store;
  Types& types = walk.types;
  for (size_t depth = 0; !store.is_unbound(given); ++depth) {
    if (auto list = store.exact_list(given)) return list;
    const TypeId type = store.type_of(given);
    if (types.overlap(type, types.list(TypeId::any))) return std::nullopt;
    const auto parts = types.arguments(type, walk.context.colon);
    if (!parts || !types.overlap((*parts)[0], types.basic(Basic::atom))) break;
    if (depth > kTermDepth || store.unfold(given) != walk.context.colon) return std::nullopt;
    const std::optional<ConstId> name = store.constant(store.argument(given, 0));
    if (!name) return std::nullopt;
    module = walk.context.program.module_named(*name);
    given = store.argument(given, 1);
  }
  return Cells{given};
}

bool check(Walk& walk, CellId format, std::optional<CellId> given, ModuleId module) {
  const Symbols& symbols = walk.context.symbols;
  const std::optional<ConstId> text = walk.store.constant(format);
  const bool is_text =
      text && (symbols.kind(*text) == ConstKind::atom || is_string(symbols.kind(*text)));
  const bool is_known = is_text && !walk.context.mentions.has_flag("format_predicate");
  const FormatTemplate parsed =
      is_known ? parse_format(symbols.text(*text), walk.context.program.system_facts)
               : FormatTemplate{"@", ""};
  std::optional<Cells> args;
  if (is_known) args = given ? arguments_of(walk, *given, module) : Cells{};
  if (!parsed.fault.empty()) {
    return walk.raise({"format_error", "format_directive", {format}, std::nullopt, parsed.fault});
  }
  if (!is_known || parsed.consumers.find_first_of("pW") != std::string::npos) {
    walk.effects.calls_unknown = true;
  }
  if (!args) {
    if (given && parsed.consumers.find('@') != std::string::npos) {
      walk.effects.let_escape(walk.store.type_of(*given));
    }
    return true;
  }
  if (args->size() != parsed.consumers.size()) {
    return walk.raise(
        {"format_error",
         "format_count",
         {format},
         std::nullopt,
         std::to_string(parsed.consumers.size()) + " " + std::to_string(args->size())});
  }
  for (size_t i = 0; i < args->size(); ++i) {
    if (!check_argument(walk, parsed.consumers[i], (*args)[i], module)) return false;
  }
  return true;
}

bool format(Walk& walk, const Goal& goal) {
  const Cells& args = goal.args;
  if (args.size() == 1) return check(walk, args[0], std::nullopt, goal.module);
  if (!check(walk, args[args.size() - 2], args.back(), goal.module)) return false;
  if (args.size() == 3) walk.store.touch(args[0]);
  return true;
}

}  // namespace

void add_format(Intrinsics& all) {
  for (const uint32_t arity : {1, 2, 3}) {
    all.push_back({"format", arity, Intrinsic::Kind::plain, format});
  }
}

}  // namespace pltypes
