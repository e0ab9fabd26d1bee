#include "check/findings.h"

#include "budgets.h"
#include "check/checkers.h"

namespace pltypes {
namespace {

struct Inquiry {
  Inquiry(Context& context, Solver& solver, const Inference& inference, Namer& namer,
          const Coverage& coverage = {})
      : survey(context, solver, inference, coverage),
        causes(context, solver, survey),
        explainer(context, solver, survey, causes, namer),
        evidence{context, solver, survey, causes, explainer} {}

  Survey survey;
  Causes causes;
  Explainer explainer;
  Evidence evidence;
};

struct TooMuchWork {};

// A predicate that has used up its call patterns will use up the more that a closer look grants.
bool is_small_program(const Context& context, const Solver& solver) {
  if (context.goals_walked >= kSmallProgramGoals || !solver.is_polyvariant()) return false;
  FlatMap<bool> is_capped;
  for (size_t i = 0; i < solver.size(); ++i) {
    if (solver[EntryId(i)].is_shared) is_capped.insert(raw(solver[EntryId(i)].call.predicate));
  }
  size_t expected = context.goals_walked;
  for (size_t i = 0; i < solver.size(); ++i) {
    const Entry& entry = solver[EntryId(i)];
    if (is_capped.find(raw(entry.call.predicate)) != nullptr) {
      expected += entry.goals * kUnrolledVariants / kVariants;
    }
  }
  // The estimate is rough, so this spares only the attempts that are sure to be given up.
  return expected < 2 * kSmallProgramGoals;
}

// Widening may hide that a recursion fails on the very terms that the program gives it. Patterns
// that are kept apart for each of those would swamp a report, so they serve for findings alone.
std::vector<TermId> look_closer(Context& context, Namer& namer) {
  const size_t limit = context.goals_walked + kSmallProgramGoals;
  const Scoped<std::function<void()>> poll(context.poll, [&context, limit, outer = context.poll] {
    if (outer) outer();
    if (context.goals_walked > limit) throw TooMuchWork{};
  });
  const Scoped unseen(context.resolver.witness, {});
  const Scoped<DefinedPatterns*> inferred(context.defined, nullptr);
  try {
    Solver solver(context, Solver::Precision::per_value);
    Inference inference(context, solver);
    inference.advance();
    Inquiry inquiry(context, solver, inference, namer);
    check_failures(inquiry.evidence);
    return inquiry.explainer.results();
  } catch (const TooMuchWork&) {
    return {};
  }
}

}  // namespace

std::vector<TermId> find_faults(Context& context, Solver& solver, const Inference& inference,
                                Namer& namer, bool strict, Coverage* coverage) {
  const bool is_small = is_small_program(context, solver);
  Inquiry inquiry(context, solver, inference, namer, coverage != nullptr ? *coverage : Coverage{});
  check_remarks(inquiry.evidence);
  check_failures(inquiry.evidence);
  const bool is_clean = inquiry.explainer.results().empty();
  check_undefined(inquiry.evidence);
  check_self_calls(inquiry.evidence);
  if (strict) check_strictly(inquiry.evidence);
  check_assertions(inquiry.evidence);
  check_documentation(inquiry.evidence);

  if (coverage != nullptr) *coverage = inquiry.survey.coverage();
  std::vector<TermId> results = inquiry.explainer.results();
  if (is_small && is_clean && !inquiry.survey.coverage().is_known_clean) {
    const std::vector<TermId> more = look_closer(context, namer);
    results.insert(results.end(), more.begin(), more.end());
  }
  return results;
}

}  // namespace pltypes
