// A comma where the bar of a list was meant:
//
//   total([X, Xs], S) :- total(Xs, S0), S is S0+X.
//
// One sign says that the last element is the rest of the list, and the other that no list of just
// that length is written where this one goes.
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class ListTail {
 public:
  ListTail(Slips& slips, Occurrence list)
      : slips_(slips),
        profiles_(slips.profiles),
        terms_(slips.terms),
        outline_(*list.outline),
        list_(list),
        elements_(outline_.elements(list.part)),
        last_(list.with(elements_.back())) {}

  void check() {
    if (elements_.size() < 2 || !outline_.is_variable(last_.part) ||
        !is_proper_list(terms_, list_.term()))
      return;
    // In `[A|[B]]` the bar is there.
    if (terms_.extent(outline_[outline_[last_.part].parent].term).from !=
        terms_.extent(list_.term()).from)
      return;
    const std::string_view sign = sign_of_tail();
    if (sign.empty()) return;
    slips_.report(
        slips_.is_matched(list_) ? "unmatched_clause" : "missing_case", list_,
        terms_.make("comma_for_bar", {slips_.text(list_), slips_.text(last_), terms_.make(sign)}));
  }

 private:
  // The lists that are written in some places.
  struct Lists {
    size_t empty = 0;
    size_t single = 0;
    size_t open = 0;
    size_t as_long = 0;
    size_t other = 0;
  };

  std::string_view sign_of_tail() {
    const auto before = std::span(elements_).first(elements_.size() - 1);
    const auto any_before = [&](auto holds) {
      return std::ranges::any_of(before, [&](PartId part) { return holds(list_.with(part)); });
    };
    const VariableName* name = profiles_.name_of(last_);
    const VariableName* previous = profiles_.name_of(list_.with(before.back()));
    const bool is_plural = name != nullptr && previous != nullptr &&
                           (name->singular == previous->stem ||
                            (is_named_as(*previous, "H") && is_named_as(*name, "T")));
    const bool is_named = is_plural || (name != nullptr && name->is_tail);
    if (recurs(last_)) {
      const Lists beside = siblings();
      const bool is_tree = any_before([&](Occurrence at) { return recurs(at); }) ||
                           beside.as_long > 0 ||
                           ((beside.other > 0 || before.size() > 1) &&
                            sorts_of(terms_, outline_[before[0]].term) == kAtom);
      const bool is_accumulator = list_.literal().predicate == outline_.clause.predicate &&
                                  !outline_.is_in_head(list_.part) && elements_.size() == 2;
      if (is_named ||
          (!is_tree && (is_accumulator || beside.empty + beside.single + beside.open > 0 ||
                        is_list_like(met()))))
        return "recursion";
      return {};
    }
    if (name != nullptr && is_named_like_whole(*name) &&
        !any_before([&](Occurrence at) { return is_named_alike(at, *name); }))
      return "version";
    const bool is_list = profiles_.sorts(last_) == kList;
    if ((!is_list && !is_named && (name == nullptr || name->sorts != kList)) ||
        any_before([&](Occurrence at) { return is_list_by_name(at) || has_same_source(at); })) {
      return {};
    }
    if (slips_.usage.library_name(list_.literal()) == "=..") return has_open_twin() ? "twin" : "";
    if (follows_template()) return {};
    const Lists beside = siblings();
    const Lists there = met();
    const bool is_pattern = outline_.is_in_head(list_.part);
    if (is_plural && is_pattern && elements_.size() == 2 && beside.as_long == 0) return "name";
    if (beside.as_long + there.as_long > 0 || is_consumed_whole_) return {};
    if (is_read_as_options_ && name != nullptr && name->sorts == kList &&
        !any_before([&](Occurrence at) { return outline_.is_variable(at.part); })) {
      return "options";
    }
    if (is_named && elements_.size() == 2 && (is_list || is_plural || beside.empty > 0))
      return "name";
    const bool is_selector = sorts_of(terms_, outline_[before[0]].term) == kAtom;
    const bool are_alike =
        name == nullptr || previous == nullptr || name->last_word == previous->last_word;
    const bool is_open_elsewhere =
        is_pattern && beside.open > 0 && beside.other == 0 && !is_selector;
    if (is_open_elsewhere && name != nullptr && name->sorts == kList && previous == nullptr)
      return "name";
    return is_list && is_pattern && beside.empty > 0 && beside.other == 0 && !is_selector &&
                   !are_alike
               ? "list"
               : "";
  }

  static bool is_list_like(const Lists& lists) { return lists.as_long == 0 && lists.empty > 0; }

  bool is_named_as(const VariableName& name, std::string_view text) {
    return name.stem == profiles_.names[slips_.symbols.atom(text)].stem;
  }

  bool is_named_alike(Occurrence at, const VariableName& name) {
    const VariableName* own = profiles_.name_of(at);
    return own != nullptr && (own->last_word == name.last_word || own->sorts == kList);
  }

  // As in `Options = [quoted(true), Options0]`, or where the callee has that name for the whole
  // list.
  bool is_named_like_whole(const VariableName& name) {
    const auto is_alike = [&](const VariableName& whole) {
      return name.letters > 2 &&
             (name.sorts == kList ? whole.last_word == name.last_word
                                  : whole.stem == name.stem && profiles_.sorts(last_) == kList);
    };
    if (const std::optional<Occurrence> side = slips_.usage.compared_with(list_)) {
      return profiles_.name_of(*side) != nullptr && is_alike(*profiles_.name_of(*side));
    }
    const std::optional<PredId> callee = list_.literal().predicate;
    if (!callee || !outline_.is_argument(list_.part) || outline_.is_in_head(list_.part) ||
        slips_.program.is_specified(*callee))
      return false;
    const std::vector<ClauseId>& clauses = slips_.program[*callee].clauses;
    for (size_t i = 0;
         i < std::min(clauses.size(), kProfiledClauses) && !slips_.program[*callee].multifile;
         ++i) {
      const Clause& clause = slips_.program[clauses[i]];
      const TermId parameter = terms_.args(clause.head)[outline_.position(list_.part)];
      const auto whole = terms_.kind(parameter) == TermKind::variable
                             ? variable_name(terms_, clause, parameter)
                             : std::nullopt;
      if (whole && is_alike(profiles_.names[*whole])) return true;
    }
    return false;
  }

  bool is_list_by_name(Occurrence at) {
    const VariableName* name = profiles_.name_of(at);
    return name != nullptr ? name->sorts == kList || name->is_tail
                           : sorts_of(terms_, at.term()) == kList;
  }

  // An element and the last are results of one argument of one predicate, and so of one kind.
  bool has_same_source(Occurrence element) {
    if (!outline_.is_variable(element.part)) return false;
    const PartId own = outline_.first(element.part);
    const PartId last = outline_.first(last_.part);
    return outline_.is_argument(own) && outline_.is_argument(last) && !outline_.is_in_head(own) &&
           !outline_.is_in_head(last) && outline_.position(own) == outline_.position(last) &&
           outline_.literal_of(own).predicate == outline_.literal_of(last).predicate;
  }

  // The predicate, the argument and the constructors in which a part stands.
  Digest route(Occurrence at) {
    Digest digest = 0;
    for (; !outline_.is_argument(at.part); at.part = outline_[at.part].parent) {
      const PartId parent = outline_[at.part].parent;
      if (outline_.is_cell(parent) && outline_.position(at.part) == 1) continue;
      digest =
          combined(digest, raw(terms_.functor(outline_[parent].term)), outline_.position(at.part));
    }
    return combined(digest, at.literal().predicate == outline_.clause.predicate,
                    outline_.position(at.part));
  }

  // The head has the list and a recursive call has the element in its place, or the other way
  // round.
  bool recurs(Occurrence element) {
    if (!outline_.is_variable(element.part)) return false;
    SmallVector<PartId, 8> wholes{list_.part};
    if (const auto side = slips_.usage.compared_with(list_);
        side && outline_.is_variable(side->part)) {
      wholes = outline_.occurrences(side->part);
    }
    for (const PartId whole : wholes) {
      if (outline_.literal_of(whole).predicate != outline_.clause.predicate) continue;
      for (const PartId part : outline_.occurrences(element.part)) {
        if (outline_.is_in_head(part) != outline_.is_in_head(whole) &&
            route(list_.with(part)) == route(list_.with(whole)))
          return true;
      }
    }
    return false;
  }

  // As in `Old =.. [Name|Xs], New =.. [Name, Ys]`.
  bool has_open_twin() {
    if (elements_.size() != 2 || !outline_.is_variable(elements_[0]) ||
        outline_.is_fresh(last_.part))
      return false;
    return std::ranges::any_of(outline_.occurrences(elements_[0]), [&](PartId part) {
      const PartId cell = outline_[part].parent;
      return cell != kNowhere && outline_.is_cell(cell) && outline_.is_argument(cell) &&
             outline_.is_variable(part + 1) && outline_.position(part) == 0 &&
             slips_.usage.library_name(outline_.literal_of(part)) == "=.." &&
             !outline_.are_exclusive(outline_[part].literal, outline_[list_.part].literal);
    });
  }

  void count(TermId term, Lists& lists) {
    if (sorts_of(terms_, term) != kList) return;
    const size_t length = terms_.elements(term).size();
    if (!is_proper_list(terms_, term)) {
      ++lists.open;
    } else {
      ++(length == 0                  ? lists.empty
         : length == 1                ? lists.single
         : length == elements_.size() ? lists.as_long
                                      : lists.other);
    }
  }

  // In the same argument of the other heads of its predicate.
  Lists siblings() {
    Lists lists;
    const std::optional<PredId> id = list_.literal().predicate;
    if (!id || !outline_.is_argument(list_.part) || slips_.program.is_specified(*id) ||
        slips_.program[*id].multifile)
      return lists;
    const std::vector<ClauseId>& clauses = slips_.program[*id].clauses;
    for (size_t i = 0; i < std::min(clauses.size(), kComparedClauses); ++i) {
      const TermId term =
          terms_.args(slips_.program[clauses[i]].head)[outline_.position(list_.part)];
      if (term != list_.term()) count(term, lists);
    }
    return lists;
  }

  bool follows_template() {
    if (outline_.position(list_.part) == 0) return false;
    const TermId before = outline_[list_.part - 1].term;
    return (sorts_of(terms_, before) & ~(kAtom | kString)) == 0 &&
           slips_.symbols.text(terms_.constant(before)).find_first_of("~%") != std::string::npos;
  }

  Lists met() {
    Lists lists;
    const Meeting meeting = slips_.flow.meeting(list_);
    for (const Occurrence other : meeting.terms) {
      if (other != list_) count(other.term(), lists);
    }
    for (const Meeting::Outlet& outlet : meeting.outlets) {
      if (!outlet.path.empty()) continue;
      const Literal& literal = outlet.argument.literal();
      const std::string_view name = slips_.usage.library_name(literal);
      is_read_as_options_ |= is_among(name, {"option", "select_option", "merge_options"}) ||
                             slips_.program.option_lists.contains(*literal.predicate);
      is_consumed_whole_ |=
          name.empty() || (name == "append" && literal.arity == 2) ||
          is_among(name, {"format", "debug", "ansi_format", "flatten", "=..", "maplist"});
    }
    is_consumed_whole_ &= !is_read_as_options_;
    const PartId parent = outline_[list_.part].parent;
    is_consumed_whole_ |= list_.literal().role == Literal::Role::other ||
                          (parent != kNowhere && terms_.is(outline_[parent].term, "-", 2));
    return lists;
  }

  Slips& slips_;
  Profiles& profiles_;
  Terms& terms_;
  const Outline& outline_;
  Occurrence list_;
  SmallVector<PartId, 8> elements_;
  Occurrence last_;
  // Once met() has looked.
  bool is_read_as_options_ = false;
  bool is_consumed_whole_ = false;  // As the arguments of format/2 are, which may be lists.
};

