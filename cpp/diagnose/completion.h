// Infers the types that a specification lacks, taking those that it has for true. They are what
// diagnosis suggests, and accepting them all adds no incorrect prefix to those that the given types
// cause.
//
// A declaration has few uses, so calls are not kept apart as they are in inference: those that have
// types in the same arguments share one growing pattern.
#pragma once

#include <set>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "diagnose/prefixes.h"
#include "solver/inference.h"
#include "solver/solver.h"

namespace pltypes {

class Completion : public Solver {
 public:
  explicit Completion(Context& context)
      : Solver(context, Precision::per_pattern), shared_(context), specification_(context) {}

  // Starts from the declared calls, and from the roots of an inference where there are none.
  void complete(const Solution& solver, const Inference& inference);
  // Calls the predicate with anything, if nothing has called it so far.
  void reach(PredId id);

  // A pattern for each use. A success type of a predicate without declared calls is one pattern.
  std::vector<Pattern> suggestion(Subject subject);

  // What is wrong with a clause if the suggestions are accepted.
  enum class Symptom : uint8_t { none, failure, excess };
  [[nodiscard]] Symptom symptom(ClauseId clause, Subject target) const;
  // Whether a clause calls the predicate in a way that its entries do not.
  [[nodiscard]] bool outgrows_entries(PredId id) const { return outgrown_.contains(id); }

  Answer answer(const Call& call) override;
  bool assumes(PredId id) override { return specification_.covers(id); }
  const Pattern* assume(Access access, const Call& call) override;

 private:
  struct Group {
    Call call;
    size_t rounds = 0;
    EntryId entry{};
  };

  bool has_uses(PredId id) { return specification_.calls_of(id) == Specification::Calls::declared; }
  bool has_entries(PredId id) {
    return specification_.calls_of(id) == Specification::Calls::entries;
  }
  Group& group_of(const Call& call);
  const Pattern* solve_group(const Call& call);
  void settle();
  void spread();
  std::vector<EntryId> find_live();
  void look_at(EntryId id, size_t index);
  std::vector<Call> uses_of(PredId id);
  Pattern success_of(const Call& call);
  // Whether the one use admits all calls of the other, and promises no less for them.
  bool says_as_much(const Call& wider, const Call& narrower);

  Context& shared_;
  Specification specification_;
  std::unordered_map<PredId, std::vector<Group>> groups_;
  std::vector<EntryId> declared_;
  std::unordered_set<Call, CallHash> seeds_;  // Other calls that are made for certain.
  std::set<PredId> grown_;                    // Since their callers were last walked.
  std::set<PredId> outgrown_;
  std::unordered_set<EntryId> live_;
  std::unordered_set<EntryId> looked_at_;
  bool is_persistent_ = false;        // The walk goes on past goals that cannot succeed.
  std::optional<ClauseId> observed_;  // The clause that is walked for its symptoms.
  std::map<std::pair<ClauseId, Subject>, Symptom> symptoms_;
  std::optional<Pattern> success_;  // The latest answer.
};

}  // namespace pltypes
