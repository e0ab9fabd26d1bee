// One variable in two roles that no term can play at once:
//
//   member(Names, Names)          [X|X]          N is N+1
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class ReusedVariables {
 public:
  explicit ReusedVariables(Slips& slips) : slips_(slips), terms_(slips.terms) {}

  void check(const Outline& outline) {
    for (PartId part = 0; part < outline.part_count(); ++part) {
      const Occurrence cell{&outline, part};
      if (outline.is_cell(part) &&
          outline.is_same_variable(cell.argument(0).part, cell.argument(1).part)) {
        report(cell.argument(1), "element_and_list");
      }
    }
    for (LiteralId at = 1; at < outline.literal_count(); ++at) check_goal({&outline, at});
  }

 private:
  void check_goal(LiteralSite call) {
    const Outline& outline = *call.outline;
    const std::string_view name = slips_.usage.library_name(*call);
    if (call->arity < 2 || name.empty()) return;
    const auto are_same = [&](size_t i, size_t j) {
      return outline.is_same_variable(call.argument(i).part, call.argument(j).part);
    };
    const auto grows = [&](size_t list, size_t more) {
      return are_same(list, 2) && outline.is_cell(call.argument(more).part);
    };
    if (is_among(name, {"member", "memberchk", "select", "selectchk", "last", "ord_memberchk"}) &&
        are_same(0, 1)) {
      report(call.argument(name == "last" ? 1 : 0), "element_and_list");
    } else if (is_among(name, {"nth0", "nth1"}) && call->arity >= 3 && are_same(1, 2)) {
      report(call.argument(2), "element_and_list");
    } else if (call->arity == 3 && ((name == "append" && (grows(0, 1) || grows(1, 0))) ||
                                    (is_among(name, {"select", "selectchk"}) && are_same(1, 2)))) {
      report(call.argument(2), "reassigned");
    } else if (name == "is" && outline.is_variable(call.argument(0).part)) {
      check_assignment(call.argument(0), call.argument(1));
    }
  }

  void check_assignment(Occurrence result, Occurrence value) {
    const Outline& outline = *result.outline;
    if ((terms_.is(value.term(), "+", 2) || terms_.is(value.term(), "-", 2)) &&
        outline.is_same_variable(result.part, value.argument(0).part) &&
        digit_of(terms_, value.argument(1).term()) != 0U &&
        !outline.around(outline[result.part].literal, Scope::Kind::condition)) {
      return report(result, "reassigned");
    }
    const PartId first = outline.first(result.part);
    const bool is_ball = slips_.usage.library_name(outline.literal_of(first)) == "catch" &&
                         outline.is_argument(first) && outline.position(first) == 1 &&
                         outline.is_seen_by(outline[first].literal, outline[result.part].literal);
    if (is_ball) report(result, "exception_as_number");
  }

  void report(Occurrence variable, std::string_view what) {
    slips_.report("suspect_arguments", variable, terms_.make(what, {slips_.text(variable)}));
  }

  Slips& slips_;
  Terms& terms_;
};

}  // namespace

void check_reused_variables(Slips& slips) {
  ReusedVariables variables(slips);
  for (const Outline* outline : slips.outlines()) variables.check(*outline);
  for (const Outline* outline : slips.rewritten_outlines()) variables.check(*outline);
}

}  // namespace pltypes
