// A call whose arguments fit only when two of them change places:
//
//   label(Codes, Name) :- atom_codes(Codes, Name).
//
// Each argument is held against both positions by several signs, which are weighed. The points are
// tenths of a log of the odds; docs/benchmarks.md says how they were chosen.
#include <array>
#include <cctype>

#include "check/slips/slips.h"
#include "usage/habits.h"

namespace pltypes {
namespace {

constexpr int kEnoughForSwap = 58;
constexpr int kBothFitBetter = 4;
constexpr int kNamesCross = 8;
constexpr int kOnlyHabit = 12;
constexpr int kResultIsLast = 15;
constexpr int kMeant = 1000;
constexpr int kOnlySwapSucceeds = 36;
// Traits that so many other calls have are more than chance.
constexpr int kCommon = 3;

struct Weight {
  int better;   // The argument fits the other position better than its own.
  int misfit;   // And it contradicts its own.
  int against;  // It fits its own better.
  std::string_view wording;
};
// The sort of a variable, of a written term, and as a name suggests it; the sorts of other calls.
constexpr Weight kVariableSort{0, 26, 8, "sort"};
constexpr Weight kWrittenSort{2, 36, kMeant, "sort"};
constexpr Weight kNamedSort{13, 13, 13, "sort"};
constexpr Weight kUsualSort{5, 9, 13, "habit"};
// Whether it is bound: by a mode line, for a new variable or another term; by the clauses; by
// calls.
constexpr Weight kModeOfNew{9, 31, 16, "direction"};
constexpr Weight kMode{13, 13, 8, "direction"};
constexpr Weight kInnerMode{0, 12, 1, "direction"};
constexpr Weight kUsualMode{7, 7, 15, "direction"};
constexpr Weight kCommonMode{6, 6, 7, "direction"};
// Its name, long or short, against those of the parameters and those in other calls.
constexpr Weight kParameter{24, 24, 24, "parameter"};
constexpr Weight kShortParameter{4, 4, 11, "parameter"};
constexpr Weight kParameterWord{11, 11, 13, "parameter"};
constexpr Weight kUsualName{15, 15, 21, "habit"};
constexpr Weight kUsualShortName{11, 11, 13, "habit"};
constexpr Weight kCommonName{5, 5, 12, "habit"};
// Its constructor in the heads and in other calls; and, in a recursion, where the head has it.
constexpr Weight kPattern{6, 6, 5, "habit"};
constexpr Weight kUsualConstructor{22, 22, 7, "habit"};
constexpr Weight kCommonConstructor{11, 11, 12, "habit"};
constexpr Weight kOrigin{13, 13, 14, "origin"};

// The positions that an argument fits and contradicts, by one sign.
struct Sign {
  const Weight* weight;
  ArgumentSet fits;
  ArgumentSet misfits;
  bool is_fallback;  // It counts only if the sign before it does not tell the two positions apart.

  [[nodiscard]] int at(uint32_t position) const {
    return static_cast<int>(fits >> position & 1U) - static_cast<int>(misfits >> position & 1U);
  }
};
using Signs = SmallVector<Sign, 20>;

struct Tally {
  int points = 0;
  bool has_misfit = false;
  bool is_by_sort = false;  // Or by a name: by more than what is bound.
  bool is_disputed = false;
  bool is_habit = true;  // Only other calls speak for it.
  const Weight* strongest = nullptr;
};

Tally tally(const Signs& signs, uint32_t own, uint32_t other) {
  Tally found;
  int most = 0;
  bool is_decided = false;
  for (const Sign& sign : signs) {
    if (sign.is_fallback && is_decided) continue;
    const int here = sign.at(own);
    const int there = sign.at(other);
    is_decided = here != there;
    if (here > there) found.points -= sign.weight->against;
    found.is_disputed |= here > there;
    if (here >= there) continue;
    const bool is_usual_mode = sign.weight == &kUsualMode || sign.weight == &kCommonMode;
    const int points = here < 0 ? sign.weight->misfit : sign.weight->better;
    found.points += points;
    found.is_by_sort |= points > 0 && (sign.weight->wording == "sort" ||
                                       sign.weight == &kParameter || sign.weight == &kPattern);
    found.is_habit &= points == 0 || sign.weight->wording == "habit" || is_usual_mode;
    found.has_misfit |= here < 0 && !is_usual_mode && sign.weight != &kNamedSort;
    if (found.strongest == nullptr || points > most)
      std::tie(most, found.strongest) = std::pair(points, sign.weight);
  }
  return found;
}

class Swaps {
 public:
  explicit Swaps(Slips& slips)
      : slips_(slips),
        profiles_(slips.profiles),
        terms_(slips.terms),
        habits_(slips.context, slips.profiles) {}

