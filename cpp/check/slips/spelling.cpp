// A constructor that only one clause writes, and that is one slip of the finger away from another:
//
//   eval(bin_op(Op, A, B), V) :- ...       % all else writes binop/3
//
// Real programs are full of near names that are meant, so the signs are weighed. The points are
// tenths of a log of the odds; docs/benchmarks.md says how they were chosen.
#include "base/spelling.h"

#include <bit>
#include <cctype>

#include "check/slips/slips.h"

namespace pltypes {
namespace {

constexpr int kEnoughForSpelling = 36;

bool is_small(char letter) { return std::islower(static_cast<unsigned char>(letter)) != 0; }

// As programmers name related things: item and items, p1 and p2, xPos and yPos, sub_a and sub_b.
bool is_variant(std::string_view meant, std::string_view written, Edit edit) {
  const auto is_letter = [](char one) {
    return one == '_' || std::isalpha(static_cast<unsigned char>(one)) != 0;
  };
  const std::string_view longer = meant.size() > written.size() ? meant : written;
  const size_t at = edit.at;
  const bool ends_word = at + 1 == longer.size() || !is_small(longer[at + 1]);
  if (at == 0 || !is_letter(longer[at])) return true;
  switch (edit.kind) {
    case Edit::Kind::swapped: return !is_letter(longer[at + 1]);
    case Edit::Kind::replaced:
      return !is_letter(meant[at]) || std::tolower(meant[at]) == std::tolower(written[at]) ||
             (ends_word && (written[at - 1] == '_' || !is_small(written[at])));
    default:
      return ends_word && (longer[at] == 's' || longer[at] == '_') && longer[at - 1] != longer[at];
  }
}

// Doubled and swapped letters are hardly ever meant, and a long name is rarely near another.
int points_for_edit(std::string_view meant, std::string_view written, Edit edit) {
  const std::string_view longer = meant.size() > written.size() ? meant : written;
  const size_t length = longer.size();
  const int points = length <= 3 ? -15 : length == 4 ? -4 : length <= 6 ? 2 : length <= 9 ? 9 : 18;
  if (edit.kind == Edit::Kind::swapped) return points + 18;
  if (edit.kind == Edit::Kind::added && written[edit.at] == written[edit.at - 1])
    return points + 15;
  const bool is_ending = edit.at + 1 == length;
  if (edit.kind == Edit::Kind::replaced) return points - (is_ending ? 17 : 11);
  if (edit.kind == Edit::Kind::added)
    return points - (longer[edit.at] == '_' ? 48 : is_ending ? 24 : 12);
  return points - (longer[edit.at] == '_' ? 36 : is_ending ? 6 : 0);
}

struct Misspelling {
  Occurrence at;
  FunctorId written;
  FunctorId meant;
  int points;
  std::optional<Span> place;  // Of what was meant.
};

class RareName {
 public:
  RareName(Slips& slips, Lexicon& lexicon, const Lexicon::Writing& own, Occurrence at)
      : slips_(slips),
        terms_(slips.terms),
        lexicon_(lexicon),
        own_(own),
        at_(at),
        text_(terms_.name(own.term)) {}

  std::optional<Misspelling> check(std::span<const Lexicon::Entry* const> neighbours) {
    const int own_points = points_for_name() - (neighbours.size() > 2 ? 13 : 0);
    std::optional<Misspelling> best;
    for (const Lexicon::Entry* other : neighbours) {
      const std::optional<Misspelling> guess = weigh(*other, own_points);
      if (guess && guess->points >= kEnoughForSpelling && (!best || guess->points > best->points))
        best = guess;
    }
    const auto is_same = [&](Occurrence met) {
      return met.outline != at_.outline && terms_.name(met.term()) == text_;
    };
    return best && !is_reported_later() && std::ranges::none_of(meeting().terms, is_same)
               ? best
               : std::nullopt;
  }

 private:
  static constexpr int kMeets = 12;
  static constexpr int kFarApart = 18;

  const Meeting& meeting() {
    return meeting_ ? *meeting_ : meeting_.emplace(slips_.flow.meeting(at_));
  }

