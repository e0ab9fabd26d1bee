// What the program is called with: a pass from its entries down, which goes on until neither they
// nor the effects of the program change. Each of its steps takes a whole set at once, so that the
// order of the program does not show in the result.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "program/call_order.h"
#include "solver/solution.h"

namespace pltypes {

class Inference {
 public:
  Inference(Context& context, Solution& solution) : context_(context), solution_(solution) {}

  // The result is incomplete if the resolver wants more of the program afterwards.
  void run();
  // Solves this call alone, and heeds no effect.
  void run_from(const Call& call, bool is_certain);

  // After run(): the same roots, solved again with no call deferred. Its types are sharper, but
  // depend on all the callers of a predicate.
  [[nodiscard]] Inference refined() const;

  struct Root {
    EntryId entry;
    bool is_certain;  // The program says that it is called, rather than that it might be.
    Call call;
  };
  [[nodiscard]] const std::vector<Root>& roots() const { return roots_; }
  // The entries that the roots lead to, in the order in which a depth-first search meets them.
  [[nodiscard]] const std::vector<EntryId>& live() const { return live_; }
  // The entry that stands for a call in them, given the one that has answered it.
  [[nodiscard]] EntryId callee(const Entry::Link& link) const;
  // Whether the entry stands for calls that were too many to be kept apart.
  [[nodiscard]] bool is_merged(EntryId id) const;
  // All that its group assigns. Nothing else can change what the predicate has answered.
  [[nodiscard]] AssignedId assigned_near(PredId id) const {
    return nearby_.of(context_.mentions.groups(), context_.program[id].module);
  }

 private:
  enum class Role : uint8_t { certain, escaped, effects_only, deferred };
  // A call that is solved for its own sake.
  struct Start {
    Role role;
    // Of a library predicate: the groups whose calls lead there.
    std::vector<std::optional<GroupId>> groups{std::nullopt};
    EntryId entry{};
  };
  // Those that are solved together.
  struct Batch {
    std::vector<Call> calls;
    std::vector<Start> starts;
  };
  struct Place {
    size_t batch;
    size_t index;
    bool is_merged;
  };
  struct Deferred {
    const Call* call;
    std::optional<GroupId> group;
  };
  // The deferred calls of one predicate so far.
  struct Variants {
    size_t count = 0;
    std::vector<std::pair<Call, size_t>> merged;  // One for each mode, and how often it has grown.
  };

  // roots.cpp
  void choose_roots();
  void add_root(const Call& call, Role role);
  void add_default_root(PredId id);
  std::vector<Call> declared_calls(PredId id);
  bool add_escaped();
  bool add_unreached();
  void collect_roots();

  void solve_batch(Batch& batch);
  void visit(EntryId start, std::optional<GroupId> group);
  bool take_deferred();
  void route(std::span<const Deferred> calls, Batch& batch);
  bool apply_effects();
  bool add_hidden_assignments();
  [[nodiscard]] std::vector<EntryId> reachable();
  void finish();

  Context& context_;
  Solution& solution_;
  std::vector<Level> order_;  // Empty if the entries are declared.
  std::unordered_set<PredId> rooted_;
  std::unordered_set<PredId> escaped_;
  size_t unreached_rounds_ = 0;

  Batch next_;
  std::vector<Batch> batches_;
  FlatMap<bool> is_general_;      // By predicate: it is called with anything.
  FlatMap<uint32_t> visited_;     // By entry and group: the revision that was seen.
  std::vector<bool> is_done_;     // By entry: it need not even be looked at.
  std::vector<bool> is_reached_;  // By predicate.
  std::map<std::pair<uint32_t, uint32_t>, std::vector<Deferred>, std::greater<>>
      deferred_;  // By height.
  std::unordered_map<const Call*, Place> routes_;
  std::unordered_map<PredId, Variants> variants_;
  // Deferred calls whose answer does not know all that they call, with the module of the caller
  // and the assignments that it knows of.
  std::vector<std::tuple<const Call*, ModuleId, AssignedId>> unfollowed_;

  std::vector<Root> roots_;
  std::vector<EntryId> live_;
  std::unordered_set<EntryId> merged_;
  GroupAssignments nearby_;
};

// An inference, and its refinement once somebody needs that.
class Inferences {
 public:
  explicit Inferences(const Inference& local) : local_(local) {}
  [[nodiscard]] const Inference& local() const { return local_; }
  const Inference& refined() { return refined_ ? *refined_ : refined_.emplace(local_.refined()); }

 private:
  const Inference& local_;
  std::optional<Inference> refined_;
};

}  // namespace pltypes
