// The success of a call as a pure function of the call and the program, and memoised.
//
// A *summary* is the fixpoint of one component of the call graph from one call, in a table of its
// own. It is published when it is finished, together with all that it has read. So it does not
// depend on who asks first, work that is cancelled leaves nothing half done, and after an edit a
// summary is kept if what it has read is the same.
//
// What bounds the number of summaries is the callee alone: a call of a heavy component is answered
// by its most general summary, and is *deferred*. solver/inference.h looks at those calls
// afterwards.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "solver/inputs.h"
#include "solver/solution.h"
#include "walk/selection.h"

namespace pltypes {

class Summaries : public Solution {
 public:
  explicit Summaries(Universe& universe);
  ~Summaries() override;

  // Starts on a version of the program. No summary counts until it has been held against it.
  void begin(Context& context);
  // Forgets the summaries that this version has had no use for.
  void prune();
  // The predicates whose clauses have been solved since the last prune().
  [[nodiscard]] const std::vector<PredId>& solved() const { return solved_; }

  // summary_codec.cpp. What cannot be restored is left out.
  std::string save();
  void restore(std::string_view bytes);

  const Entry& operator[](EntryId id) const override { return entries_[raw(id)]; }
  [[nodiscard]] size_t size() const override { return entries_.size(); }
  EntryNotes* notes() override { return &notes_; }
  std::vector<EntryId> solve(std::span<const Call> calls) override;
  std::vector<EntryId> solve_whole(std::span<const Call> calls) override;
  EntryId probe(const Call& call) override;
  std::optional<EntryId> find(const Call& call) override;
  void reconsider(std::span<const PredId> changed) override;
  using Solution::trace;
  std::optional<Trace> trace(EntryId id, size_t clause, VariableLog* variables) override;
  Trace trace_alone(ClauseId id) override;

 private:
  // How a table treats a call of a component that is no lower than its own. Only a closure can lead
  // to one. No summary waits for one of its own height, so none waits for itself.
  enum class Reach : uint8_t {
    inner,    // It gives up, and its caller solves the call in its own table.
    general,  // It takes the call to do anything, and defers it.
    outer,    // It asks for the summary, since no summary asks for an outer one.
    shallow,  // Likewise, and the rest of its own component is answered by the general summary.
    whole     // Likewise, but it defers nothing: it solves whatever leads to a heavy component.
  };
  enum class Placement : uint8_t { local, exact, general, upward };

  struct Task;
  // A call that was answered from another summary.
  struct Use {
    const Call* call = nullptr;
    Placement placement = Placement::local;
    std::optional<EntryId> entry{};  // Nothing if that has given up, or if the call was local.
    Task* inner = nullptr;           // The task of the call, once it has been looked up.
  };
  struct Summary {
    std::vector<EntryId> roots;  // Empty if it has given up.
    std::vector<EntryId> entries;
    std::vector<Use> uses;  // In the order in which they were made.
    std::vector<InputId> inputs;
    Digest digest = 0;  // Of the values of the inputs.
    bool is_used = false;
  };
  struct Task {
    Reach reach = Reach::inner;
    SmallVector<const Call*, 1> calls;
    std::vector<std::unique_ptr<Summary>> versions;  // For different effects of the program.
    Summary* current = nullptr;
    std::vector<Task*> users;
  };
  class Table;
  class Replay;
  template <typename Direction>
  class Codec;
  struct TooDeep {};

  const Call* intern(const Call& call) { return &calls_.insert(call).first->first; }
  Task& inner_task(const Call& call);
  Task& task_of(Reach reach, std::span<const Call* const> calls);
  Task& general_task(const Component& component);
  Placement placement(const Task& task, PredId callee);
  Call rounded(const Call& call, Placement placement);
  std::optional<EntryId> consult(Task* user, Use& use);
  EntryId anything_of(PredId id);
  [[nodiscard]] bool is_anything(EntryId id) const;
  EntryId answer_from_outside(const Call& call);
  const Summary& demand(Task& task);
  const Summary& demand_from_outside(Task& task);
  void solve_together(Reach reach, std::span<const Call> calls, std::vector<size_t> chosen,
                      std::vector<EntryId>& ids);
  bool holds(Task& task, Summary& summary);
  void make_current(Task& task, Summary& summary);
  EntryId add_entry(Entry entry);
  void forget_all();

  Universe& universe_;
  Context* context_ = nullptr;
  Inputs inputs_;
  Digest setting_ = 0;
  StableVector<Entry> entries_;
  std::vector<EntryId> vacant_;
  StableVector<Task> tasks_;
  StableMap<Call, Task*, CallHash> calls_;  // With the inner task of each, if it has one.
  std::map<std::pair<Reach, std::vector<const Call*>>, Task*> other_tasks_;
  std::unordered_map<const Component*, Task*> general_tasks_;
  FlatMap<uint32_t> places_;       // By predicate: its place in its heavy component.
  FlatMap<EntryId> anything_;      // By predicate: an entry that stands for no knowledge.
  std::vector<Task*> volatile_;    // Their current summaries have read effects that may grow.
  std::vector<Task*> unfinished_;  // Those that were cut short to spare the stack, innermost last.
  std::vector<PredId> solved_;
  uint32_t revision_ = 0;
  uint64_t serial_ = 0;
  EntryNotes notes_;
  std::optional<std::pair<EntryId, Selection>> selection_;  // Of the entry that was last traced.
};

}  // namespace pltypes
