// PlDoc mode lines are never trusted and never proved, only refuted. They are loose, and several
// lines are alternatives, so the code must certainly contradict every line of the predicate.
#include <algorithm>

#include "check/excess.h"

namespace pltypes {
namespace {

std::vector<const Use*> mode_lines(const Predicate& predicate) {
  std::vector<const Use*> lines;
  for (const Use& use : predicate.declarations) {
    if (use.kind == Use::Kind::pldoc && use.span) lines.push_back(&use);
  }
  if (!predicate.in_sources || !predicate.meta.empty()) lines.clear();
  return lines;
}

std::optional<Excess> contradicting_success(const Evidence& evidence, PredId id, const Use& line) {
  Context& context = evidence.context;
  Solver& solver = evidence.solver;
  std::vector<TypeId> documented;
  documented.reserve(line.success.size());
  for (const TermId type : line.success)
    documented.push_back(context.definitions.instantiate(type));
  if (std::all_of(documented.begin(), documented.end(),
                  [](TypeId type) { return type == TypeId::any; })) {
    return std::nullopt;
  }
  const std::optional<Pattern> general = solver[solver.probe(solver.most_general(id))].success;
  if (!general) return std::nullopt;
  if (const auto found = success_excess(context.types, documented, *general, true)) return found;

  // A result is documented for a call that leaves it to the predicate.
  Call call{id, context.program[id].module, context.tables.pattern_of(line.call)};
  for (size_t i = 0; i < documented.size(); ++i) {
    call.pattern[i].unbound |= call.pattern[i].type == TypeId::any && documented[i] != TypeId::any;
  }
  std::optional<Pattern> success = solver[solver.probe(call)].success;
  if (!success) return std::nullopt;
  for (Slot& slot : *success) slot.unbound = false;
  return success_excess(context.types, documented, *success, true);
}

bool check_successes(const Evidence& evidence, PredId id) {
  std::vector<Excess> found;
  const std::vector<const Use*> lines = mode_lines(evidence.context.program[id]);
  for (const Use* line : lines) {
    const std::optional<Excess> excess = contradicting_success(evidence, id, *line);
    if (!excess) return false;
    found.push_back(*excess);
  }
  if (lines.empty()) return false;
  const Span span = lines.front()->span.value_or(Span{});
  evidence.explainer.report("pldoc_mismatch", span,
                            explain_excess(evidence, "documented", id, span, found.front()));
  return true;
}

// Only a term of another kind counts. Much documentation says + of an argument that may be unbound,
// atom of any text, and float of any number.
bool contradicts(Context& context, const Use& line, Pattern call) {
  Types& types = context.types;
  const TypeId text = types.join(types.basic(Basic::atom), types.basic(Basic::string));
  for (Slot& slot : call) {
    slot.unbound = false;
    if (types.overlap(slot.type, types.basic(Basic::num)))
      slot.type = types.join(slot.type, types.basic(Basic::num));
    if (types.overlap(slot.type, text)) slot.type = types.join(slot.type, text);
  }
  const std::optional<size_t> position = context.tables.contradiction(line, call);
  return position && !context.terms.is(line.call[*position], "var", 0);
}

}  // namespace

void check_documentation(const Evidence& evidence) {
  Context& context = evidence.context;
  std::unordered_set<PredId> reported;
  for (const PredId id : context.program.sources()) {
    if (evidence.survey.coverage().covers(id) && check_successes(evidence, id)) reported.insert(id);
  }

  std::map<TermId, std::vector<const Survey::Declared*>> by_goal;
  for (const Survey::Declared& call : evidence.survey.declared_calls())
    by_goal[call.place.goal].push_back(&call);
  for (const auto& [goal, calls] : by_goal) {
    const PredId id = calls.front()->call.predicate;
    const std::vector<const Use*> lines = mode_lines(context.program[id]);
    const auto site = evidence.survey.sites().find(goal);
    // A call that cannot succeed is for the other checkers, and one within the predicate may well
    // serve to turn one form of an argument into another.
    if (lines.empty() || site == evidence.survey.sites().end() || !site->second.succeeds ||
        !site->second.is_uncaught || context.program[site->second.clause].predicate == id) {
      continue;
    }
    const bool is_refuted =
        std::all_of(calls.begin(), calls.end(), [&](const Survey::Declared* seen) {
          return seen->call.predicate == id &&
                 std::all_of(lines.begin(), lines.end(), [&](const Use* line) {
                   return contradicts(context, *line, seen->call.pattern);
                 });
        });
    if (!is_refuted) continue;
    evidence.survey.coverage().suspected.insert(context.program[site->second.clause].predicate);
    if (!reported.insert(id).second) continue;
    Pattern call = calls.front()->call.pattern;
    for (Slot& slot : call) slot.unbound = false;
    const Span span = evidence.explainer.span_of(calls.front()->place);
    evidence.explainer.report(
        "pldoc_mismatch", span,
        explain_excess(evidence, "call", id, span, call_excess(context, *lines.front(), call)));
  }
}

}  // namespace pltypes
