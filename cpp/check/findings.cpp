#include "check/findings.h"

#include "check/checkers.h"
#include "check/second_look.h"

namespace pltypes {

namespace {

bool has_assertions(Program& program) {
  for (size_t i = 0; i < program.predicate_count(); ++i) {
    const Predicate& predicate = program[PredId(i)];
    if (predicate.declares(Use::Kind::check) || predicate.declares(Use::Kind::trust)) return true;
  }
  return false;
}

}  // namespace

std::vector<TermId> find_faults(Context& context, Solution& solver, Inferences& inferences,
                                Namer& namer, bool strict) {
  Inquiry local(context, solver, inferences.local(), namer, Survey::Depth::failures);
  check_remarks(local.evidence);
  check_failures(local.evidence);
  look_again(local.evidence, namer);
  check_raising_calls(local.evidence);
  check_undefined(local.evidence);
  check_self_calls(local.evidence);
  check_documentation(local.evidence);
  check_slips(local.evidence, namer);
  std::vector<TermId> results = local.explainer.results();
  if (!strict && !has_assertions(context.program)) return results;

  // What these two report is a lack of proof, so they take the sharpest types.
  Inquiry whole(context, solver, inferences.refined(), namer, Survey::Depth::everything);
  if (strict) check_strictly(whole.evidence);
  check_assertions(whole.evidence);
  std::ranges::copy(whole.explainer.results(), std::back_inserter(results));
  return results;
}

}  // namespace pltypes
