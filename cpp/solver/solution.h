// Call patterns with their success patterns, as the checkers and the reports see them.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "walk/context.h"
#include "walk/trace.h"

namespace pltypes {

struct Entry {
  struct Link {
    const Call* call = nullptr;  // As it was made, before any widening.
    EntryId entry{};             // Whose success has answered it.
    uint32_t clause = 0;
    // The answer is that of the most general call, and what this call does is yet to be looked at.
    bool is_deferred = false;
    bool is_exact = false;  // The entry is known to have just this call.
  };

  Call call{};
  std::optional<Pattern> success{};
  std::vector<Link> callees{};  // In the order of the clauses.
  std::vector<Effect> effects{};
  AssignedId assigned = AssignedId::none;  // By it, or by what it calls.
  uint32_t goals = 0;                      // How many have been walked in its own clauses.
  uint64_t serial = 0;                     // If it is not 0, no other entry has ever had it.
  uint32_t revision = 0;                   // It changes whenever the callees or the effects do.
  bool calls_unknown = false;              // It may lead to a call that is not followed.
  bool is_inner = false;                   // A recursive call made it.
  bool is_shared = false;                  // It stands for all the calls beyond a cap.
  bool is_exhausted = false;               // A walk ran out of its budget.
  bool is_truncated = false;               // Its success outgrew the budgets on types.
};

// What a checker has learnt from some entries, under a digest of their serial numbers. It holds as
// long as they do.
class EntryNotes {
 public:
  using Notes = std::unordered_map<Digest, uint64_t>;

  const uint64_t* find(Digest key) {
    notes_.insert(earlier_.extract(key));
    const auto known = notes_.find(key);
    return known != notes_.end() ? &known->second : nullptr;
  }
  void add(Digest key, uint64_t note) { notes_[key] = note; }
  // Forgets those that nobody has asked for since the last time.
  void prune() { earlier_ = std::exchange(notes_, {}); }
  Notes& earlier() { return earlier_; }

 private:
  Notes notes_;
  Notes earlier_;
};

class Solution {
 public:
  virtual ~Solution() = default;

  virtual const Entry& operator[](EntryId id) const = 0;
  [[nodiscard]] virtual size_t size() const = 0;  // No id is as large.
  [[nodiscard]] virtual bool is_polyvariant() const { return true; }

  // Only if its entries have serial numbers.
  virtual EntryNotes* notes() { return nullptr; }

  // Solves calls from outside, and gives the entry of each.
  virtual std::vector<EntryId> solve(std::span<const Call> calls) = 0;
  // The same with no call deferred, so that the answers may depend on all the calls.
  virtual std::vector<EntryId> solve_whole(std::span<const Call> calls) { return solve(calls); }
  // Solves exactly this call, for a checker.
  virtual EntryId probe(const Call& call) = 0;
  // The entry that probe() would give, if that takes no work.
  virtual std::optional<EntryId> find(const Call& call) = 0;
  // The effects of the program have grown. These predicates have gained clauses, and any call that
  // is not followed may assign more. Entries are out of date until their calls are solved again.
  virtual void reconsider(std::span<const PredId> changed) = 0;

  // Walks a clause of an entry once more. Gives nothing if no call reaches the clause.
  virtual std::optional<Trace> trace(EntryId id, size_t clause, VariableLog* variables) = 0;
  std::optional<Trace> trace(EntryId id, size_t clause) { return trace(id, clause, nullptr); }
  // Likewise for the most general call, and as if the predicate had no other clause.
  virtual Trace trace_alone(ClauseId id) = 0;
};

// The call of a predicate about whose arguments nothing is known.
inline Call most_general(Program& program, PredId id) {
  return {id, program[id].module, Pattern(program.arity(id))};
}

// Whether callers use the success of its entries, rather than a table or a declaration.
inline bool answers_by_clauses(Program& program, PredId id) {
  return !program.is_specified(id) && !program[id].declares(Use::Kind::trust);
}

}  // namespace pltypes
