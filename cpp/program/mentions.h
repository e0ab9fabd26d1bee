// What the text of a program names, as a goal or as data.
#pragma once

#include <set>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "program/module_groups.h"
#include "program/resolver.h"

namespace pltypes {

class Mentions {
 public:
  // With `is_one_group`, types may lose names, so that any term may come from anywhere.
  Mentions(Program& program, Resolver& resolver, bool is_one_group)
      : program_(program), resolver_(resolver), is_one_group_(is_one_group) {}

  // Also notes on each predicate what the clause does to it by assert/1 or dynamic/1.
  void scan(Clause& clause);
  // A term that code which was not read may run.
  void scan_unread(ModuleId module, TermId term);

  // After a round of scanning. The groups are formed once, since the user's files are read first.
  void form_groups();
  [[nodiscard]] const ModuleGroups& groups() const { return groups_; }

  // Whether the group of the predicate holds a term from which a goal for it could be made. For one
  // outside all groups, any will do.
  [[nodiscard]] bool is_data(PredId id) const;
  [[nodiscard]] bool is_data_in(GroupId group, FunctorId functor) const;
  [[nodiscard]] bool is_named_by_unread_code(PredId id) const;
  // Whether the sources hold a term of just this functor as data, or its indicator.
  [[nodiscard]] bool is_built(FunctorId functor) const {
    return built_.find(raw(functor)) != nullptr;
  }
  // Whether the program asks if such a predicate exists, or may create it; and one of that name.
  [[nodiscard]] bool is_probed(FunctorId functor) const;
  [[nodiscard]] bool is_name_probed(PredId id) const;
  // What is assigned to by goals that the program holds as data: positions from 1, or these two.
  static constexpr uint32_t kAnyArgument = 0;
  static constexpr uint32_t kDictKey = UINT32_MAX;
  [[nodiscard]] const std::set<std::pair<ModuleId, uint32_t>>& stored_assignments() const {
    return stored_assignments_;
  }
  // Whether the group of the module holds one.
  [[nodiscard]] bool stores_assignment(ModuleId module) const;
  // Whether the sources hold this name anywhere, as data or as a goal.
  [[nodiscard]] bool has_name(std::string_view name) const;
  // Whether the group of the module names a float that is not finite. For a library, any will do.
  [[nodiscard]] bool names_infinity(ModuleId module) const;
  // As has_name(), for a walk. That may ask only for the names that change the system for all
  // modules.
  [[nodiscard]] bool has_flag(std::string_view name) const;
  // The answers for all those names.
  [[nodiscard]] uint64_t flags() const;
  // The functors of the data in the clauses of a module, some more than once. An atom has arity 0.
  const std::vector<FunctorId>& data_of(ModuleId module) { return data_of_[module]; }
  // Those that stand in its code that was not read.
  const std::vector<FunctorId>& unread_in(ModuleId module) { return unread_in_[module]; }

  // The predicates of the sources that have this name.
  std::span<const PredId> named(ConstId name);
  // Adds the predicates, of its own module or of the user's, that the clauses of one hold as data.
  void add_named_predicates(PredId id, std::vector<PredId>& found);

 private:
  using LeastArity = FlatMap<uint32_t>;  // By group and name.
  struct Datum {
    ModuleId module;
    FunctorId functor;
  };
  // Who has last written a functor. It spares most of the work on each further occurrence.
  struct Writers {
    uint32_t predicate = 0;  // As data. All three are an id plus 1.
    uint32_t data = 0;
    uint32_t goal = 0;
  };

  void scan_goal(Clause& clause, const CompiledGoal& goal);
  void scan_call(Clause& clause, const CompiledGoal& goal);
  void scan_data(const Clause& clause, TermId term, bool is_stored);
  void note_name(ModuleId module, ConstId name);
  void note_datum(const Clause& clause, FunctorId functor);
  void note_stored(ModuleId module, TermId term);
  void note_probed(TermId term, bool is_name);
  void note_database_goal(ModuleId module, TermId goal);
  void note_asserted(ModuleId module, TermId clause);
  Writers& writers_of(FunctorId functor);
  ModuleText* text_of(const Clause& clause);
  void note_arity(LeastArity& names, std::optional<GroupId> group, FunctorId functor);
  [[nodiscard]] bool covers(const LeastArity& names, std::optional<GroupId> group,
                            FunctorId functor) const;

  Program& program_;
  Resolver& resolver_;
  bool is_one_group_;
  ModuleTexts texts_;
  ModuleText* text_ = nullptr;  // Of the clause that is being scanned, until there are groups.
  std::unordered_map<FileId, ModuleId> first_modules_;
  ModuleGroups groups_;
  bool has_groups_ = false;
  std::vector<Writers> writers_;  // By functor.
  LeastArity data_;
  LeastArity unread_;
  FlatMap<bool> names_;
  std::set<ModuleId> naming_infinity_;
  std::unordered_set<ConstId> probed_;
  std::unordered_set<FunctorId> probed_functors_;
  std::unordered_set<ConstId> probed_with_any_arity_;
  FlatMap<bool> built_;
  std::set<std::pair<ModuleId, uint32_t>> stored_assignments_;
  std::unordered_map<ModuleId, std::vector<FunctorId>> data_of_;
  std::unordered_map<ModuleId, std::vector<FunctorId>> unread_in_;
  std::vector<std::vector<Datum>> data_in_;  // By predicate.
  FlatMap<uint64_t> arities_;  // By name: a bit for each small arity that has clauses.
  std::unordered_map<ConstId, std::vector<PredId>> by_name_;
  FlatMap<size_t> made_dynamic_;  // By name: how many of those that have it.
  size_t indexed_ = 0;
};

}  // namespace pltypes
