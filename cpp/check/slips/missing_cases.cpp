// A constructor that arrives at a predicate which has a clause for nearly all the others:
//
//   parse(neg(E)) --> "-", parse(E).
//   run(Text, V) :- phrase(parse(E), Text), eval(E, V).       % eval/2 has no clause for neg/1
//
// The inferred call types say what arrives, and the text says where it was built.
#include <cctype>
#include <set>

#include "check/slips/slips.h"

namespace pltypes {
namespace {

class MissingCases {
 public:
  explicit MissingCases(Slips& slips)
      : slips_(slips),
        program_(slips.program),
        terms_(slips.terms),
        solver_(slips.evidence.solver),
        survey_(slips.evidence.survey) {}

  void run() {
    for (const EntryId id : survey_.entries()) {
      bool is_suspect = false;
      for (const Entry::Link& link : solver_[id].callees) {
        for (const uint32_t position : switches_of(link.call->predicate)) {
          is_suspect |=
              !unhandled(link.call->predicate, position, link.call->pattern[position].type).empty();
        }
      }
      if (is_suspect) gather(id);
    }
    for (const auto& [key, found] : cases_) report(std::get<0>(key), std::get<2>(key), found);
  }

 private:
  struct Case {
    Occurrence built;
    LiteralSite call;
  };

  // The arguments by which its clauses are told apart. A last one for anything may throw.
  const SmallVector<uint32_t, 2>& switches_of(PredId id) {
    const auto [place, is_new] = switches_.try_emplace(id);
    const std::vector<ClauseId>& clauses = program_[id].clauses;
    if (!is_new || clauses.size() < 2 || clauses.size() > kComparedClauses || !slips_.is_closed(id))
      return place->second;
    for (uint32_t i = 0; i < program_.arity(id); ++i) {
      std::set<FunctorId> cases;
      const bool is_switch = std::ranges::all_of(clauses, [&](ClauseId clause) {
        const TermId term = terms_.args(program_[clause].head)[i];
        if (const auto functor = callable_functor(terms_, term)) cases.insert(*functor);
        return terms_.kind(term) != TermKind::variable ||
               slips_.usage.never_returns(program_[clause].goals);
      });
      if (is_switch && cases.size() > 1) place->second.push_back(i);
    }
    return place->second;
  }

  std::vector<FunctorId> unhandled(PredId id, uint32_t position, TypeId type) {
    if (type == TypeId::any) return {};
    std::vector<FunctorId> arriving = constructors_of(slips_.context.types, type);
    // To have no clause for `false` is the usual way to handle it.
    std::erase_if(arriving, [&](FunctorId functor) {
      return functor == FunctorId::cons ||
             is_among(slips_.symbols.text(slips_.symbols.name(functor)), {"false", "fail"});
    });

    const size_t all = arriving.size();
    for (const ClauseId clause : program_[id].clauses) {
      if (const auto functor =
              callable_functor(terms_, terms_.args(program_[clause].head)[position]))
        std::erase(arriving, *functor);
    }
    if (3 * arriving.size() > all) arriving.clear();
    return arriving;
  }

  void gather(EntryId id) {
    const Call caller = solver_[id].call;
    const std::vector<ClauseId>& clauses = program_[caller.predicate].clauses;
    for (size_t i = 0; i < clauses.size(); ++i) {
      if (program_[clauses[i]].is_fact() || !slips_.is_checked(program_[clauses[i]])) continue;
      const std::optional<Trace> trace = solver_.trace(id, i);
      for (const CallSite& call : trace ? trace->calls : std::vector<CallSite>()) {
        const PredId callee = solver_[call.callee].call.predicate;
        for (const uint32_t position : switches_of(callee)) {
          const std::vector<FunctorId> missing =
              unhandled(callee, position, call.pattern[position].type);
          if (missing.empty() || !survey_.needs_success(id, i, call.around)) continue;
          locate(slips_.usage.outline(clauses[i]), call, callee, position, missing);
        }
      }
    }
  }

  void locate(const Outline& outline, const CallSite& call, PredId callee, uint32_t position,
              std::span<const FunctorId> missing) {
    const auto literal = std::ranges::find(outline.literals, call.site, &Literal::term);
    if (literal == outline.literals.end() || literal->predicate != callee ||
        literal->role == Literal::Role::head)
      return;
    const LiteralSite site{&outline, static_cast<LiteralId>(literal - outline.literals.begin())};
    if (slips_.is_meant_to_fail(site) || is_only_tested(outline.clause.predicate) ||
        may_be_filtered(site, position))
      return;
    const Meeting meeting = slips_.flow.meeting_at(site, position);
    for (const FunctorId functor : missing) {
      if (slips_.suggested.contains({*slips_.usage.group_of(outline.clause), functor})) continue;
      const auto is_it = [&](Occurrence met) {
        return callable_functor(terms_, met.term()) == functor;
      };
      const auto built = std::ranges::find_if(meeting.terms, [&](Occurrence met) {
        return is_it(met) && is_one_of_a_set(met, callee, position);
      });
      const auto is_taken_before = [&](Occurrence met) {
        return is_it(met) && met.outline->clause.predicate == outline.clause.predicate;
      };
      if (built == meeting.terms.end() || std::ranges::any_of(meeting.terms, is_taken_before))
        continue;
      const auto [known, is_new] =
          cases_.try_emplace({callee, position, functor}, Case{*built, site});
      if (outline.clause.digest < known->second.call.outline->clause.digest)
        known->second = {*built, site};
    }
  }

