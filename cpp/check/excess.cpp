#include "check/excess.h"

namespace pltypes {

Excess call_excess(Context& context, const Use& use, const Pattern& call) {
  const Pattern declared = context.tables.pattern_of(use.call);
  const std::optional<size_t> contradicted = context.tables.contradiction(use, call);
  size_t i = contradicted.value_or(0);
  while (!contradicted && i + 1 < call.size() && includes(context.types, {declared[i]}, {call[i]}))
    ++i;
  return {i, call[i], declared[i]};
}

std::optional<Excess> success_excess(Types& types, const std::vector<TypeId>& declared,
                                     const Pattern& success, bool only_certain) {
  for (size_t i = 0; i < success.size(); ++i) {
    const Slot& slot = success[i];
    const bool stays_unbound = slot.unbound && !types.may_be_variable(declared[i]);
    if (only_certain ? stays_unbound || !types.overlap(declared[i], slot.type)
                     : !types.includes(declared[i], slot.type)) {
      return Excess{i, slot, {declared[i]}};
    }
  }
  return std::nullopt;
}

TermId explain_excess(const Evidence& evidence, std::string_view what, PredId id, Span place,
                      const Excess& excess) {
  Context& context = evidence.context;
  Terms& terms = context.terms;
  Explainer& explainer = evidence.explainer;
  const std::optional<TermId> example =
      excess.actual.unbound || excess.declared.unbound
          ? std::nullopt
          : context.types.counterexample(excess.declared.type, excess.actual.type, terms);
  return terms.make("excess",
                    {terms.make(what), context.program.indicator(id), explainer.term_of(place),
                     terms.make_integer(static_cast<int64_t>(excess.argument + 1)),
                     explainer.term_of(excess.actual), explainer.term_of(excess.declared),
                     example ? terms.make("example", {*example}) : terms.make("none")});
}

}  // namespace pltypes
