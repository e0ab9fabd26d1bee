// One more walk of every clause after the fixpoint, gathered by the goals that are written in the
// sources. The checkers read it.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/coverage.h"
#include "solver/inference.h"

namespace pltypes {

// A written goal.
struct Place {
  ClauseId clause{};
  TermId goal{};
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
  EntryId first_entry{};
  size_t visits = 0;
};

// How one clause fares in an entry. It has no stops if it succeeds.
struct Path {
  ClauseId clause{};
  bool committed = false;
  std::vector<Stop> stops;
};

class Survey {
 public:
  Survey(Context& context, Solver& solver, const Inference& inference, Coverage coverage = {});

  Coverage& coverage() { return coverage_; }
  // These three are about the predicates that it covers.
  [[nodiscard]] const std::map<TermId, Site>& sites() const { return sites_; }
  [[nodiscard]] const std::vector<EntryId>& entries() const { return entries_; }
  [[nodiscard]] bool is_matched(ClauseId clause) const {
    return matched_.find(raw(clause)) != nullptr;
  }

  struct Edge {
    Place place;  // The head of the clause, if the call is not written in it.
    EntryId callee{};
    size_t clause = 0;
    Stance stance;
  };
  const std::vector<Edge>& calls_of(EntryId id);
  // The same without their places, which takes no walk.
  std::vector<EntryId> callees_of(EntryId id);
  const std::vector<EntryId>& callers_of(EntryId id);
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
  bool is_exposed(EntryId id, const Stance& stance);
  bool is_expected(EntryId id, size_t clause, const Stance& stance);
  // Both, of the call of an entry.
  bool is_certain(EntryId id) { return is_exposed(id, {}) && is_expected(id); }

 private:
  using Verdicts = std::unordered_map<EntryId, bool>;

  bool is_observable(EntryId id);
  bool is_expected(EntryId id);
  void note_opening(EntryId id, size_t clause, const Visit& visit);
  void observe(EntryId id, bool is_covered);
  void gather(EntryId id, size_t index, Visit visit);
  bool needs_success(EntryId id, size_t clause, const Stance& stance);
  template <typename Follows>
  bool is_reached(EntryId id, Verdicts& verdicts, Follows follows);

  Context& context_;
  Solver& solver_;
  Coverage coverage_;
  std::vector<EntryId> live_;
  std::vector<EntryId> entries_;
  std::map<TermId, Site> sites_;
  FlatMap<Site*> site_index_;
  FlatMap<bool> matched_;
  std::unordered_map<EntryId, std::vector<Edge>> calls_;
  std::unordered_map<EntryId, std::vector<EntryId>> callers_;  // Made when it is first needed.
  std::unordered_map<EntryId, std::vector<Path>> paths_;
  std::vector<Declared> declared_;
  std::vector<Opening> openings_;
  Verdicts exposed_;
  Verdicts expected_;
};

}  // namespace pltypes
