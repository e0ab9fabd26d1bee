// The fixpoint: a table of call patterns and their success patterns, filled top-down.
//
// A callee is solved as soon as it is called, so that its caller seldom sees a partial answer.
// Where an answer grows, the clauses that used it are walked again, the latest entries first.
#pragma once

#include <deque>
#include <memory>
#include <queue>
#include <unordered_map>
#include <vector>

#include "forward/selection.h"

namespace pltypes {

struct Entry {
  Call call;
  std::optional<Pattern> success{};
  bool is_inner = false;      // A recursive call made it.
  bool is_shared = false;     // It stands for all the calls beyond the cap, and its pattern grows.
  bool is_exhausted = false;  // A walk ran out of its budget.
  bool is_truncated = false;  // Its success outgrew the budgets on types.

  bool assigns = false;        // It may make a destructive assignment.
  bool calls_unknown = false;  // It may make a call that is not followed.

  struct Link {
    EntryId entry;
    uint32_t clause;
    bool operator==(const Link& other) const = default;
  };
  std::vector<Link> callees{};     // With the clause of this entry that calls each.
  std::vector<Link> dependents{};  // With the clause of each that used the success.

  // The rest is the solver's own.
  std::optional<EntryId> parent{};  // The entry that first called it.
  std::optional<Selection> selection{};
  std::vector<uint32_t> stale_clauses{};
  std::vector<Link> former_callees{};  // While it is evaluated: most will be called again.
  bool is_all_stale = true;
  bool is_queued = false;
  bool is_active = false;
  bool is_cyclic = false;
  bool is_root = false;
  bool is_dormant = false;  // Nothing calls it any more, so it is not kept up to date.
  uint32_t generation = 0;  // How often a recursive call was widened on the way to it.
  uint32_t unrolled = 0;    // And how often one was not, since it was exactly known.
  uint32_t rounds = 0;
};

class Solver : public AnswerSource {
 public:
  // How far calls are kept apart.
  enum class Precision : uint8_t {
    per_predicate,
    per_pattern,
    per_value  // Also the recursive calls on terms that are exactly known.
  };
  Solver(Context& context, Precision precision)
      : context_(context),
        polyvariant_(precision != Precision::per_predicate),
        unrolls_(precision == Precision::per_value) {}

  // Adds a call from outside. It is solved by the next drain().
  EntryId enter(const Call& call);
  void drain();
  // Solves exactly this call, whatever the cap on patterns.
  EntryId probe(const Call& call);

  // The predicate has gained clauses, or more of its terms may be assigned to.
  void reconsider(PredId id);
  // More of the program has been read.
  void resume();

  const Entry& operator[](EntryId id) const { return entries_[static_cast<size_t>(id)]; }
  [[nodiscard]] size_t size() const { return entries_.size(); }
  [[nodiscard]] bool is_polyvariant() const { return polyvariant_; }
  // Walks a clause of a solved entry once more. Gives nothing if no call reaches the clause.
  std::optional<Trace> trace(EntryId id, size_t clause);
  // Likewise for the most general call, and as if the predicate had no other clause.
  Trace trace_alone(ClauseId id);
  // The call of a predicate about whose arguments nothing is known.
  Call most_general(PredId id);

  Answer answer(const Call& call) override;
  void wait() override;

 private:
  struct CallHash {
    size_t operator()(const Call& call) const;
  };

  Entry& at(EntryId id) { return entries_[static_cast<size_t>(id)]; }
  EntryId add(const Call& call);
  EntryId exact_entry(const Call& call);
  void wake(EntryId id);
  EntryId entry_for(const Call& call);
  EntryId recursive_entry(const Call& call, EntryId ancestor);
  EntryId capped_entry(const Call& call);
  std::optional<EntryId> ancestor_of(const Call& call);
  size_t cap_of(PredId id);

  void solve(EntryId id);
  void evaluate_queued(EntryId id);
  void sweep();
  void evaluate(EntryId id);
  std::optional<Pattern> walk(Entry& entry, size_t clause, Trace* trace);
  std::optional<Pattern> unwritten_success(const Entry& entry);
  void aggregate(const Entry& entry, Pattern& success);
  void grow(Entry& entry, const Pattern& success);
  void make_stale(Entry::Link link);
  void make_all_stale(EntryId id);
  void enqueue(EntryId id);
  Store& spare_store();

  Context& context_;
  bool polyvariant_;
  bool unrolls_;
  std::deque<Entry> entries_;
  std::unordered_map<Call, EntryId, CallHash> table_;
  std::unordered_map<Call, EntryId, CallHash> entered_;  // Exact, where `table_` may be wider.
  std::unordered_map<PredId, std::vector<EntryId>> variants_;
  std::priority_queue<EntryId> worklist_;
  std::vector<Entry::Link> waiting_;
  std::optional<Entry::Link> current_;  // The clause being walked for its success.
  std::vector<std::unique_ptr<Store>> stores_;
  size_t stores_in_use_ = 0;
  size_t evaluations_ = 0;  // Since the last sweep.
};

}  // namespace pltypes
