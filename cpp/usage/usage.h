// The outlines of a program's clauses, and where each predicate is called.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "usage/outline.h"
#include "walk/context.h"

namespace pltypes {

struct Occurrence {
  const Outline* outline = nullptr;
  PartId part = 0;

  [[nodiscard]] TermId term() const { return (*outline)[part].term; }
  [[nodiscard]] const Literal& literal() const { return outline->literal_of(part); }
  [[nodiscard]] Occurrence with(size_t other) const {
    return {outline, static_cast<PartId>(other)};
  }
  // Of a compound that has parts.
  [[nodiscard]] Occurrence argument(size_t position) const {
    return with((*outline)[part].arguments + position);
  }
  bool operator==(const Occurrence& other) const = default;
};

struct LiteralSite {
  const Outline* outline = nullptr;
  LiteralId index = 0;

  const Literal& operator*() const { return outline->literals[index]; }
  const Literal* operator->() const { return &outline->literals[index]; }
  [[nodiscard]] Occurrence argument(size_t position) const {
    return {outline, static_cast<PartId>((*this)->arguments + position)};
  }
  bool operator==(const LiteralSite& other) const = default;
};

inline LiteralSite site_of(Occurrence at) { return {at.outline, (*at.outline)[at.part].literal}; }

class Usage {
 public:
  explicit Usage(Context& context);

  const Outline& outline(ClauseId id);
  // Groups of which one loads the other count as one here, since they may share hooks.
  [[nodiscard]] std::optional<GroupId> group_of(ModuleId module) const {
    const std::optional<GroupId> group = context_.mentions.groups().of(module);
    return group ? std::optional(leaders_[raw(*group)]) : std::nullopt;
  }
  [[nodiscard]] std::optional<GroupId> group_of(const Clause& clause) const {
    return group_of(clause.module);
  }
  [[nodiscard]] const std::vector<GroupId>& groups() const { return groups_; }
  [[nodiscard]] const std::vector<ModuleId>& modules_of(GroupId group) const {
    return modules_[raw(group)];
  }
  [[nodiscard]] const std::vector<ClauseId>& clauses_of(GroupId group) const {
    return clauses_[raw(group)];
  }

  // The literals in the clauses of all groups that call or assert it. Their order does not depend
  // on that of the program.
  std::span<const LiteralSite> uses_of(PredId id);
  // The name of a predicate of SWI-Prolog that a literal calls, and else nothing.
  std::string_view library_name(const Literal& literal);
  // The other side, if the part is one side of =/2, ==/2 or their kin.
  std::optional<Occurrence> compared_with(Occurrence at);
  // Whether a goal is certain to throw, halt or fail.
  bool never_returns(const CompiledGoal& goal, size_t depth = 0);
  bool never_returns(CompiledGoal::Goals conjuncts, size_t depth = 0);
  // Whether a test on some path asks if this variable is bound.
  bool is_tested_for_binding(Occurrence variable);

 private:
  struct Uses {
    std::vector<LiteralSite> sites;
    bool is_sorted = false;
  };

  void join_groups();

  Context& context_;
  Program& program_;
  std::vector<GroupId> groups_;
  std::vector<GroupId> leaders_;  // These three are by group.
  std::vector<std::vector<ModuleId>> modules_;
  std::vector<std::vector<ClauseId>> clauses_;
  std::vector<std::unique_ptr<Outline>> outlines_;  // By clause.
  std::vector<Uses> uses_;                          // By predicate.
  FlatMap<bool> never_returning_;                   // By predicate and depth.
};

inline bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

// Whether two terms of one clause are written alike; or but for their arguments, in any clauses.
bool is_same_term(const Terms& terms, TermId a, TermId b);
bool has_same_top(const Terms& terms, TermId a, TermId b);

}  // namespace pltypes