  void check(PredId callee, std::span<const LiteralSite> calls) {
    callee_ = callee;
    habits_.learn(callee, calls);
    positions_.clear();
    for (uint32_t i = 0; i < habits_.arity(); ++i) {
      positions_.push_back({profiles_.sorts(callee, i), profiles_.stated_direction(callee, i),
                            profiles_.inner_direction(callee, i)});
    }
    for (size_t i = 0; i < calls.size(); ++i) {
      const LiteralSite call = calls[i];
      if (call->role != Literal::Role::call || !slips_.is_checked(call.outline->clause)) continue;
      slips_.symbols.heartbeat.beat();
      habits_.count(i, -1);
      judge(call, calls);
      habits_.count(i, 1);
    }
  }

 private:
  using Trait = Habits::Trait;
  struct Position {
    Sorts sorts;
    Direction stated;
    Direction inner;
  };

  // `verdict` tells of a position whether the argument fits it, if it can tell.
  template <typename Verdict>
  Sign by_position(const Weight& weight, bool is_fallback, Verdict verdict) {
    Sign sign{&weight, 0, 0, is_fallback};
    for (uint32_t i = 0; i < positions_.size(); ++i) {
      if (const std::optional<bool> fits = verdict(positions_[i]))
        (*fits ? sign.fits : sign.misfits) |= 1U << i;
    }
    return sign;
  }

  void add_sorts(Occurrence argument, const VariableName* name, Signs& signs) {
    const auto by_sorts = [&](const Weight& weight, bool is_fallback, Sorts own) {
      signs.push_back(by_position(weight, is_fallback, [&](const Position& position) {
        return own == kAllSorts || position.sorts == kAllSorts
                   ? std::nullopt
                   : std::optional((own & position.sorts) != 0);
      }));
    };
    const Sorts sorts = profiles_.sorts(argument);
    by_sorts(argument.outline->is_variable(argument.part) ? kVariableSort : kWrittenSort, false,
             sorts);
    if (name != nullptr) by_sorts(kNamedSort, true, name->sorts);
    if (sorts == kAllSorts) return;
    ArgumentSet usual = 0;
    for (Sorts one = 1; one < kAllSorts; one <<= 1U) {
      if ((sorts & one) != 0) usual |= habits_.having(Trait::sort, one);
    }
    signs.push_back({&kUsualSort, usual, habits_.having(Trait::sort, 0) & ~usual, false});
  }

  void add_directions(Occurrence argument, Signs& signs) {
    const Direction own = profiles_.direction(argument);
    if (own == Direction::unknown) return;
    const auto agrees = [&](Direction wanted) {
      return wanted == Direction::unknown ? std::nullopt : std::optional(wanted == own);
    };
    const bool is_new =
        profiles_.written_direction(argument) == Direction::out && !is_singleton(argument);
    signs.push_back(by_position(is_new ? kModeOfNew : kMode, false,
                                [&](const Position& position) { return agrees(position.stated); }));
    signs.push_back(by_position(kInnerMode, true,
                                [&](const Position& position) { return agrees(position.inner); }));
    const Digest opposite = raw(own == Direction::in ? Direction::out : Direction::in);
    const ArgumentSet usual = habits_.having(Trait::direction, raw(own));
    signs.push_back(
        {&kUsualMode, usual, habits_.having(Trait::direction, opposite) & ~usual, false});
    signs.push_back(
        {&kCommonMode, 0, habits_.having(Trait::direction, opposite, kCommon) & ~usual, false});
  }

  Signs signs_of(Occurrence argument) {
    Signs signs;
    const VariableName* name = profiles_.name_of(argument);
    add_sorts(argument, name, signs);
    add_directions(argument, signs);
    const auto add = [&](const Weight& weight, ArgumentSet fits, bool is_fallback = false) {
      signs.push_back({&weight, fits, 0, is_fallback});
    };
    if (name != nullptr) {
      const bool is_short = name->letters < 3;
      add(is_short ? kShortParameter : kParameter, habits_.having(Trait::parameter, name->exact));
      add(is_short ? kShortParameter : kParameter,
          habits_.having(Trait::parameter_stem, name->stem), true);
      add(kParameterWord, habits_.having(Trait::parameter_word, name->last_word), true);
      add(is_short ? kUsualShortName : kUsualName, habits_.having(Trait::stem, name->stem));
      add(kCommonName, habits_.having(Trait::stem, name->stem, kCommon));
    } else if (const std::optional<Digest> made = habits_.constructor_of(argument.term())) {
      add(kPattern, habits_.having(Trait::pattern, *made));
      add(kUsualConstructor, habits_.having(Trait::constructor, *made));
      add(kCommonConstructor, habits_.having(Trait::constructor, *made, kCommon));
    }
    if (argument.outline->clause.predicate == callee_) add(kOrigin, origins(argument));
    return signs;
  }

