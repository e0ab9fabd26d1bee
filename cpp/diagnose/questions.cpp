#include "diagnose/questions.h"

#include <algorithm>

#include "diagnose/dependencies.h"

namespace pltypes {
namespace {

using Symptom = Completion::Symptom;

std::vector<PredId> in_order(const Dependencies::Reached& reached) {
  std::vector<PredId> order(reached.size());
  for (const auto& [id, number] : reached) order[number] = id;
  return order;
}

// The predicates that nothing else calls come first, so that a search goes from the top down.
std::vector<PredId> whole_program(Program& program, const std::vector<Prefix>& prefixes,
                                  const Dependencies& dependencies) {
  std::set<PredId> called;
  for (const Prefix& prefix : prefixes) {
    if (prefix.owner != prefix.target.predicate) called.insert(prefix.target.predicate);
  }
  std::vector<PredId> uppermost;
  std::ranges::copy_if(program.sources(), std::back_inserter(uppermost),
                       [&](PredId id) { return !called.contains(id); });
  std::vector<PredId> all = in_order(dependencies.below(uppermost));
  all.insert(all.end(), program.sources().begin(), program.sources().end());
  return all;
}

Symptom symptom_of(const Completion& completion, const Prefix& prefix) {
  return prefix.clause ? completion.symptom(*prefix.clause, prefix.target) : Symptom::none;
}

// First come the types that a suspicious prefix waits for, and of those prefixes the ones that wait
// for the fewest. Then the types of the focus, which the user came to correct; then the call types
// from the top down, since each suggests the next; then the success types from the bottom up.
struct Usefulness {
  Symptom symptom = Symptom::none;
  size_t companions = 0;
  bool is_focus = false;
  Port port{};
  size_t depth = 0;

  [[nodiscard]] auto key() const {
    const size_t rank = port == Port::call ? depth : SIZE_MAX - depth;
    return std::tuple(-static_cast<int>(symptom), companions, !is_focus, port, rank);
  }
};

std::vector<Subject> ordered_needs(const Agenda& agenda, const Focus& focus,
                                   const Dependencies::Reached& below, Specification& specification,
                                   Completion& completion) {
  std::map<Subject, Usefulness> needs;
  const auto add = [&](Subject subject, Symptom symptom, size_t companions) {
    const auto depth = below.find(subject.predicate);
    const Usefulness use{symptom, symptom == Symptom::none ? 0 : companions,
                         std::ranges::count(focus.predicates, subject.predicate) > 0, subject.port,
                         depth == below.end() ? below.size() : depth->second};
    Usefulness& best = needs.try_emplace(subject, use).first->second;
    if (use.key() < best.key()) best = use;
  };
  for (const Prefix& prefix : agenda.prefixes) {
    for (const Subject need : prefix.needs) {
      add(need, symptom_of(completion, prefix), prefix.needs.size());
    }
  }
  for (const PredId id : agenda.below) {
    if (!specification.covers(id)) continue;
    if (!specification.has_success(id)) add({id, Port::success}, Symptom::none, 0);
    if (specification.calls_of(id) == Specification::Calls::missing) {
      add({id, Port::call}, Symptom::none, 0);
    }
  }
  // Without the call types, one success type would stand for all uses. That may be wider than the
  // call types of other predicates, which have been accepted, allow for.
  for (const auto& [subject, use] : std::map(needs)) {
    const Subject calls{subject.predicate, Port::call};
    if (subject.port == Port::success && needs.contains(calls) &&
        completion.suggestion(calls).size() > 1) {
      add(calls, use.symptom, use.companions);
    }
  }
  std::vector<Subject> subjects;
  subjects.reserve(needs.size());
  for (const auto& [subject, use] : needs) subjects.push_back(subject);
  std::ranges::stable_sort(subjects, {}, [&](Subject subject) { return needs[subject].key(); });
  return subjects;
}

}  // namespace

Agenda plan_questions(Program& program, const Focus& focus, const std::vector<Prefix>& prefixes,
                      Specification& specification, Completion& completion) {
  const Dependencies dependencies(prefixes);
  const std::vector<PredId> start =
      focus.predicates.empty() ? whole_program(program, prefixes, dependencies) : focus.predicates;
  const Dependencies::Reached below = dependencies.below(start);
  const Dependencies::Reached above = dependencies.above(start);
  const Dependencies::Reached around = dependencies.below(in_order(above));

  Agenda agenda;
  agenda.below = in_order(below);
  std::vector<PredId> involved = agenda.below;
  for (const Prefix& prefix : prefixes) {
    const bool looks_wrong =
        prefix.verdict == Verdict::incorrect || symptom_of(completion, prefix) == Symptom::excess;
    if (below.contains(dependent_of(prefix)) || (looks_wrong && around.contains(prefix.owner))) {
      agenda.prefixes.push_back(prefix);
      involved.insert(involved.end(), {prefix.owner, prefix.target.predicate});
    }
  }
  std::ranges::copy(in_order(above), std::back_inserter(involved));
  std::set<PredId> seen;
  std::ranges::copy_if(involved, std::back_inserter(agenda.involved), [&](PredId id) {
    return specification.covers(id) && seen.insert(id).second;
  });

  for (const PredId id : agenda.involved) completion.reach(id);
  agenda.questions = ordered_needs(agenda, focus, below, specification, completion);
  // A call that leaves the entries only for want of other types is no reason to ask for more.
  const auto is_premature = [&](Subject subject) {
    return subject.port == Port::call && !completion.outgrows_entries(subject.predicate) &&
           specification.calls_of(subject.predicate) == Specification::Calls::entries;
  };
  if (!std::ranges::all_of(agenda.questions, is_premature)) {
    std::erase_if(agenda.questions, is_premature);
  }
  return agenda;
}

}  // namespace pltypes
