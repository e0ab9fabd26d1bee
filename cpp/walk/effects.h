// What goals do beyond their own arguments: to the database, and through calls that cannot be
// followed. Walks record it; the solver acts on it between walks.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "program/mentions.h"
#include "walk/effect.h"

namespace pltypes {

class Effects {
 public:
  Effects(Program& program, Mentions& mentions, Types& types)
      : program_(program), mentions_(mentions), types_(types) {}

  // While this is set, a proof is being walked. No effect is recorded, and none is relied on.
  struct Withheld {
    bool effect = false;
    bool assignment = false;
  };
  std::optional<Withheld> withheld;
  // Under types(defined), a type such as `atom` may stand where the name of a goal was known.
  bool loses_names = false;

  EffectWitness witness;  // If set, it is told of each of the following.

  void assert_clause(PredId id, const Pattern& head);
  void assert_unknown(ModuleId module);
  void assert_in_unknown_module(ConstId name);
  // A goal about which nothing is known is called.
  void call_unknown(ModuleId module);
  // SWI-Prolog may call a hook such as portray/1. Hooks are entries, but may assign to terms.
  void run_hooks() { ++unknown_calls_; }
  // The module fetches the bodies of clauses, of any predicate or of one. An unknown goal of its
  // group may then be any goal in those.
  void read_clauses(ModuleId module);
  void read_clauses_of(ModuleId module, FunctorId functor);
  // Code that is not followed may call whatever a term of this type names.
  void expose(TypeId type);
  void expose_name(ConstId name);

  // What a library does with terms that it does not know, it does for the groups that lead there.
  [[nodiscard]] bool calls_unknown(ModuleId library) const {
    return calling_unknown_.contains(library);
  }
  [[nodiscard]] bool asserts_unknown(ModuleId library) const {
    return asserting_unknown_.contains(library);
  }
  void call_unknown_for(GroupId group);
  void assert_unknown_for(GroupId group);

  // The join of the heads that are asserted, if any are.
  [[nodiscard]] const Pattern* asserted(PredId id) const;
  // Whether the predicate may have clauses that the analysis knows nothing of.
  [[nodiscard]] bool is_open(PredId id) const;
  // Whether the program may create the predicate while it runs.
  [[nodiscard]] bool may_create(PredId id) const;

  // The predicates that have gained answers since this was last asked.
  std::vector<PredId> take_changed() { return std::exchange(changed_, {}); }
  // The predicates that may be called with anything, in the order in which that became known.
  [[nodiscard]] const std::vector<PredId>& escaped() const { return escaped_; }
  // Counts the calls that were not followed, so that the solver can tell who makes them.
  [[nodiscard]] size_t unknown_calls() const { return unknown_calls_; }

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
  bool withhold();
  void open(PredId id);
  void escape_named(ConstId name);
  void escape_within(ModuleId module);
  void escape_group(GroupId group);
  void escape_callees(PredId id);

  Program& program_;
  Mentions& mentions_;
  Types& types_;
  std::unordered_map<PredId, Asserted> asserted_;
  std::unordered_set<PredId> opened_;
  std::unordered_set<ModuleId> asserting_unknown_;
  std::unordered_set<ConstId> asserted_names_;
  FlatMap<bool> exposed_;  // By type.
  std::unordered_set<ConstId> exposed_names_;
  std::vector<PredId> changed_;
  std::vector<PredId> escaped_;
  std::unordered_set<ModuleId> calling_unknown_;
  size_t unknown_calls_ = 0;
  std::unordered_map<GroupId, Group> groups_;
  std::unordered_map<ConstId, std::vector<PredId>> by_name_;  // Filled when it is needed.
  size_t indexed_ = 0;
};

}  // namespace pltypes
