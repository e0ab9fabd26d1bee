#include "check/findings.h"

#include "check/checkers.h"
#include "check/second_look.h"

namespace pltypes {

std::vector<TermId> find_faults(Context& context, Solver& solver, const Inference& inference,
                                Namer& namer, bool strict, Coverage* coverage) {
  Inquiry inquiry(context, solver, inference, namer, coverage != nullptr ? *coverage : Coverage{});
  check_remarks(inquiry.evidence);
  check_failures(inquiry.evidence);
  look_again(inquiry.evidence, inference, namer);
  check_raising_calls(inquiry.evidence);
  check_undefined(inquiry.evidence);
  check_self_calls(inquiry.evidence);
  if (strict) check_strictly(inquiry.evidence);
  check_assertions(inquiry.evidence);
  check_documentation(inquiry.evidence);
  if (coverage != nullptr) *coverage = inquiry.survey.coverage();
  return inquiry.explainer.results();
}

}  // namespace pltypes