  // It is assigned to a variable, and a goal with that variable has the finding for it.
  bool is_reported_later() {
    const Outline& outline = *at_.outline;
    const std::optional<Occurrence> side = slips_.usage.compared_with(at_);
    return side && outline.is_variable(side->part) &&
           std::ranges::any_of(outline.occurrences(side->part), [&](PartId part) {
             return outline[part].literal > outline[at_.part].literal &&
                    slips_.has_finding(slips_.span(outline.clause, outline.literal_of(part).term));
           });
  }

  // A word or a run of letters that is nowhere else was hardly meant, nor is a name written twice
  // a slip.
  int points_for_name() {
    const Lexicon::Oddity odd = lexicon_.oddity(slips_.symbols.name(own_.functor));
    return (odd.has_new_word ? 16 : 0) +
           13 * static_cast<int>(std::min<size_t>(odd.new_trigrams, 2)) +
           (terms_.args(own_.term).empty() ? 0 : 11) - (at_.outline->clause.is_fact() ? 8 : 0) -
           (own_.times > 1 ? 30 : 0);
  }

  std::optional<Misspelling> weigh(const Lexicon::Entry& other, int points) {
    const std::string_view meant = slips_.symbols.text(other.name);
    const Edit edit = edit_between(meant, text_);
    if (is_variant(meant, text_, edit)) return std::nullopt;
    const Lexicon::Writing* nearest = nearest_writing(other);
    if (nearest == nullptr) return std::nullopt;
    // Other vocabularies, such as that of HTML, have SWI-Prolog's words without the underscores.
    if (!nearest->clause && edit.kind == Edit::Kind::dropped && meant[edit.at] == '_')
      return std::nullopt;

    const bool has_arity =
        slips_.symbols.arity(nearest->functor) == slips_.symbols.arity(own_.functor);
    const bool has_slot = has_arity && nearest->slot == own_.slot;
    points += points_for_edit(meant, text_, edit) + (has_slot ? 12 : 0) - (has_arity ? 0 : 6) +
              (other.clauses > 2 ? 8 : 0);
    if (other.clauses == 1)
      points -=
          7 + 11 * static_cast<int>(std::min<size_t>(lexicon_.oddity(other.name).new_trigrams, 2));

    // One more name that is written once is no surprise in a column of such names.
    const uint32_t single = lexicon_.crowd_in(*own_.slot).single;
    const uint32_t known = other.clauses == 1 && has_slot ? 2 : 1;
    points -=
        10 *
        std::min(3, static_cast<int>(std::bit_width(1 + single - std::min(single, known))) - 1);
    // As in `extension(htm, Type) :- extension(html, Type).`
    const size_t length = std::max(meant.size(), text_.size());
    const auto is_meant = [&](const TermPart& part) { return terms_.name(part.term) == meant; };
    if (length <= 4 && std::ranges::any_of(at_.outline->parts, is_meant)) points -= 30;
    if (points + 2 * kMeets < kEnoughForSpelling) return std::nullopt;

    const FunctorId functor =
        slips_.symbols.functor(other.name, slips_.symbols.arity(own_.functor));
    Misspelling guess{at_, own_.functor, functor, points, std::nullopt};
    if (nearest->clause) guess.place = slips_.span(slips_.program[*nearest->clause], nearest->term);
    const auto met = std::ranges::find_if(meeting().terms, [&](Occurrence one) {
      return terms_.is(one.term(), meant, terms_.args(own_.term).size());
    });
    if (met != meeting().terms.end()) {
      if (other.clauses == 1 &&
          slips_.has_finding(slips_.span(met->outline->clause, met->literal().term)))
        return std::nullopt;
      guess.points += kMeets;
      guess.place = slips_.span(met->outline->clause, met->term());
    } else if (has_arity && !nearest->slot && is_in_database()) {
      guess.points += 2 * kMeets;
    } else if (!has_slot && length <= 5) {
      guess.points -= kFarApart;
    }
    return guess;
  }

  bool is_in_database() {
    return at_.outline->is_argument(at_.part) &&
           is_among(slips_.usage.library_name(at_.literal()),
                    {"assert", "asserta", "assertz", "retract", "retractall"});
  }