  // The arguments of the head that hold the variable, or the tail of the list.
  ArgumentSet origins(Occurrence argument) {
    const Outline& outline = *argument.outline;
    while (outline.is_cell(argument.part)) argument = argument.argument(1);
    ArgumentSet found = 0;
    if (!outline.is_variable(argument.part)) return found;
    for (PartId at = outline.first(argument.part); outline.is_in_head(at); at = outline[at].next) {
      if (const uint32_t position = outline.position(outline.root(at)); position < habits_.arity())
        found |= 1U << position;
    }
    return found;
  }

  static bool is_singleton(Occurrence at) {
    const Outline& outline = *at.outline;
    return outline.is_variable(at.part) && outline.first(at.part) == at.part &&
           outline[at.part].next == kNowhere;
  }

  void judge(LiteralSite call, std::span<const LiteralSite> calls) {
    signs_.clear();
    for (uint32_t i = 0; i < habits_.arity() && !terms_.extent(call.argument(i).term()).empty();
         ++i) {
      signs_.push_back(signs_of(call.argument(i)));
    }
    const std::map<Place, Site>& sites = slips_.evidence.survey.sites();
    const auto failing = sites.find({call.outline->id, call->term});
    int best = kEnoughForSwap - 1;
    std::optional<TermId> slip;
    for (uint32_t i = 0; i < signs_.size(); ++i) {
      for (uint32_t j = i + 1; j < signs_.size(); ++j) {
        const Tally first = tally(signs_[i], i, j);
        const Tally second = tally(signs_[j], j, i);
        int points =
            first.points + second.points +
            (first.strongest != nullptr && second.strongest != nullptr ? kBothFitBetter : 0);
        if (first.strongest == &kParameter && second.strongest == &kParameter &&
            !first.is_disputed && !second.is_disputed && !slips_.program.is_specified(callee_))
          points += kNamesCross;
        // All the calls of a built-in have little in common.
        if (slips_.program.is_specified(callee_)
                ? (first.is_habit || second.is_habit) && !first.has_misfit && !second.has_misfit
                : first.is_habit && second.is_habit)
          points -= kOnlyHabit;
        if (failing != sites.end() && points + kOnlySwapSucceeds > best &&
            succeeds_if_swapped(failing->second, i, j))
          points += kOnlySwapSucceeds;
        if (points <= best) continue;
        points -= doubt(call, i, j, first.has_misfit || second.has_misfit,
                        first.is_by_sort || second.is_by_sort, calls);
        if (points <= best) continue;
        best = points;
        std::vector<TermId> reasons;
        if (first.strongest != nullptr)
          reasons.push_back(reason(*first.strongest, call.argument(i), j));
        if (second.strongest != nullptr)
          reasons.push_back(reason(*second.strongest, call.argument(j), i));
        slip = terms_.make("swapped", {slips_.text(call.argument(i)), slips_.text(call.argument(j)),
                                       slips_.name(callee_), terms_.make_list(reasons)});
      }
    }
    if (slip) slips_.report("suspect_arguments", call, *slip);
  }

  // Of a call that fails in every context, where that has been put down to its being a test.
  bool succeeds_if_swapped(const Site& site, uint32_t i, uint32_t j) {
    if (site.succeeds || site.failures.empty() || site.failures[0].visit.arguments.size() <= j)
      return false;
    Call call{callee_, slips_.program[site.clause].module, {}};
    for (const Operand& argument : site.failures[0].visit.arguments)
      call.pattern.push_back(argument.slot);
    std::swap(call.pattern[i], call.pattern[j]);
    if (!slips_.program.is_specified(callee_))
      return slips_.evidence.solver[slips_.evidence.solver.probe(call)].success.has_value();
    const Tables::Answer& answer = slips_.context.tables.answer(callee_, call.pattern);
    for (size_t k = 0; k < answer.success.size(); ++k) {
      if (!slips_.context.types.overlap(answer.success[k], call.pattern[k].type)) return false;
    }
    return !answer.objection;
  }

