// A test that is false whatever its clause is called with, since it compares terms of two sorts:
//
//   split_string(Line, " ", "", [Word|_]), ( Word == quit -> ...
#include "check/slips/slips.h"

namespace pltypes {
namespace {

bool is_false_in_itself(Slips& slips, Place place) {
  const Trace trace = slips.evidence.solver.trace_alone(place.clause);
  return std::ranges::none_of(trace.visits, [&](const Visit& visit) {
    return visit.goal == place.goal && visit.succeeded;
  });
}

}  // namespace

void check_comparisons(Slips& slips) {
  Terms& terms = slips.terms;
  Types& types = slips.context.types;
  for (const auto& [place, site] : slips.evidence.survey.sites()) {
    const Clause& clause = slips.program[place.clause];
    const std::string_view name = terms.name(place.goal);
    const bool is_search = is_among(name, {"member", "memberchk"});
    if (site.succeeds || site.failures.empty() || terms.args(place.goal).size() != 2 ||
        clause.is_directive || !slips.is_checked(clause) ||
        !(is_search || name == "==" || name == "=")) {
      continue;
    }
    std::array<TypeId, 2> sides{};
    for (const Failure& failure : site.failures) {
      if (failure.visit.arguments.size() != 2 ||
          !slips.program.is_specified(failure.visit.predicate))
        continue;
      for (const size_t i : {0, 1})
        sides[i] = types.join(sides[i], failure.visit.arguments[i].slot.type);
    }
    if (is_search) sides[1] = types.elements(sides[1]);
    const Sorts left = sorts_of(types, sides[0]);
    const Sorts right = sorts_of(types, sides[1]);
    const auto args = terms.args(place.goal);
    const size_t variable = terms.kind(args[0]) == TermKind::variable ? 0 : 1;
    const bool is_plain = terms.kind(args[variable]) == TermKind::variable &&
                          terms.is_ground(args[1 - variable]) &&
                          !terms.extent(args[variable]).empty();
    // A term that is only one of a few may well be tested for another.
    const bool is_computed = constructors_of(types, sides[variable]).empty() ||
                             sorts_of(types, sides[variable]) == kList;
    // One number is a setting, which its user may change to anything.
    const bool is_setting = sorts_of(types, sides[variable]) == kNumber &&
                            types.single_constant(sides[variable]).has_value();
    if (!is_plain || is_setting || left == 0 || right == 0 || (left & right) != 0 || !is_computed ||
        !is_false_in_itself(slips, place)) {
      continue;
    }
    const bool is_text = (left | right) == (kAtom | kString);
    slips.report("unmatched_clause", slips.span(clause, place.goal),
                 terms.make("always_false",
                            {slips.text(clause, place.goal), slips.text(clause, args[variable]),
                             slips.type(site.failures[0].visit.arguments[variable].slot.type),
                             terms.make(is_text ? "text" : "other")}));
  }
}

}  // namespace pltypes