// The list is the argument of a term that names a list cell, as in `app(cons, [H, T])`.
bool is_encoded_cell(Slips& slips, Occurrence list) {
  const Outline& outline = *list.outline;
  const PartId parent = outline[list.part].parent;
  if (parent != kNowhere && outline.is_cell(parent)) return false;
  const TermId around = parent == kNowhere ? list.literal().term : outline[parent].term;
  return std::ranges::any_of(slips.terms.args(around), [&](TermId argument) {
    return (sorts_of(slips.terms, argument) & ~(kAtom | kString)) == 0 &&
           is_among(slips.symbols.text(slips.terms.constant(argument)),
                    {".", "[|]", "cons", "|", ":", "::"});
  });
}

void check_lists(Slips& slips, const Outline& outline) {
  for (PartId part = 0; part < outline.part_count(); ++part) {
    const PartId parent = outline[part].parent;
    const bool is_rest =
        parent != kNowhere && outline.is_cell(parent) && outline.position(part) == 1;
    if (outline.is_cell(part) && !is_rest && !is_encoded_cell(slips, {&outline, part}))
      ListTail(slips, {&outline, part}).check();
  }
}

}  // namespace

void check_list_tails(Slips& slips) {
  for (const Outline* outline : slips.outlines()) check_lists(slips, *outline);
  for (const Outline* outline : slips.rewritten_outlines()) check_lists(slips, *outline);
}

}  // namespace pltypes
