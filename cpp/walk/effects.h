// What the effects of the program add up to: the clauses that it asserts, and the predicates that
// calls out of sight may reach. It only grows, and only between walks.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "program/call_graph.h"
#include "walk/effect.h"
#include "walk/pattern.h"

namespace pltypes {

class Effects {
 public:
  // With `loses_names`, a type such as `atom` may stand where the name of a goal was known.
  Effects(Program& program, Mentions& mentions, CallGraph& graph, Types& types, bool loses_names)
      : program_(program),
        mentions_(mentions),
        graph_(graph),
        types_(types),
        loses_names_(loses_names) {}

  // While this is set, any clause may have been asserted. A proof rests on no effect.
  bool assumes_worst = false;

  // What a library does with terms that it does not know, it does for the group that leads there.
  void apply(const Effect& effect, std::optional<GroupId> caller);
  void assert_clause(PredId id, const Pattern& head) { new_heads_[id].push_back(head); }
  // Takes in the heads that have been asserted. Gives the predicates that have gained answers.
  std::vector<PredId> commit();

  // The join of the heads that are asserted, if any are.
  [[nodiscard]] const Pattern* asserted(PredId id) const;
  // Whether the predicate may have clauses that the analysis knows nothing of.
  [[nodiscard]] bool is_open(PredId id) const;
  // Whether the program may create the predicate while it runs.
  [[nodiscard]] bool may_create(PredId id) const;
  // The predicates that have turned out to be callable with anything, since this was last asked.
  std::vector<PredId> take_escaped() { return std::exchange(escaped_, {}); }

 private:
  struct Asserted {
    Pattern head;
    size_t rounds = 0;
  };
  struct Group {
    bool calls_unknown = false;
    bool asserts_unknown = false;
    bool reads_all = false;
    std::vector<PredId> read;
  };

  void assert_unknown(ModuleId module);
  void assert_unknown_for(GroupId group);
  void assert_in_unknown_module(ConstId name);
  void call_unknown(ModuleId module);
  void call_unknown_for(GroupId group);
  void read_clauses(GroupId group, std::optional<PredId> id);
  void expose(TypeId type, std::optional<GroupId> group);
  void open(PredId id) { opening_.push_back(id); }
  void escape_named(ConstId name, std::optional<GroupId> group);
  void escape_within(ModuleId module);
  void escape_group(GroupId group);
  void escape_callees(PredId id);

  Program& program_;
  Mentions& mentions_;
  CallGraph& graph_;
  Types& types_;
  bool loses_names_;
  std::unordered_map<PredId, Asserted> asserted_;
  std::map<PredId, std::vector<Pattern>> new_heads_;
  std::unordered_set<PredId> opened_;
  std::vector<PredId> opening_;
  std::unordered_set<ModuleId> asserting_unknown_;
  std::unordered_set<ConstId> asserted_names_;
  FlatMap<bool> exposed_;        // By type and group.
  FlatMap<bool> exposed_names_;  // By name and group.
  std::vector<PredId> escaped_;
  std::unordered_set<ModuleId> calling_unknown_;
  std::unordered_map<GroupId, Group> groups_;
  std::unordered_map<ConstId, std::vector<PredId>> by_name_;  // Filled when it is needed.
  size_t indexed_ = 0;
};

}  // namespace pltypes
