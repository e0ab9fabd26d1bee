// The user's modules, grouped by whether terms can pass between them. An unknown goal, or any other
// effect that goes by names, reaches only its own group. SWI-Prolog's libraries join no two groups.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "program/program.h"

namespace pltypes {

enum class GroupId : uint32_t {};

// What the text of one of the user's modules holds.
struct ModuleText {
  std::vector<ConstId> names;        // Of its goals and its data. Any of these may repeat.
  std::vector<FunctorId> data;       // An atom has arity 0.
  std::vector<FunctorId> unread;     // In code that was not read.
  std::vector<ModuleId> partners;    // It shares a file or a predicate with these.
  bool has_variable_module = false;  // As in `Module:Goal`.
};
using ModuleTexts = std::unordered_map<ModuleId, ModuleText>;

class ModuleGroups {
 public:
  ModuleGroups() = default;
  ModuleGroups(Program& program, const ModuleTexts& texts, bool is_one_group);

  // Nothing for a library, or a module that is only named.
  [[nodiscard]] std::optional<GroupId> of(ModuleId module) const {
    return raw(module) < groups_.size() ? groups_[raw(module)] : std::nullopt;
  }
  [[nodiscard]] size_t size() const { return members_.size(); }
  [[nodiscard]] std::span<const ModuleId> members(GroupId group) const {
    return members_[raw(group)];
  }

 private:
  std::vector<std::optional<GroupId>> groups_;  // By module.
  std::vector<std::vector<ModuleId>> members_;
};

}  // namespace pltypes
