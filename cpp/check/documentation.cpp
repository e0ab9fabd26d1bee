// Successes and calls that contradict PlDoc mode lines.
#include <algorithm>

#include "check/excess.h"
#include "check/mode_lines.h"

namespace pltypes {
namespace {

std::optional<Excess> contradicting_success(const Evidence& evidence, PredId id, const Use& line) {
  Context& context = evidence.context;
  Solution& solver = evidence.solver;
  std::vector<TypeId> documented;
  documented.reserve(line.success.size());
  for (const TermId type : line.success)
    documented.push_back(context.definitions.instantiate(type));
  if (std::all_of(documented.begin(), documented.end(),
                  [](TypeId type) { return type == TypeId::any; })) {
    return std::nullopt;
  }
  const std::optional<Pattern> general =
      solver[solver.probe(most_general(context.program, id))].success;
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

}  // namespace

void check_documentation(const Evidence& evidence) {
  Context& context = evidence.context;
  std::unordered_set<PredId> reported;
  for (const PredId id : context.program.sources()) {
    if (check_successes(evidence, id)) reported.insert(id);
  }

  for (const auto& [place, site] : evidence.survey.sites()) {
    // A call that cannot succeed is for the other checkers.
    if (!site.refuting_call || !site.succeeds || !site.is_uncaught) continue;
    const PredId id = site.refuting_call->predicate;
    evidence.survey.suspected.insert(context.program[site.clause].predicate);
    if (!reported.insert(id).second) continue;
    Pattern call = site.refuting_call->pattern;
    for (Slot& slot : call) slot.unbound = false;
    const Span span = evidence.explainer.span_of(place);
    const Use& line = *mode_lines(context.program[id]).front();
    evidence.explainer.report(
        "pldoc_mismatch", span,
        explain_excess(evidence, "call", id, span, call_excess(context, line, call)));
  }
}

}  // namespace pltypes
