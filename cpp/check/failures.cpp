// A goal is blamed if it cannot succeed in any context, and that is not the program's intention.
// Either it is wrong in itself, whatever its clause is called with; or every call that the program
// makes is wrong for it, and one of those certainly runs it.
#include <algorithm>
#include <set>

#include "check/checkers.h"
#include "check/intent.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

struct Suspect {
  Place place;
  const Failure* failure;
  std::string_view code;
  bool is_direct;                    // It does not fail merely because a callee does.
  std::vector<size_t> depends_on{};  // Indices of suspects, sorted.
};

// The kinds of term in a type, with every value of each kind.
TypeId kinds_of(Context& context, TypeId type) {
  Types& types = context.types;
  TypeId kinds = TypeId::none;
  for (const Basic kind : {Basic::num, Basic::atom, Basic::string, Basic::blob, Basic::dict}) {
    if (types.overlap(type, types.basic(kind))) kinds = types.join(kinds, types.basic(kind));
  }
  const TypeId list = types.join(context.nil, types.cons(TypeId::any, TypeId::any));
  if (types.overlap(type, list)) kinds = types.join(kinds, list);
  const auto forms = types.alternatives(type);
  const bool has_other = types.leaves(type).compounds != Rest::none ||
                         std::any_of(forms.begin(), forms.end(), [&](const Alternative& form) {
                           return form.functor != context.symbols.cons();
                         });
  return has_other ? types.join(kinds, types.compound(context.comma, {{TypeId::any, TypeId::any}}))
                   : kinds;
}

class Blame {
 public:
  explicit Blame(const Evidence& evidence)
      : context_(evidence.context),
        solver_(evidence.solver),
        survey_(evidence.survey),
        causes_(evidence.causes),
        explainer_(evidence.explainer) {}

  void run() {
    // All causes are found first, since the questions that follow add entries to the solver.
    std::vector<std::pair<Place, Fate>> failing;
    for (const auto& [place, site] : survey_.sites()) {
      if (site.succeeds) continue;
      if (const auto fate = common_fate(site)) failing.push_back({place, *fate});
    }
    for (const auto& [place, fate] : failing) consider(place, fate);
    for (Suspect& suspect : suspects_) find_dependencies(suspect);
    for (size_t i = 0; i < suspects_.size(); ++i) {
      const Suspect& suspect = suspects_[i];
      if (!is_consequence(i) && is_first_use(suspect) && is_first_test(suspect))
        explainer_.report_failure(suspect.code, suspect.place, *suspect.failure);
    }
  }

 private:
  // Such a call is for check_assertions().
  bool is_undeclared(const Visit& visit) {
    Pattern call;
    for (const Operand& argument : visit.arguments) call.push_back(argument.slot);
    return context_.tables.is_undeclared(visit.predicate, call);
  }

  std::optional<Fate> common_fate(const Site& site) {
    std::optional<Fate> common;
    for (const Failure& failure : site.failures) {
      if (failure.visit.stops.empty() || is_undeclared(failure.visit)) return std::nullopt;
      const Fate fate = causes_.fate_of(failure.visit.stops);
      if (fate.kind != Fate::Kind::fails && fate.kind != Fate::Kind::raises) return std::nullopt;
      if (!common || fate.kind == Fate::Kind::fails) common = fate;
    }
    return common;
  }

  void consider(Place place, const Fate& fate) {
    const std::vector<Failure>& failures = survey_.sites().at(place).failures;
    const PredId own = context_.program[place.clause].predicate;
    const bool raises = fate.kind == Fate::Kind::raises;
    auto witness = std::find_if(failures.begin(), failures.end(), [&](const Failure& failure) {
      return raises ? survey_.is_exposed(failure.entry, failure.visit.around)
                    : survey_.is_expected(failure.entry, failure.clause, failure.visit.around) &&
                          !is_last_test(failure.visit);
    });
    if (witness == failures.end()) {
      witness = std::find_if(failures.begin(), failures.end(), [&](const Failure& failure) {
        return raises ? !failure.visit.around.caught : is_unmeant(failure);
      });
      if (witness == failures.end() || !is_wrong_in_itself(*witness)) return;
    }
    const std::vector<Stop>& stops = witness->visit.stops;
    const bool is_direct = std::none_of(stops.begin(), stops.end(), [&](const Stop& stop) {
      return stop.cause == Stop::Cause::callee && !survey_.paths_of(stop.callee).empty();
    });
    const std::string_view code = raises ? causes_.fate_of(stops).code : "never_succeeds";
    survey_.suspected.insert(own);
    for (const Failure& failure : failures) failing_in_[failure.entry].push_back(suspects_.size());
    suspects_.push_back({place, &*witness, code, is_direct});
  }

  // Testing what an earlier clause or condition has ruled out is a way to write `fail`.
  bool is_last_test(const Visit& visit) {
    const Intrinsic* intrinsic = intrinsic_of(context_.program, visit.predicate);
    return visit.around.is_fallback && intrinsic != nullptr &&
           intrinsic->kind == Intrinsic::Kind::test && visit.arguments.size() == 1;
  }