  // Whether its clause makes a result of the term, and does not just copy it.
  bool is_result(Occurrence built) {
    const Outline& outline = *built.outline;
    const auto is_copy = [&](const TermPart& part) {
      return part.term != built.term() && has_same_top(terms_, part.term, built.term());
    };
    PartId whole = built.part;
    if (const std::optional<Occurrence> side = slips_.usage.compared_with(built);
        side && outline.is_variable(side->part)) {
      whole = outline.first(side->part);
    }
    if (!outline.is_in_head(whole) || std::ranges::any_of(outline.parts, is_copy)) return false;
    const uint32_t position = outline.position(outline.root(whole));
    return slips_.profiles.direction(outline.clause.predicate, position) == Direction::out;
  }

  // Whether its predicate builds others that the callee does handle, so that the two were written
  // to match. Which rows of a table of facts get here depends on its other columns.
  bool is_one_of_a_set(Occurrence built, PredId callee, uint32_t position) {
    const Clause& own = built.outline->clause;
    const std::string_view name = terms_.name(built.term());
    if (!own.in_sources || own.predicate == callee || (own.is_fact() && own.variables == 0) ||
        name.empty() || std::isalpha(static_cast<unsigned char>(name[0])) == 0 ||
        program_[own.predicate].clauses.size() > kComparedClauses) {
      return false;
    }
    const bool is_argument = built.literal().predicate == own.predicate ||
                             (built.literal().predicate && own.is_grammar_rule);
    if (!is_result(built) && !(is_argument && !built.outline->is_in_head(built.part))) return false;
    const auto is_handled = [&](const TermPart& part) {
      return std::ranges::any_of(program_[callee].clauses, [&](ClauseId clause) {
        const TermId pattern = terms_.args(program_[clause].head)[position];
        return callable_functor(terms_, pattern) && pattern != part.term &&
               has_same_top(terms_, pattern, part.term) && sorts_of(terms_, pattern) != kList;
      });
    };
    return std::ranges::any_of(program_[own.predicate].clauses, [&](ClauseId clause) {
      return std::ranges::any_of(slips_.usage.outline(clause).parts, is_handled);
    });
  }

  // Types forget how the arguments of a call depend on each other and on the tests before it. So
  // the term has to come straight from one goal, or from a part of the head of a recursive clause.
  bool may_be_filtered(LiteralSite call, uint32_t position) {
    const Outline& outline = *call.outline;
    if (call->scope != 0 && !outline.around(call.index, Scope::Kind::called) &&
        !outline.around(call.index, Scope::Kind::undone))
      return true;
    if (position >= call->arity) return false;
    const PartId argument = call.argument(position).part;
    if (!outline.is_variable(argument)) return true;
    const PartId source = outline.first(argument);
    const std::vector<ClauseId>& own = program_[outline.clause.predicate].clauses;
    const auto cuts = [&](ClauseId other) { return other < outline.id && program_[other].cut; };
    const bool is_part = outline.is_in_head(source) && !outline.is_argument(source) &&
                         !outline.is_cell(outline[source].parent);
    if (!is_part && std::ranges::any_of(own, cuts)) return true;
    for (PartId use = outline[source].next; use != argument && use != kNowhere;
         use = outline[use].next) {
      if (!is_among(slips_.usage.library_name(outline.literal_of(use)),
                    {"print", "write", "writeln", "format", "debug"}))
        return true;
    }
    return false;
  }

  bool is_only_tested(PredId id) {
    const auto is_test = [](LiteralSite call) {
      return call.outline->around(call.index, Scope::Kind::condition) ||
             call.outline->around(call.index, Scope::Kind::undone);
    };
    const auto uses = slips_.usage.uses_of(id);
    return std::ranges::any_of(uses, is_test) && std::ranges::all_of(uses, [&](LiteralSite call) {
             return is_test(call) || call.outline->clause.predicate == id;
           });
  }

  void report(PredId callee, FunctorId functor, const Case& found) {
    const Clause& first = program_[program_[callee].clauses.front()];
    slips_.report(
        "missing_case", found.call,
        terms_.make("missing_case", {slips_.name(callee), slips_.name(functor),
                                     slips_.place(found.built), slips_.place(first, first.head)}));
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
  Solution& solver_;
  Survey& survey_;
  std::unordered_map<PredId, SmallVector<uint32_t, 2>> switches_;
  std::map<std::tuple<PredId, uint32_t, FunctorId>, Case> cases_;
};

}  // namespace

void check_missing_cases(Slips& slips) { MissingCases(slips).run(); }

}  // namespace pltypes
