// The fixpoint: a table of call patterns and their success patterns, filled top-down.
//
// A callee is solved as soon as it is called, so that its caller seldom sees a partial answer.
// Where an answer grows, the clauses that used it are walked again, the latest entries first.
#pragma once

#include <map>
#include <memory>
#include <queue>
#include <unordered_map>
#include <vector>

#include "solver/lineage.h"
#include "solver/precedents.h"

namespace pltypes {

// How calls between modules are treated. By default the caller waits until the callee's module has
// answered, and in a cycle it goes on with the answers found so far.
struct Schedule {
  bool top_down = false;    // The caller's module is finished first.
  bool from_above = false;  // An answer that is not there yet is over-approximated.
};

class Solver : public AnswerSource {
 public:
  // How far calls are kept apart.
  enum class Precision : uint8_t {
    per_predicate,
    per_pattern,
    per_value  // Also the recursive calls on terms that are exactly known.
  };
  Solver(Context& context, Precision precision, Schedule schedule = {})
      : context_(context),
        schedule_(schedule),
        polyvariant_(precision != Precision::per_predicate),
        unrolls_(precision == Precision::per_value) {}

  // Adds a call from outside. It is solved by the next drain().
  EntryId enter(const Call& call);
  void drain();
  // Solves exactly this call, whatever the cap on patterns.
  EntryId probe(const Call& call);

  // The predicate has gained clauses, or its callers have to treat it differently.
  void reconsider(PredId id);
  // More of its terms may be assigned to. Only the clauses that have met one are walked again.
  void reconsider_assignments(PredId id);
  // More of the program has been read.
  void resume();

  // Puts to sleep the entries that no call leads to.
  void sweep();

  // Takes entries from these, which must outlive that, wherever one is on offer.
  void follow(const Precedents& precedents);
  // Makes ordinary entries of those that were taken.
  void stop_following();

  // Takes the success of a call from the entry that `lender` gives, if any, rather than solve it.
  void borrow(std::function<const Entry*(const Call&)> lender) { lender_ = std::move(lender); }
  // The entry that has answered this call, if it is up to date.
  std::optional<EntryId> find_solved(const Call& call);

  const Entry& operator[](EntryId id) const { return entries_[static_cast<size_t>(id)]; }
  [[nodiscard]] size_t size() const { return entries_.size(); }
  [[nodiscard]] bool is_polyvariant() const { return polyvariant_; }
  // The entry that is being solved.
  [[nodiscard]] std::optional<EntryId> current() const {
    return current_ ? std::optional(current_->entry) : std::nullopt;
  }
  // Walks a clause of a solved entry once more. Gives nothing if no call reaches the clause.
  std::optional<Trace> trace(EntryId id, size_t clause, VariableLog* variables = nullptr);
  // Likewise for the most general call, and as if the predicate had no other clause.
  Trace trace_alone(ClauseId id);
  // The call of a predicate about whose arguments nothing is known.
  Call most_general(PredId id);

  Answer answer(const Call& call) override;
  void wait() override;

 protected:
  // What is walked for a clause.
  virtual const Clause& text_of(ClauseId id) { return context_.program[id]; }

 private:
  using Table = StableMap<Call, EntryId, CallHash>;
  struct Publication {
    std::optional<Pattern> success;
    std::vector<Entry::Link> users;
    size_t refinements = 0;
  };

  Entry& at(EntryId id) { return entries_[static_cast<size_t>(id)]; }
  std::vector<EntryId>& variants_of(PredId id) { return variants_[id]; }
  EntryId add(const Call& call);
  EntryId exact_entry(const Call& call);
  void wake(EntryId id);
  const Table::Row& row_for(const Call& call);
  EntryId entry_for(const Call& call);
  Pattern wider_call(const Call& older, const Pattern& newer, Rung rung);
  EntryId recursive_entry(const Call& call, EntryId ancestor);
  EntryId capped_entry(const Call& call);
  std::optional<EntryId> ancestor_of(const Call& call);
  size_t cap_of(PredId id);

  void work();
  void solve(EntryId id);
  void evaluate_queued(EntryId id);
  void evaluate(EntryId id);
  std::optional<Pattern> walk(Entry& entry, size_t clause, Trace* trace);
  void keep_reliances(Entry& entry, Store& store, uint32_t clause);
  std::optional<Pattern> unwritten_success(const Entry& entry);
  void aggregate(const Entry& entry, Pattern& success);
  void grow(Entry& entry, const Pattern& success);
  void make_stale(Entry::Link link);
  void make_all_stale(EntryId id);
  void enqueue(EntryId id);
  Store& spare_store();

  // modular.cpp
  ModuleId module_of(EntryId id) { return context_.program[at(id).call.predicate].module; }
  void work_top_down();
  void defer(EntryId id);
  const std::optional<Pattern>& published(EntryId id);
  Pattern estimate(const Call& call);
  void republish(EntryId id);
  bool refine();

  // precedents.cpp
  EntryId restore(uint32_t index);
  void reenact(EntryId id, const Precedent& precedent);

  Context& context_;
  Schedule schedule_;
  bool polyvariant_;
  bool unrolls_;
  StableVector<Entry> entries_;
  Lineage lineage_;
  Table table_;
  Table entered_;  // Exact, where `table_` may be wider.
  std::unordered_map<PredId, std::vector<EntryId>> variants_;  // The oldest first.
  std::priority_queue<EntryId> worklist_;
  std::vector<Entry::Link> waiting_;
  std::optional<Entry::Link> current_;  // The clause being walked for its success.
  std::vector<std::unique_ptr<Store>> stores_;
  size_t stores_in_use_ = 0;
  size_t evaluations_ = 0;    // Since the last sweep.
  size_t goals_charged_ = 0;  // To entries.

  std::vector<uint32_t> ranks_;                        // By module.
  std::map<uint32_t, std::vector<EntryId>> deferred_;  // By the rank of their module.
  std::optional<ModuleId> at_work_;
  std::unordered_map<EntryId, Publication> published_;
  std::vector<EntryId> unrefined_;

  std::function<const Entry*(const Call&)> lender_;
  const Precedents* precedents_ = nullptr;
  std::vector<std::optional<EntryId>> restored_;  // By precedent.
};

}  // namespace pltypes
