// The fixpoint: a table of call patterns and their success patterns, filled top-down.
//
// A callee is solved as soon as it is called, so that its caller seldom sees a partial answer.
// Where an answer grows, the clauses that used it are walked again, the latest entries first.
#pragma once

#include <map>
#include <queue>
#include <unordered_map>
#include <vector>

#include "solver/lineage.h"
#include "solver/solution.h"
#include "walk/selection.h"

namespace pltypes {

// How calls between modules are treated. By default the caller waits until the callee's module has
// answered, and in a cycle it goes on with the answers found so far.
struct Schedule {
  bool top_down = false;    // The caller's module is finished first.
  bool from_above = false;  // An answer that is not there yet is over-approximated.
};

class Solver : public Solution, public AnswerSource {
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
        unrolls_(precision == Precision::per_value),
        outer_depth_(context.depth) {}

  // Adds a call from outside. It is solved by the next drain().
  EntryId enter(const Call& call);
  void drain();
  // Takes the success of a call from the entry that `lender` gives, if any, rather than solve it.
  void borrow(std::function<const Entry*(const Call&)> lender) { lender_ = std::move(lender); }

  const Entry& operator[](EntryId id) const override { return rows_[raw(id)]; }
  [[nodiscard]] size_t size() const override { return rows_.size(); }
  [[nodiscard]] bool is_polyvariant() const override { return polyvariant_; }
  std::vector<EntryId> solve(std::span<const Call> calls) override;
  EntryId probe(const Call& call) override;
  std::optional<EntryId> find(const Call& call) override;
  void reconsider(std::span<const PredId> changed) override;
  using Solution::trace;
  std::optional<Trace> trace(EntryId id, size_t clause, VariableLog* variables) override;
  Trace trace_alone(ClauseId id) override;

  Answer answer(const Call& call) override;

 protected:
  struct Dependent {
    EntryId entry;
    uint32_t clause;
    bool operator==(const Dependent& other) const = default;
  };
  struct Row : Entry {
    bool is_all_stale = true;
    bool is_queued = false;
    bool is_active = false;
    bool is_cyclic = false;
    bool is_root = false;
    bool is_dormant = false;  // Nothing calls it any more, so it is not kept up to date.
    uint32_t generation = 0;  // How often a recursive call was widened on the way to it.
    uint32_t unrolled = 0;    // How often a recursive call on the way was exactly known.
    uint32_t rounds = 0;
    std::vector<uint32_t> stale_clauses;
    std::vector<Dependent> dependents;  // With the clause of each that used the success.
    std::vector<Link> former_callees;   // While it is evaluated: most will be called again.
    std::optional<Selection> selection;
  };

  // An id with this bit is not one of the table, but one that a subclass has linked to.
  static constexpr uint32_t kForeign = uint32_t{1} << 31U;
  void add_link(Entry::Link link);
  // The clause that is being walked for its success.
  [[nodiscard]] const std::optional<Dependent>& current() const { return current_; }
  Row& at(EntryId id) { return rows_[raw(id)]; }
  void set_cap(size_t patterns) { cap_ = patterns; }

  // What is walked for a clause.
  virtual const Clause& text_of(ClauseId id) { return context_.program[id]; }
  // What the calls that are not followed may assign, for a clause of this module.
  virtual AssignedId hidden_assignments(ModuleId module) {
    return context_.hidden.of(context_.mentions.groups(), module);
  }

 private:
  using Table = StableMap<Call, EntryId, CallHash, 4>;
  struct Publication {
    std::optional<Pattern> success;
    std::vector<Dependent> users;
    size_t refinements = 0;
  };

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
  void settle(EntryId id);
  void sweep();
  void evaluate_queued(EntryId id);
  void evaluate(EntryId id);
  std::optional<Pattern> walk(Row& entry, size_t clause, Trace* trace);
  std::optional<Pattern> unwritten_success(const Entry& entry);
  void aggregate(Entry& entry, Pattern& success);
  void grow(Row& entry, const Pattern& success);
  void make_stale(Dependent dependent);
  void make_dependents_stale(Row& entry);
  void make_all_stale(EntryId id);
  void enqueue(EntryId id);

  // modular.cpp
  ModuleId module_of(EntryId id) { return context_.program[at(id).call.predicate].module; }
  void work_top_down();
  void defer(EntryId id);
  const std::optional<Pattern>& published(EntryId id);
  Pattern estimate(const Call& call);
  void republish(EntryId id);
  bool refine();

  Context& context_;
  Schedule schedule_;
  bool polyvariant_;
  bool unrolls_;
  size_t cap_ = kVariants;
  size_t outer_depth_;  // Of the walks that were under way when it was made.
  StableVector<Row, 4> rows_;
  Lineage lineage_;
  Table table_;
  Table entered_;  // Exact, where `table_` may be wider.
  std::unordered_map<PredId, std::vector<EntryId>> variants_;  // The oldest first.
  std::priority_queue<EntryId> worklist_;
  std::optional<Dependent> current_;
  std::optional<ModuleId> walked_;  // The module of the predicate that is being walked.
  size_t evaluations_ = 0;          // Since the last sweep.
  std::function<const Entry*(const Call&)> lender_;

  std::vector<uint32_t> ranks_;                        // By module.
  std::map<uint32_t, std::vector<EntryId>> deferred_;  // By the rank of their module.
  std::optional<ModuleId> at_work_;
  std::unordered_map<EntryId, Publication> published_;
  std::vector<EntryId> unrefined_;
};

}  // namespace pltypes
