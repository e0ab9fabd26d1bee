// format/1,2,3: a template is held against its arguments.
#include "forward/format_template.h"
#include "forward/intrinsics.h"

namespace pltypes {
namespace {

// What a directive accepts at most, on any supported version.
std::optional<TypeId> accepted_by(Walk& walk, char directive) {
  Types& types = walk.types;
  if (directive == '*' || directive == 'c') return types.basic(Basic::integer);
  if (directive == 'W') return types.list(TypeId::any);
  if (directive == 'a' || directive == 's') {
    const TypeId spelled =
        types.list(types.join(types.basic(Basic::nat), types.basic(Basic::atom)));
    return types.join(spelled, directive == 'a' ? types.basic(Basic::atomic)
                                                : types.join(types.basic(Basic::string),
                                                             types.basic(Basic::atom)));
  }
  if (directive == 'd' || directive == 'D') {
    return types.subtract(walk.context.definitions.named("evaluable"),
                          types.basic(Basic::floating));
  }
  if (std::string_view("eEfFgGhHIrR").find(directive) != std::string_view::npos) {
    return walk.context.definitions.named("evaluable");
  }
  return std::nullopt;
}

bool check_argument(Walk& walk, char directive, CellId argument, ModuleId module) {
  if (directive == '@') walk.call_later(argument, module, 0);
  const std::optional<TypeId> accepted = accepted_by(walk, directive);
  if (!accepted || (!walk.store.is_unbound(argument) &&
                    walk.types.overlap(walk.store.type_of(argument), *accepted))) {
    return true;
  }
  return walk.raise(
      {"format_error", "format_argument", {argument}, std::nullopt, {'~', directive}});
}

// A term that is no list is the only argument.
std::optional<Cells> arguments_of(Walk& walk, std::optional<CellId> given) {
  if (!given) return Cells{};
  if (auto list = walk.store.exact_list(*given)) return list;
  if (walk.store.is_unbound(*given) ||
      !walk.types.overlap(walk.store.type_of(*given), walk.types.list(TypeId::any))) {
    return Cells{*given};
  }
  return std::nullopt;
}

bool check(Walk& walk, CellId format, std::optional<CellId> given, ModuleId module) {
  const Symbols& symbols = walk.context.symbols;
  const std::optional<ConstId> text = walk.store.constant(format);
  const bool is_text =
      text && (symbols.kind(*text) == ConstKind::atom || is_string(symbols.kind(*text)));
  const bool is_known = is_text && !walk.context.mentions.has_name("format_predicate");
  const FormatTemplate parsed =
      is_known ? parse_format(symbols.text(*text)) : FormatTemplate{"@", ""};
  const std::optional<Cells> args = is_known ? arguments_of(walk, given) : std::nullopt;
  if (!parsed.fault.empty()) {
    return walk.raise({"format_error", "format_directive", {format}, std::nullopt, parsed.fault});
  }
  if (!is_known || parsed.consumers.find_first_of("pW") != std::string::npos) {
    walk.context.effects.run_hooks();
  }
  if (!args) {
    if (given && parsed.consumers.find('@') != std::string::npos) {
      walk.context.effects.expose(walk.store.type_of(*given));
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
