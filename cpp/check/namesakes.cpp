#include "check/namesakes.h"

#include "budgets.h"

namespace pltypes {
namespace {

std::optional<PredId> visible(Context& context, ModuleId module, FunctorId functor) {
  const std::optional<PredId> id = context.resolver.resolve(module, functor);
  return id && context.program.is_defined(*id) ? id : std::nullopt;
}

// Of equally good names the first in the alphabet wins, so that the order of reading plays no part.
void find_spelling(Context& context, const Predicate& wanted, Namesakes& found) {
  Program& program = context.program;
  const Symbols& symbols = context.symbols;
  const std::string& name = symbols.text(symbols.name(wanted.functor));
  std::string_view best;
  const size_t count = program.predicate_count();
  for (size_t i = 0; i < count; ++i) {
    const Predicate& other = program[PredId(i)];
    if (symbols.arity(other.functor) != symbols.arity(wanted.functor)) continue;
    const std::string& text = symbols.text(symbols.name(other.functor));
    const Likeness alike = likeness(name, text);
    if (alike == Likeness::none || alike < found.likeness ||
        (alike == found.likeness && text >= best) ||
        !(other.imported || program.is_defined(PredId(i)))) {
      continue;
    }
    if (const std::optional<PredId> id = visible(context, wanted.module, other.functor)) {
      found.spelling = id;
      found.likeness = alike;
      best = text;
    }
  }
}

}  // namespace

Namesakes namesakes_of(Context& context, PredId undefined) {
  Program& program = context.program;
  Symbols& symbols = context.symbols;
  symbols.heartbeat.beat();
  const Predicate& wanted = program[undefined];
  const ConstId name = symbols.name(wanted.functor);
  const uint32_t own = program.arity(undefined);
  Namesakes found;
  for (uint32_t arity = own > kNearArities ? own - kNearArities : 0; arity <= own + kNearArities;
       ++arity) {
    if (arity == own) continue;
    if (const auto other = visible(context, wanted.module, symbols.functor(name, arity))) {
      found.arities.push_back(*other);
    }
  }
  find_spelling(context, wanted, found);
  for (const PredId id : context.mentions.named(name)) {
    const Predicate& other = program[id];
    if (!found.hidden && other.functor == wanted.functor && !other.exported && !other.multifile &&
        other.module != program.user() && program[other.module].has_header) {
      found.hidden = id;
    }
  }
  return found;
}

}  // namespace pltypes
