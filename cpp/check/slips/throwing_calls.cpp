// A call that is written to go on, but that can only end in the callee's own exception:
//
//   days(jan, 31) :- !.
//   days(Month, _) :- domain_error(month, Month).
//   report :- days("jan", N), print(N).
#include <set>

#include "check/slips/slips.h"

namespace pltypes {
namespace {

class ThrowingCalls {
 public:
  explicit ThrowingCalls(Slips& slips)
      : slips_(slips),
        program_(slips.program),
        solver_(slips.evidence.solver),
        survey_(slips.evidence.survey) {}

  void run() {
    std::set<ClauseId> suspects;
    for (const EntryId id : survey_.entries()) {
      const Entry& entry = solver_[id];
      for (const Entry::Link& link : entry.callees) {
        const PredId callee = link.call->predicate;
        if (solver_[survey_.inference().callee(link)].success || callee == entry.call.predicate ||
            program_.is_specified(callee) ||
            link.clause >= program_[entry.call.predicate].clauses.size()) {
          continue;
        }
        const auto returns = [&](ClauseId clause) {
          return !slips_.usage.never_returns(program_[clause].goals);
        };
        if (std::ranges::any_of(program_[callee].clauses, returns)) {
          suspects.insert(program_[entry.call.predicate].clauses[link.clause]);
        }
      }
    }
    for (const ClauseId clause : suspects) {
      if (slips_.is_checked(program_[clause])) check(slips_.usage.outline(clause));
    }
  }

 private:
  // Whatever the clause is called with.
  void check(const Outline& outline) {
    const Trace trace = solver_.trace_alone(outline.id);
    for (const CallSite& call : trace.calls) {
      const auto literal = std::ranges::find(outline.literals, call.site, &Literal::term);
      if (literal == outline.literals.end() || literal == outline.literals.begin() ||
          call.around.caught || call.around.speculative ||
          literal->predicate != solver_[call.callee].call.predicate) {
        continue;
      }
      const LiteralSite site{&outline, static_cast<LiteralId>(literal - outline.literals.begin())};
      const PredId callee = *site->predicate;
      const auto succeeds = [&](const Visit& visit) {
        return visit.goal == call.site && visit.succeeded;
      };
      if (may_be_expanded(site) ||
          (solver_[call.callee].success && !slips_.context.graph.component_of(callee).is_heavy() &&
           std::ranges::any_of(trace.visits, succeeds)))
        continue;
      const EntryId exact = solver_.probe({callee, solver_[call.callee].call.caller, call.pattern});
      if (solver_[exact].success || !solver_[solver_.probe(most_general(program_, callee))].success)
        continue;
      probes_ = 0;
      const std::optional<Place> thrown = throw_in(exact, 0);
      if (thrown && expects_return(site, thrown->goal)) {
        report(site, *thrown);
        return;
      }
    }
  }

  // Either may be at fault, but only the user's own callee can be given the case.
  void report(LiteralSite call, Place thrown) {
    const Clause& there = program_[thrown.clause];
    const TermId slip = slips_.terms.make(
        "only_throws", {slips_.text(call), slips_.place(call), slips_.name(*call->predicate),
                        slips_.text(there, thrown.goal), slips_.place(there, thrown.goal)});
    if (slips_.is_meant_to_fail(call) ||
        slips_.has_finding(slips_.span(call.outline->clause, call->term)))
      return;
    if (there.predicate == call->predicate && slips_.is_checked(there)) {
      slips_.report("missing_case", slips_.span(there, thrown.goal), slip);
    } else {
      slips_.report("missing_case", call, slip);
    }
  }

  // A library may expand an argument such as rdf:type when the clause is loaded.
  bool may_be_expanded(LiteralSite site) {
    return std::ranges::any_of(slips_.terms.args(site->term), [&](TermId argument) {
      return slips_.terms.is(argument, ":", 2) && slips_.terms.is_ground(argument);
    });
  }

  // A call that is meant to throw is the last on its path, and its arguments are right for that.
  bool expects_return(LiteralSite site, TermId thrown) {
    const Outline& outline = *site.outline;
    const size_t next = site.index + 1U;
    const bool goes_on = next < outline.literals.size() && outline.holds(site->scope, next) &&
                         !slips_.terms.extent(outline.literals[next].term).empty();
    const bool is_main_path =
        site->scope == 0 && program_[outline.clause.predicate].clauses.size() == 1;
    return (goes_on || (is_main_path && slips_.terms.is(thrown, "type_error", 2))) &&
           !slips_.usage.never_returns(outline.clause.goals);
  }

  std::optional<Place> throw_in(EntryId id, size_t depth) {
    if (depth > kExplainedCalls || ++probes_ > kCauseProbes) return std::nullopt;
    for (const Path& path : survey_.paths_of(id)) {
      for (const Stop& stop : path.stops) {
        const std::string_view name = stop.site ? slips_.terms.name(*stop.site) : "";
        if (stop.cause == Stop::Cause::deliberate &&
            (name == "throw" || name.ends_with("_error"))) {
          return Place{path.clause, *stop.site};
        }
        if (stop.cause != Stop::Cause::callee || stop.callee == id) continue;
        if (const std::optional<Place> inner = throw_in(stop.callee, depth + 1)) return inner;
      }
    }
    return std::nullopt;
  }

  Slips& slips_;
  Program& program_;
  Solution& solver_;
  Survey& survey_;
  size_t probes_ = 0;
};

}  // namespace

void check_throwing_calls(Slips& slips) { ThrowingCalls(slips).run(); }

}  // namespace pltypes