  // Where another clause may serve, a value that does not fit may be data that is simply absent.
  // A term of the wrong kind is still a slip.
  bool is_unmeant(const Failure& failure) {
    const Visit& visit = failure.visit;
    const Intent intent(context_, solver_[failure.entry].call, failure.clause,
                        visit.around.position);
    if (visit.around.tolerant || intent.allows_failure()) return false;
    if (!intent.has_alternative()) return true;
    if (intent.is_leading_test()) return false;
    const std::optional<Misfit> misfit = explainer_.misfit(visit);
    return misfit && !passes_case_on(failure, misfit->argument) &&
           !context_.types.overlap(kinds_of(context_, misfit->actual),
                                   kinds_of(context_, misfit->accepted));
  }

  // A clause that an atom selects hands over to another case of its predicate, which may be absent.
  bool passes_case_on(const Failure& failure, size_t argument) {
    const PredId own = solver_[failure.entry].call.predicate;
    if (failure.visit.predicate != own) return false;
    const Terms& terms = context_.terms;
    const TermId selector =
        terms.args(context_.program[context_.program[own].clauses[failure.clause]].head)[argument];
    return terms.args(selector).empty() && !terms.name(selector).empty();
  }

  bool is_wrong_in_itself(const Failure& failure) {
    const PredId predicate = solver_[failure.entry].call.predicate;
    const ClauseId clause = context_.program[predicate].clauses[failure.clause];
    const Trace trace = solver_.trace_alone(clause);
    return std::none_of(trace.visits.begin(), trace.visits.end(), [&](const Visit& visit) {
      return visit.goal == failure.visit.goal && visit.succeeded;
    });
  }

  // The suspects within the calls that this one makes, or that gave it its arguments.
  void find_dependencies(Suspect& suspect) {
    const Failure& failure = *suspect.failure;
    std::vector<TermId> goals{suspect.place.goal};
    for (const Operand& operand : failure.visit.arguments) {
      if (operand.source) goals.push_back(*operand.source);
    }
    std::unordered_set<EntryId> reached;
    std::vector<EntryId> pending;
    const auto reach = [&](EntryId id) {
      if (reached.insert(id).second) pending.push_back(id);
    };
    for (const Survey::Edge& edge : survey_.calls_of(failure.entry)) {
      if (std::find(goals.begin(), goals.end(), edge.place.goal) != goals.end()) reach(edge.callee);
    }
    while (!pending.empty()) {
      const EntryId id = pending.back();
      pending.pop_back();
      context_.symbols.heartbeat.beat();
      for (const EntryId callee : survey_.callees_of(id)) reach(callee);
      if (const auto within = failing_in_.find(id); within != failing_in_.end()) {
        suspect.depends_on.insert(suspect.depends_on.end(), within->second.begin(),
                                  within->second.end());
      }
    }
    sort_unique(suspect.depends_on);
  }

  // A variable that is never bound is one finding, however often it is used.
  bool is_first_use(const Suspect& suspect) {
    const std::optional<Problem>& problem = suspect.failure->visit.stops.front().problem;
    if (suspect.code != "instantiation_error" || !problem || problem->operands.empty()) return true;
    const std::optional<TermId> written = problem->operands.front().written;
    return !written || context_.terms.kind(*written) != TermKind::variable ||
           unbound_.emplace(suspect.place.clause, context_.terms.variable(*written)).second;
  }

  // The tests of a predicate that is still a stub all find its result unbound. One says as much.
  bool is_first_test(const Suspect& suspect) {
    const Clause& clause = context_.program[suspect.place.clause];
    if (!context_.program[clause.predicate].is_directive) return true;
    for (const Operand& operand : suspect.failure->visit.arguments) {
      const auto source = operand.slot.unbound && operand.source
                              ? callable_functor(context_.terms, *operand.source)
                              : std::nullopt;
      if (source && operand.source != clause.head)
        return stubs_.emplace(clause.file, *source).second;
    }
    return true;
  }

  // One cause gives one finding. Of suspects that depend on each other, the direct ones stay, or
  // else the first.
  [[nodiscard]] bool is_consequence(size_t index) const {
    const Suspect& suspect = suspects_[index];
    for (const size_t i : suspect.depends_on) {
      if (i == index) continue;
      if (!std::ranges::binary_search(suspects_[i].depends_on, index)) return true;
      if (!suspect.is_direct && (suspects_[i].is_direct || i < index)) return true;
    }
    return false;
  }

  Context& context_;
  Solution& solver_;
  Survey& survey_;
  Causes& causes_;
  Explainer& explainer_;
  std::vector<Suspect> suspects_;
  std::unordered_map<EntryId, std::vector<size_t>> failing_in_;  // Indices of suspects.
  std::set<std::pair<ClauseId, uint32_t>> unbound_;
  std::set<std::pair<FileId, FunctorId>> stubs_;
};

}  // namespace

void check_failures(const Evidence& evidence) { Blame(evidence).run(); }

}  // namespace pltypes
