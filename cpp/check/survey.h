// One more walk of every clause after the fixpoint, gathered by the goals that are written in the
// sources. The checkers read it.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/cleared_clauses.h"
#include "solver/callers.h"

namespace pltypes {

// A written goal. Places are in the order of reading, however the program has been edited.
struct Place {
  ClauseId clause{};
  TermId goal{};
  auto operator<=>(const Place& other) const = default;
};

// A visit that did not succeed.
struct Failure {
  EntryId entry{};
  size_t clause = 0;  // Among those of its predicate.
  Visit visit;
};

// A written goal, over all the contexts that reach it.
struct Site {
  ClauseId clause{};
  bool succeeds = false;
  bool is_uncaught = false;
  bool is_unshielded = false;
  std::vector<Failure> failures;  // Only if it never succeeds.
  std::vector<Problem> remarks;   // Those that hold in every context.
  std::optional<Problem> doubt;   // Why it may raise, in some context.
  // The first call that it makes of a predicate with declarations, if all refute its mode lines.
  std::optional<DeclaredCall> refuting_call;
  bool is_meant = false;  // It has stopped by design, or because a goal within it did.
  bool has_declared_call = false;
  EntryId first_entry{};
  size_t visits = 0;

  // Whether no further context can make it wrong in every context.
  [[nodiscard]] bool is_cleared() const {
    return (succeeds || is_meant) && remarks.empty() && !refuting_call;
  }
};

// How one clause fares in an entry. It has no stops if it succeeds.
struct Path {
  ClauseId clause{};
  bool committed = false;
  std::vector<Stop> stops;
};

class Survey {
 public:
  // To find what is wrong in every context, a clause need not be walked again once each of its
  // goals has gone well in some context.
  enum class Depth : uint8_t { failures, everything };
  // The predicates to look at. Without one, it is all of the sources.
  using Scope = std::optional<std::unordered_set<PredId>>;
  Survey(Context& context, Solution& solver, const Inference& inference, Depth depth,
         Scope scope = {});

  [[nodiscard]] const Inference& inference() const { return inference_; }
  // A goal in these is at fault, although a finding elsewhere may have stood for it.
  std::unordered_set<PredId> suspected;

  // These are about the predicates that it covers. Depth::failures leaves out the cleared sites.
  [[nodiscard]] const std::map<Place, Site>& sites() const { return sites_; }
  [[nodiscard]] const std::vector<EntryId>& entries() const { return entries_; }
  // This and declared_calls() need Depth::everything.
  [[nodiscard]] bool is_matched(ClauseId clause) const {
    return matched_.find(raw(clause)) != nullptr;
  }

  struct Edge {
    Place place;  // The head of the clause, if the call is not written in it.
    EntryId callee{};
    size_t clause = 0;
    GoalContext around;
  };
  const std::vector<Edge>& calls_of(EntryId id);
  // The same without their places, which takes no walk.
  std::vector<EntryId> callees_of(EntryId id);
  const EntryLists& callers();
  std::span<const EntryId> callers_of(EntryId id) { return callers()[raw(id)]; }
  // A goal that calls the entry from another predicate, or else from its own.
  std::optional<Place> caller_of(EntryId id);

  struct Declared {
    Place place;
    DeclaredCall call;
  };
  [[nodiscard]] const std::vector<Declared>& declared_calls() const { return declared_; }

  // Whether every call of the entry runs this goal, of its clause with this number, before any
  // other.
  bool opens(EntryId id, size_t clause, TermId goal);
  // Such a goal that raises, in an entry that has a success all the same.
  struct Opening {
    EntryId entry{};
    Place place;
    Problem problem;
  };
  [[nodiscard]] const std::vector<Opening>& raising_openings() const { return openings_; }

  // The clauses of an entry whose heads match. It may lie in a library.
  const std::vector<Path>& paths_of(EntryId id);

  // Whether a run surely gets here and lets an exception through, and surely needs success.
  bool is_exposed(EntryId id, const GoalContext& around);
  bool is_expected(EntryId id, size_t clause, const GoalContext& around);
  // Whether the clause fails with the goal, and no other clause stands in for it.
  bool needs_success(EntryId id, size_t clause, const GoalContext& around);
  // Exposed and expected, of the call of an entry.
  bool is_certain(EntryId id) { return is_exposed(id, {}) && is_expected(id); }

 private:
  using Verdicts = std::unordered_map<EntryId, bool>;

  bool is_observable(EntryId id);
  bool is_expected(EntryId id);
  void note_opening(EntryId id, size_t clause, const Visit& visit);
  template <typename Wanted, typename Take>
  void trace_clauses(EntryId id, Wanted is_wanted, Take take);
  void observe(EntryId id);
  void gather(EntryId id, size_t index, Visit visit);
  void gather(ClauseId clause, DeclaredCall call);
  bool is_cleared(CompiledGoal::Goals goals);
  bool has_opening(PredId id);
  bool may_open_with_error(PredId id);
  template <typename Follows>
  bool is_reached(EntryId id, Verdicts& verdicts, Follows follows);

  Context& context_;
  Solution& solver_;
  const Inference& inference_;
  Depth depth_;
  std::vector<EntryId> entries_;
  std::map<Place, Site> sites_;
  StableVector<std::pair<TermId, Site>> visited_;
  FlatMap<Site*> site_index_;
  FlatMap<bool> matched_;
  FlatMap<bool> cleared_;  // By clause.
  std::optional<ClearedClauses> remembered_;
  std::unordered_map<EntryId, std::vector<Edge>> calls_;
  std::optional<EntryLists> callers_;
  std::unordered_map<EntryId, std::vector<Path>> paths_;
  std::vector<Declared> declared_;
  std::vector<Opening> openings_;
  Verdicts exposed_;
  Verdicts expected_;
};

}  // namespace pltypes
