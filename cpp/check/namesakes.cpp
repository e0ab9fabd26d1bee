#include "check/namesakes.h"

#include "budgets.h"

namespace pltypes {
namespace {

std::optional<PredId> visible(Context& context, ModuleId module, FunctorId functor) {
  const std::optional<PredId> id = context.resolver.resolve(module, functor);
  return id && context.program.is_defined(*id) ? id : std::nullopt;
}

}  // namespace

void NameIndex::fill() {
  Program& program = context_.program;
  const Symbols& symbols = context_.symbols;
  FlatMap<bool> seen;
  for (size_t i = 0; i < program.predicate_count(); ++i) {
    const Predicate& predicate = program[PredId(i)];
    const bool is_there = predicate.imported || program.is_defined(PredId(i));
    if (!is_there || !seen.insert(raw(predicate.functor)).second) continue;
    const std::string_view text = symbols.text(symbols.name(predicate.functor));
    names_[pair_key(symbols.arity(predicate.functor), static_cast<uint32_t>(text.size()))]
        .push_back({text, predicate.functor});
  }
}

// Of equally good names the first in the alphabet wins, so that the order of reading plays no part.
void NameIndex::find_spelling(const Predicate& wanted, Namesakes& found) {
  if (!std::exchange(is_filled_, true)) fill();
  const Symbols& symbols = context_.symbols;
  const std::string_view name = symbols.text(symbols.name(wanted.functor));
  const auto size = static_cast<uint32_t>(name.size());
  std::string_view best;
  for (const uint32_t length : {size - 1, size, size + 1}) {
    const std::vector<Name>* others = names_.find(pair_key(symbols.arity(wanted.functor), length));
    if (others == nullptr) continue;
    for (const auto& [text, functor] : *others) {
      const Likeness alike = likeness(name, text);
      if (alike == Likeness::none || alike < found.likeness ||
          (alike == found.likeness && text >= best)) {
        continue;
      }
      if (const std::optional<PredId> id = visible(context_, wanted.module, functor)) {
        found.spelling = id;
        found.likeness = alike;
        best = text;
      }
    }
  }
}

const Namesakes& NameIndex::namesakes_of(PredId undefined) {
  const auto [place, is_new] = known_.try_emplace(undefined);
  Namesakes& found = place->second;
  if (!is_new) return found;
  Program& program = context_.program;
  Symbols& symbols = context_.symbols;
  symbols.heartbeat.beat();
  const Predicate& wanted = program[undefined];
  const ConstId name = symbols.name(wanted.functor);
  const uint32_t own = program.arity(undefined);
  for (uint32_t arity = own > kNearArities ? own - kNearArities : 0; arity <= own + kNearArities;
       ++arity) {
    if (arity == own) continue;
    if (const auto other = visible(context_, wanted.module, symbols.functor(name, arity))) {
      found.arities.push_back(*other);
    }
  }
  find_spelling(wanted, found);
  for (const PredId id : context_.mentions.named(name)) {
    const Predicate& other = program[id];
    if (!found.hidden && other.functor == wanted.functor && !other.exported && !other.multifile &&
        other.module != program.user() && program[other.module].has_header) {
      found.hidden = id;
    }
  }
  return found;
}

}  // namespace pltypes