  // In the same slot, or else with the same arity, or else as a predicate that it may be a closure
  // of.
  const Lexicon::Writing* nearest_writing(const Lexicon::Entry& other) {
    const uint32_t arity = slips_.symbols.arity(own_.functor);
    const auto rank = [&](const Lexicon::Writing* one) {
      const uint32_t theirs = slips_.symbols.arity(one->functor);
      const int distance = theirs == arity                ? (one->slot == own_.slot ? 0 : 1)
                           : !one->slot && theirs > arity ? 2
                                                          : 3;
      return std::tuple(distance, !one->clause,
                        one->clause ? slips_.program[*one->clause].digest : 0);
    };
    const Lexicon::Writing* best = std::ranges::min(lexicon_.writings(other), {}, rank);
    return std::get<0>(rank(best)) < 3 ? best : nullptr;
  }

  Slips& slips_;
  Terms& terms_;
  Lexicon& lexicon_;
  const Lexicon::Writing& own_;
  Occurrence at_;
  std::string_view text_;
  std::optional<Meeting> meeting_;
};

std::optional<Misspelling> check_name(Slips& slips, Lexicon& lexicon, const Lexicon::Entry& entry) {
  const std::string& text = slips.symbols.text(entry.name);
  const Clause& clause = slips.program[entry.last_clause];
  if (text.size() < 2 || !is_small(text[0]) || !slips.is_wanted(clause) ||
      slips.program[clause.predicate].clauses.size() > kWrittenClauses) {
    return std::nullopt;
  }
  const std::vector<const Lexicon::Writing*> own = lexicon.writings(entry);
  if (own.size() > 1 || !own[0]->slot) return std::nullopt;
  const std::vector<const Lexicon::Entry*> neighbours = lexicon.neighbours(entry.name);
  if (neighbours.empty()) return std::nullopt;
  const Outline& outline = slips.usage.outline(entry.last_clause);
  const auto part = std::find_if(outline.parts.begin(), outline.parts.end(),
                                 [&](const TermPart& one) { return one.term == own[0]->term; });
  if (part == outline.parts.end()) return std::nullopt;
  return RareName(slips, lexicon, *own[0],
                  {&outline, static_cast<PartId>(part - outline.parts.begin())})
      .check(neighbours);
}

// Of two names that are both written once, and that each suggest the other, the odder is blamed. If
// either has a finding already, that stands for both.
void report_all(Slips& slips, GroupId group, std::vector<Misspelling> found) {
  Terms& terms = slips.terms;
  const auto rank = [&](const Misspelling& one) {
    const bool is_blamed =
        slips.has_finding(slips.span(one.at.outline->clause, one.at.literal().term));
    return std::tuple(is_blamed, one.points, slips.is_matched(one.at),
                      slips.symbols.digest(one.written));
  };
  std::ranges::sort(found, std::greater(), rank);
  for (const Misspelling& one : found) {
    if (slips.suggested.contains({group, one.written})) continue;
    slips.suggested.emplace(group, one.meant);
    const bool is_matched = slips.is_matched(one.at);
    const TermId where =
        one.place ? terms.make("at", {slips.place(*one.place)}) : terms.make("elsewhere");
    slips.report(is_matched ? "unmatched_clause" : "missing_case", one.at,
                 terms.make("misspelt", {terms.make(is_matched ? "matched" : "built"),
                                         slips.name(one.written), slips.name(one.meant), where}));
  }
}

}  // namespace

void check_spelling(Slips& slips) {
  for (const GroupId group : slips.usage.groups()) {
    if (slips.usage.clauses_of(group).empty()) continue;
    Lexicon& lexicon = slips.lexicon(group);
    std::vector<Misspelling> found;
    for (const Lexicon::Entry& entry : lexicon.entries()) {
      const auto one = entry.clauses == 1 ? check_name(slips, lexicon, entry) : std::nullopt;
      if (one) found.push_back(*one);
    }
    report_all(slips, group, std::move(found));
  }
}

}  // namespace pltypes
