#include "check/mode_lines.h"

#include <algorithm>

#include "solver/inputs.h"

namespace pltypes {
namespace {

// Only a term of another kind counts. Much documentation says + of an argument that may be unbound,
// atom of any text, and float of any number.
Pattern kinds_in(Types& types, Pattern call) {
  const TypeId text = types.join(types.basic(Basic::atom), types.basic(Basic::string));
  for (Slot& slot : call) {
    slot.unbound = false;
    if (types.overlap(slot.type, types.basic(Basic::num)))
      slot.type = types.join(slot.type, types.basic(Basic::num));
    if (types.overlap(slot.type, text)) slot.type = types.join(slot.type, text);
  }
  return call;
}

}  // namespace

std::vector<const Use*> mode_lines(const Predicate& predicate) {
  std::vector<const Use*> lines;
  if (!predicate.in_sources || predicate.is_meta) return lines;
  for (const Use& use : predicate.declarations) {
    if (use.kind == Use::Kind::pldoc && use.span) lines.push_back(&use);
  }
  return lines;
}

Digest mode_lines_digest(Context& context, PredId id) {
  Digest digest = 0;
  for (const Use* line : mode_lines(context.program[id])) {
    digest = combined(digest, context.symbols.digest(context.program[id].functor),
                      types_digest(context.program, line->call));
  }
  return digest;
}

bool refutes_mode_lines(Context& context, PredId callee, const Pattern& call) {
  const std::vector<const Use*> lines = mode_lines(context.program[callee]);
  if (lines.empty()) return false;
  const Pattern kinds = kinds_in(context.types, call);
  return std::ranges::all_of(lines, [&](const Use* line) {
    const std::optional<size_t> position = context.tables.contradiction(*line, kinds);
    return position && !context.terms.is(line->call[*position], "var", 0);
  });
}

}  // namespace pltypes
