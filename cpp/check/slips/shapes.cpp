// Two terms that meet, that differ only in their arity or in their quotes, and that both match
// nothing else:
//
//   parse(neg(E, Line)) --> ...            eval(neg(E), V) :- ...
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class Shapes {
 public:
  explicit Shapes(Slips& slips) : slips_(slips), terms_(slips.terms) {}

  void check(const Outline& outline) {
    Lexicon& lexicon = slips_.lexicon_of(outline.clause);
    for (PartId part = 0; part < outline.part_count(); ++part) {
      const TermId term = outline[part].term;
      const Sorts sort = sorts_of(terms_, term);
      if (sort == kString) {
        const std::string& text = slips_.symbols.text(terms_.constant(term));
        if (text.size() > 1 && text.size() <= kSpeltLength && lexicon.is_atom(text))
          compare({&outline, part});
      } else if (sort == kCompound && outline[part].arguments != kNowhere &&
                 lexicon.is_odd_arity(terms_.functor(term))) {
        compare({&outline, part});
      }
    }
  }

 private:
  std::string_view text_of(TermId term) {
    return terms_.kind(term) == TermKind::constant ? slips_.symbols.text(terms_.constant(term))
                                                   : terms_.name(term);
  }

  // What it meets, unless something there may take it.
  std::optional<Meeting> vain_meeting(Occurrence at) {
    Meeting meeting = slips_.flow.meeting(at);
    const bool is_taken =
        meeting.is_cut_short ||
        std::ranges::any_of(meeting.terms,
                            [&](Occurrence met) {
                              return met != at && has_same_top(terms_, met.term(), at.term());
                            }) ||
        std::ranges::any_of(meeting.outlets, [&](const Meeting::Outlet& outlet) {
          const std::string_view name = slips_.usage.library_name(outlet.argument.literal());
          return outlet.path.empty() &&
                 !is_among(name, {"member", "memberchk", "findall", "select"});
        });
    return is_taken ? std::nullopt : std::optional(std::move(meeting));
  }

  void compare(Occurrence at) {
    const std::optional<Meeting> meeting = vain_meeting(at);
    if (!meeting) return;
    const bool is_string = sorts_of(terms_, at.term()) == kString;
    for (Occurrence met : meeting->terms) {
      if (text_of(met.term()) != text_of(at.term()) ||
          sorts_of(terms_, met.term()) != (is_string ? kAtom : kCompound) ||
          met.outline == at.outline || !met.outline->clause.in_sources || !vain_meeting(met)) {
        continue;
      }
      if (std::ranges::count(reported_, met) > 0) return;
      // Of two arities the pattern is blamed.
      if (!is_string && !slips_.is_matched(at) && slips_.is_matched(met) &&
          slips_.is_checked(met.outline->clause))
        std::swap(at, met);
      reported_.insert(reported_.end(), {at, met});
      if (const auto meant = callable_functor(terms_, met.term()))
        slips_.suggested.emplace(*slips_.usage.group_of(at.outline->clause), *meant);
      const auto shown = [&](Occurrence one) {
        return is_string ? slips_.text(one) : slips_.name(terms_.functor(one.term()));
      };
      slips_.report(slips_.is_matched(at) ? "unmatched_clause" : "missing_case", at,
                    terms_.make(is_string ? "string_for_atom" : "other_arity",
                                {shown(at), shown(met), slips_.place(met)}));
      return;
    }
  }

  Slips& slips_;
  Terms& terms_;
  std::vector<Occurrence> reported_;
};

}  // namespace

void check_shapes(Slips& slips) {
  Shapes shapes(slips);
  for (const Outline* outline : slips.outlines()) shapes.check(*outline);
}

}  // namespace pltypes
