// An error that lacks its context, in a project whose other errors have one:
//
//   throw(error(not_authorised(User)))
#include "check/slips/slips.h"

namespace pltypes {

void check_error_terms(Slips& slips) {
  Terms& terms = slips.terms;
  for (const GroupId group : slips.usage.groups()) {
    std::vector<Occurrence> bare;
    std::vector<TermId> caught;
    size_t whole = 0;
    slips.for_each_goal(group, [&](LiteralSite call) {
      const std::string_view name = slips.usage.library_name(*call);
      if (name != "throw" && name != "catch") return;
      const Occurrence ball = call.argument(name == "throw" ? 0 : 1);
      whole += name == "throw" && terms.is(ball.term(), "error", 2) ? 1 : 0;
      if (!terms.is(ball.term(), "error", 1)) return;
      if (name == "catch" && !call.outline->clause.is_directive)
        caught.push_back(ball.argument(0).term());
      if (name == "throw" && sorts_of(terms, ball.argument(0).term()) == kCompound)
        bare.push_back(ball);
    });
    if (whole < kHabit * bare.size()) continue;
    for (const Occurrence ball : bare) {
      const auto catches = [&](TermId pattern) {
        return terms.kind(pattern) == TermKind::variable ||
               has_same_top(terms, pattern, ball.argument(0).term());
      };
      if (std::ranges::any_of(caught, catches)) continue;
      slips.report("malformed_error", ball,
                   terms.make("error_without_context", {slips.text(ball), slips.number(whole)}));
    }
  }
}

}  // namespace pltypes