  TermId reason(const Weight& weight, Occurrence argument, uint32_t position) {
    std::string_view wording = weight.wording;
    if (wording == "direction")
      wording = profiles_.direction(argument) == Direction::in ? "bound" : "unbound";
    return terms_.make(wording, {slips_.text(argument), slips_.number(position + 1)});
  }

  // Two arguments of one kind may be exchanged on purpose, as in a symmetric relation.
  int doubt(LiteralSite call, uint32_t i, uint32_t j, bool has_misfit, bool is_by_sort,
            std::span<const LiteralSite> calls) {
    const Occurrence a = call.argument(i);
    const Occurrence b = call.argument(j);
    const Outline& outline = *call.outline;
    int points = is_singleton(a) || is_singleton(b) ? 5 : 0;
    if (profiles_.sorts(a) != kAllSorts && profiles_.sorts(a) == profiles_.sorts(b)) points += 5;
    if (takes_both_orders(i, j)) return kMeant;
    // A result comes last by convention, and a test tries a relation in every direction.
    if (signs_.size() == j + 1 && outline.is_variable(b.part) && outline.is_fresh(b.part))
      points += kResultIsLast;
    if (outline.clause.is_directive && !is_by_sort) return kMeant;
    const auto is_mirror = [&](LiteralSite other) {
      const bool is_near = has_misfit ? other.outline == &outline
                                      : other.outline->clause.predicate == outline.clause.predicate;
      return other != call && is_near && other->arity == call->arity &&
             are_alike(a, other.argument(j)) && are_alike(b, other.argument(i));
    };
    if (std::ranges::any_of(calls, is_mirror)) return kMeant;
    if (has_misfit || profiles_.name_of(a) == nullptr || profiles_.name_of(b) == nullptr)
      return points;
    const auto is_parameter = [&](Occurrence at) {
      return outline.is_in_head(outline.first(at.part)) &&
             outline.is_argument(outline.first(at.part));
    };
    const int shifts = (outline.clause.predicate == callee_ ? 1 : 0) +
                       (is_parameter(a) && is_parameter(b) ? 1 : 0);
    const bool are_kin = are_of_a_kind(slips_.symbols.text(*outline.name(a.part)),
                                       slips_.symbols.text(*outline.name(b.part)));
    if (shifts + (are_kin ? 1 : 0) > 1) return kMeant;
    return points + (are_kin ? 6 : 0);
  }

  bool takes_both_orders(uint32_t i, uint32_t j) {
    const std::vector<ModeLine>& lines = slips_.program[callee_].mode_lines;
    return lines.size() > 1 && lines[0].parameters[i].name &&
           lines[0].parameters[i].name == lines[1].parameters[j].name &&
           lines[0].parameters[j].name == lines[1].parameters[i].name;
  }

  bool are_alike(Occurrence a, Occurrence b) {
    const VariableName* left = profiles_.name_of(a);
    const VariableName* right = profiles_.name_of(b);
    if (left != nullptr && right != nullptr) return left->exact == right->exact;
    return left == right && has_same_top(terms_, a.term(), b.term());
  }

  Slips& slips_;
  Profiles& profiles_;
  Terms& terms_;
  Habits habits_;
  PredId callee_{};
  std::vector<Position> positions_;
  std::vector<Signs> signs_;  // By argument.
};

}  // namespace

void check_swapped_arguments(Slips& slips) {
  Swaps swaps(slips);
  std::vector<LiteralSite> calls;
  const auto group_of = [&](LiteralSite call) {
    return slips.usage.group_of(call.outline->clause);
  };
  for (size_t i = 0; i < slips.program.predicate_count(); ++i) {
    const auto id = PredId(i);
    if (slips.program.arity(id) < 2 || slips.usage.uses_of(id).empty() ||
        !slips.program.is_defined(id))
      continue;
    // The operands of an operator are written in their order.
    const std::string_view name = std::get<1>(slips.program.name_of(id));
    if (name.empty() || std::isalpha(static_cast<unsigned char>(name[0])) == 0) continue;
    calls.assign(slips.usage.uses_of(id).begin(), slips.usage.uses_of(id).end());
    std::ranges::stable_sort(calls, {}, group_of);
    for (auto first = calls.begin(); first != calls.end();) {
      const auto end = std::find_if(
          first, calls.end(), [&](LiteralSite call) { return group_of(call) != group_of(*first); });
      swaps.check(id, {first, end});
      first = end;
    }
  }
}

}  // namespace pltypes
