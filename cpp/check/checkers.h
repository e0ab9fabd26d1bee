// The checkers, one to a file. Each adds its results to the explainer.
#pragma once

#include "check/explainer.h"

namespace pltypes {

struct Evidence {
  Context& context;
  Solution& solver;
  Survey& survey;
  Causes& causes;
  Explainer& explainer;
};

// The evidence about one solution, and what holds it.
struct Inquiry {
  Inquiry(Context& context, Solution& solver, const Inference& inference, Namer& namer,
          Survey::Depth depth, Survey::Scope scope = {})
      : survey(context, solver, inference, depth, std::move(scope)),
        causes(context, solver, survey),
        explainer(context, solver, survey, causes, namer),
        evidence{context, solver, survey, causes, explainer} {}

  Survey survey;
  Causes causes;
  Explainer explainer;
  Evidence evidence;
};

// Goals that raise or fail in every context that reaches them.
void check_failures(const Evidence& evidence);
// Calls that raise although the solver lets them succeed.
void check_raising_calls(const Evidence& evidence);
// Goals that are wrong although the analysis goes on past them.
void check_remarks(const Evidence& evidence);
// Calls of predicates that nothing defines. It also looks at goals that no walk has reached, so the
// reader must first have supplied what want_written_callees() asks for.
void check_undefined(const Evidence& evidence);
void want_written_callees(Context& context);
// Predicates of one clause that call themselves in place of a sibling.
void check_self_calls(const Evidence& evidence);
// `pred` and `trust pred` declarations.
void check_assertions(const Evidence& evidence);
// PlDoc mode lines.
void check_documentation(const Evidence& evidence);
// Bugs that leave a goal some way to succeed: the checkers of slips/. They keep away from what the
// others have reported.
void check_slips(const Evidence& evidence, Namer& namer);
// What is not proved safe, what is never used, and where precision was given up.
void check_strictly(const Evidence& evidence);

}  // namespace pltypes
