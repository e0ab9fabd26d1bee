// A set of assigned arguments for each group of modules, and for each library.
#pragma once

#include "program/module_groups.h"
#include "walk/assignments.h"

namespace pltypes {

class GroupAssignments {
 public:
  [[nodiscard]] AssignedId of(const ModuleGroups& groups, ModuleId module) const {
    const AssignedId* set = sets_.find(key_of(groups, module));
    return set != nullptr ? *set : AssignedId::none;
  }

  // Tells whether there is more now.
  bool add(Assignments& assignments, const ModuleGroups& groups, ModuleId module, AssignedId more) {
    if (more == AssignedId::none) return false;
    AssignedId& set = sets_[key_of(groups, module)];
    const AssignedId before = std::exchange(set, assignments.join(set, more));
    return set != before;
  }

 private:
  static uint64_t key_of(const ModuleGroups& groups, ModuleId module) {
    const std::optional<GroupId> group = groups.of(module);
    return group ? pair_key(1, *group) : pair_key(0, module);
  }

  FlatMap<AssignedId> sets_;
};

}  // namespace pltypes
