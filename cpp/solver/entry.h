// One line of the solver's table: a call pattern, its success pattern, and what they depend on.
#pragma once

#include <optional>
#include <vector>

#include "walk/selection.h"

namespace pltypes {

// What an entry has come to, apart from its success.
struct Traits {
  bool is_inner = false;       // A recursive call made it.
  bool is_shared = false;      // It stands for all the calls beyond the cap, and its pattern grows.
  bool is_exhausted = false;   // A walk ran out of its budget.
  bool is_truncated = false;   // Its success outgrew the budgets on types.
  bool assigns = false;        // It may make a destructive assignment.
  bool calls_unknown = false;  // It may make a call that is not followed.
  uint32_t generation = 0;     // How often a recursive call was widened on the way to it.
  size_t goals = 0;            // How many have been walked in its own clauses.
};

struct Entry : Traits {
  struct Link {
    EntryId entry;
    uint32_t clause;
    const Call* call = nullptr;  // Of a callee: the call as it was made, before any widening.
    bool operator==(const Link& other) const = default;
  };
  // The index of a clause, or kSelection, and what its last walk has relied on.
  struct Footing {
    static constexpr uint32_t kSelection = UINT32_MAX;
    uint32_t clause;
    Reliance reliance;
  };

  // The solver's own. They come first, next to the success, since every call looks at them.
  bool is_all_stale = true;
  bool is_queued = false;
  bool is_active = false;
  bool is_cyclic = false;
  bool is_root = false;
  bool is_dormant = false;    // Nothing calls it any more, so it is not kept up to date.
  bool has_footings = false;  // They are complete.
  std::vector<uint32_t> stale_clauses;

  std::vector<Link> dependents;  // With the clause of each that used the success.
  std::optional<Pattern> success;
  std::vector<Link> callees;  // With the clause of this entry that calls each.
  Call call;

  // The success is taken from this precedent, and the clauses are not walked.
  std::optional<uint32_t> precedent;

  // The rest is the solver's own again.
  std::optional<Selection> selection;
  std::vector<Link> former_callees;  // While it is evaluated: most will be called again.
  std::vector<Footing> footings;
  uint32_t unrolled = 0;  // How often a recursive call on the way was exactly known.
  uint32_t rounds = 0;
};

// Whether callers use the success of its entries, rather than a table or a declaration.
inline bool answers_by_clauses(Program& program, PredId id) {
  return !program.is_specified(id) && !program[id].declares(Use::Kind::trust);
}

}  // namespace pltypes
