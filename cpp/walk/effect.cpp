#include "walk/effect.h"

#include "walk/context.h"

namespace pltypes {

void repeat(Context& context, const Effect& effect) {
  Effects& effects = context.effects;
  Assignments& assignments = context.assignments;
  const ConstId name = context.symbols.name(effect.functor);
  const TypeId type = effect.types.empty() ? TypeId::none : effect.types.front().type;
  switch (effect.kind) {
    using enum Effect::Kind;
    case assert_clause:
      return effects.assert_clause(context.program.predicate_in(effect.module, effect.functor),
                                   effect.types);
    case assert_unknown: return effects.assert_unknown(effect.module);
    case call_unknown: return effects.call_unknown(effect.module);
    case guess: return assignments.guess(effect.module, type);
    case assert_in_unknown_module: return effects.assert_in_unknown_module(name);
    case expose_name: return effects.expose_name(name);
    case assign: return assignments.add(effect.functor, effect.position);
    case assign_all: return assignments.add(effect.functor, std::nullopt);
    case made: return assignments.add_made(effect.functor);
    case expose: return effects.expose(type);
    case read_clauses: return effects.read_clauses(effect.module);
    case read_clauses_of: return effects.read_clauses_of(effect.module, effect.functor);
    case unground_value: return assignments.add_unground_value();
    case lasting: return assignments.add_lasting();
  }
}

}  // namespace pltypes
