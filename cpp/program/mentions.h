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
  Mentions(Program& program, Resolver& resolver) : program_(program), resolver_(resolver) {}

  // Also notes on each predicate what the clause does to it by assert/1 or dynamic/1.
  void scan(const Clause& clause);
  // A term that code which was not read may run.
  void scan_unread(ModuleId module, TermId term);

  // After a round of scanning. The groups are formed once, since the user's files are read first.
  void form_groups();
  [[nodiscard]] const ModuleGroups& groups() const { return groups_; }
  bool is_one_group = false;  // Types may lose names, so that any term may come from anywhere.

  // Whether the group of the predicate holds a term from which a goal for it could be made. For one
  // outside all groups, any will do.
  [[nodiscard]] bool is_data(PredId id) const;
  [[nodiscard]] bool is_data_in(GroupId group, FunctorId functor) const;
  [[nodiscard]] bool is_named_by_unread_code(PredId id) const;
  // Whether the sources hold a term of just this functor as data, or its indicator.
  bool is_built(FunctorId functor) const { return built_.find(raw(functor)) != nullptr; }
  // Whether the program asks if such a predicate exists, or may create it; and one of that name.
  bool is_probed(FunctorId functor) const;
  bool is_name_probed(PredId id) const;
  // What is assigned to by goals that the program holds as data: positions from 1, or these two.
  static constexpr uint32_t kAnyArgument = 0;
  static constexpr uint32_t kDictKey = UINT32_MAX;
  [[nodiscard]] const std::set<uint32_t>& stored_assignments() const { return stored_assignments_; }
  // The modules that hold such a goal, and from which it may get to this one.
  [[nodiscard]] std::vector<ModuleId> storing_assignments(ModuleId module) const;
  // Whether the sources hold this name anywhere, as data or as a goal.
  bool has_name(std::string_view name);
  // The names that has_name() was asked about.
  [[nodiscard]] const std::set<ConstId>& asked_names() const { return asked_; }
  // The functors of the data in the clauses of a module. An atom has arity 0.
  const std::unordered_set<FunctorId>& data_of(ModuleId module) { return functors_[module]; }

  struct Call {
    ModuleId module;
    FunctorId functor;
  };
  // The goals written in the sources, one element for each.
  [[nodiscard]] const std::vector<Call>& calls() const { return calls_; }

  // The predicates of the sources that have this name.
  std::span<const PredId> named(ConstId name);
  // The predicates of the sources that a predicate of the sources may call or pass on.
  std::vector<PredId> mentioned_by(PredId id);

 private:
  struct Mention {
    ModuleId module;
    FunctorId functor;
    bool exact;  // Otherwise more arguments may be added.
  };
  using LeastArity = FlatMap<uint32_t>;  // By group and name.

  void scan_data(const Clause& clause, TermId term, bool is_stored);
  void note_stored(ModuleId module, TermId term);
  void note_probed(TermId term, bool is_name);
  void note(const Clause& clause, Mention mention);
  void note_database_goal(ModuleId module, TermId goal);
  void note_asserted(ModuleId module, TermId clause);
  ModuleText* text_of(const Clause& clause);
  void note_arity(LeastArity& names, std::optional<GroupId> group, FunctorId functor);
  bool covers(const LeastArity& names, std::optional<GroupId> group, FunctorId functor) const;

  Program& program_;
  Resolver& resolver_;
  ModuleTexts texts_;
  std::unordered_map<FileId, ModuleId> first_modules_;
  ModuleGroups groups_;
  bool has_groups_ = false;
  LeastArity data_;
  LeastArity unread_;
  FlatMap<bool> names_;
  std::set<ConstId> asked_;
  std::unordered_set<ConstId> probed_;
  std::unordered_set<FunctorId> probed_functors_;
  std::unordered_set<ConstId> probed_with_any_arity_;
  FlatMap<bool> built_;
  std::set<uint32_t> stored_assignments_;
  std::set<ModuleId> storing_assignments_;
  std::unordered_map<ModuleId, std::unordered_set<FunctorId>> functors_;
  std::unordered_map<PredId, std::vector<Mention>> mentions_;
  std::unordered_map<ConstId, std::vector<PredId>> by_name_;
  FlatMap<uint32_t> ranks_;  // By predicate: its place in the sources.
  std::unordered_map<ConstId, std::vector<FunctorId>> functors_by_name_;  // Each once.
  FlatMap<size_t> made_dynamic_;  // By name: how many of those that have it.
  size_t indexed_ = 0;
  std::vector<Call> calls_;
};

}  // namespace pltypes
