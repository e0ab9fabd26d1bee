// A clause that was copied from a sibling, and changed in its head but not in its body:
//
//   step(north, P0, P) :- move(north, P0, P).
//   step(east, P0, P) :- move(east, P0, P).
//   step(south, P0, P) :- move(east, P0, P).
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// An atom of a head, and an atom of its body, each known by the slot that it stands in.
struct AtomPair {
  Digest slots;
  Occurrence in_head;
  Occurrence in_body;
};

Digest slot_digest(const Terms& terms, Occurrence at) {
  const Outline& outline = *at.outline;
  const TermId around =
      outline.is_argument(at.part) ? at.literal().term : outline[outline[at.part].parent].term;
  const Symbols& symbols = terms.symbols();
  return combined(symbols.digest(terms.functor(at.literal().term)),
                  symbols.digest(terms.functor(around)), outline.position(at.part));
}

void add_pairs(const Terms& terms, const Outline& outline, std::vector<AtomPair>& pairs) {
  SmallVector<PartId, 8> heads;
  for (PartId part = 0; part < outline.part_count(); ++part) {
    const Occurrence at{&outline, part};
    if (sorts_of(terms, at.term()) != kAtom || at.literal().role == Literal::Role::other) continue;
    if (!outline.is_argument(part) && outline.is_cell(outline[part].parent)) continue;
    if (outline.is_in_head(part)) {
      if (heads.size() < kComparedArguments) heads.push_back(part);
      continue;
    }
    // A clause may well hand its case over to another.
    if (at.literal().predicate == outline.clause.predicate) continue;
    for (const PartId head : heads) {
      pairs.push_back(
          {combined(slot_digest(terms, at.with(head)), slot_digest(terms, at)), at.with(head), at});
    }
  }
}

// Among the pairs of the same two slots, all but one have the same atom in both.
void check_pairs(Slips& slips, std::span<const AtomPair> pairs) {
  Terms& terms = slips.terms;
  const auto agrees = [&](const AtomPair& pair) {
    return has_same_top(terms, pair.in_head.term(), pair.in_body.term());
  };
  if (pairs.size() <= kCopies || std::ranges::count_if(pairs, agrees) + 1 != std::ssize(pairs))
    return;
  const AtomPair& odd = *std::ranges::find_if_not(pairs, agrees);
  const auto has = [&](Occurrence atom) {
    return std::ranges::find_if(pairs, [&](const AtomPair& pair) {
      return agrees(pair) && has_same_top(terms, pair.in_head.term(), atom.term());
    });
  };
  const auto original = has(odd.in_body);
  const Outline& own = *odd.in_body.outline;
  const auto is_used = [&](const TermPart& part) {
    return part.literal != 0 && has_same_top(terms, part.term, odd.in_head.term());
  };
  // A second case may be named after the first, and share its body.
  const bool is_named_after =
      terms.name(odd.in_head.term()).starts_with(terms.name(odd.in_body.term()));
  if (original == pairs.end() || is_named_after || has(odd.in_head) != pairs.end() ||
      std::ranges::any_of(own.parts, is_used) ||
      own.literals.size() != original->in_body.outline->literals.size()) {
    return;
  }
  slips.report("suspect_arguments", odd.in_body,
               terms.make("copied", {slips.text(odd.in_body), slips.text(odd.in_head),
                                     slips.place(original->in_body)}));
}

}  // namespace

void check_copied_clauses(Slips& slips) {
  std::vector<AtomPair> pairs;
  for (const PredId id : slips.program.sources()) {
    const std::vector<ClauseId>& clauses = slips.program[id].clauses;
    if (clauses.size() <= kCopies || clauses.size() > kComparedClauses ||
        slips.program[id].multifile)
      continue;
    pairs.clear();
    for (const ClauseId clause : clauses) {
      const Clause& own = slips.program[clause];
      if (!own.is_fact() && slips.is_checked(own))
        add_pairs(slips.terms, slips.usage.outline(clause), pairs);
    }
    std::ranges::stable_sort(pairs, {}, &AtomPair::slots);
    for (auto first = pairs.begin(); first != pairs.end();) {
      const auto end = std::find_if(
          first, pairs.end(), [&](const AtomPair& pair) { return pair.slots != first->slots; });
      check_pairs(slips, {first, end});
      first = end;
    }
  }
}

}  // namespace pltypes
