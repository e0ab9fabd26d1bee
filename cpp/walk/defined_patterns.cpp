#include "walk/defined_patterns.h"

#include <utility>

namespace pltypes {
namespace {

// The type of an unbound variable is its exact domain, so one with a larger type is not known to
// be unbound.
void round_slot(Slot& slot, TypeId type) {
  if (type != slot.type) slot = {type};
}

}  // namespace

Call DefinedPatterns::closest(Call call) {
  for (size_t i = 0; i < call.pattern.size(); ++i) {
    round_slot(call.pattern[i], of_call(call.predicate, i, call.pattern[i].type).type);
  }
  return call;
}

Pattern DefinedPatterns::widen(const Call& older, const Pattern& newer) {
  return closest({older.predicate, older.caller, join(types_, {{older.pattern, newer}})}).pattern;
}

// A tie is left open for as long as a recursion makes the success grow. Or the 0 of a counter would
// be taken for the start of a declared type of numerals, and the 1 that follows make it `ground`.
Pattern DefinedPatterns::grow(const Call& call, const std::optional<Pattern>& older,
                              const Pattern& newer, bool is_recursive) {
  Pattern success = older ? join(types_, {{*older, newer}}) : newer;
  const bool is_growing = is_recursive && success != older;
  for (size_t i = 0; i < success.size(); ++i) {
    const TypeId type = success[i].type;
    round_slot(success[i], is_growing
                               ? domain().enclosure(type)
                               : of_success(call.predicate, i, call.pattern[i].type, type).type);
  }
  return success;
}

const DefinedType& DefinedPatterns::of_call(PredId id, size_t argument, TypeId type) {
  return choose(id, &Use::call, argument, TypeId::any, type);
}

const DefinedType& DefinedPatterns::of_success(PredId id, size_t argument, TypeId call,
                                               TypeId type) {
  return choose(id, &Use::success, argument, call, type);
}

// What the predicate's own declarations say settles a tie first, so that they can be proved.
const DefinedType& DefinedPatterns::choose(PredId id, std::vector<TermId> Use::*side,
                                           size_t argument, TypeId expected, TypeId type) {
  for (const Use& use : program_[id].declarations) {
    if (use.kind == Use::Kind::pldoc) continue;
    const TypeId declared = definitions_.instantiate((use.*side)[argument]);
    if (types_.includes(declared, type)) expected = types_.meet(expected, declared);
  }
  return domain().closest(type, program_[program_[id].module].name, expected);
}

DefinedTypes& DefinedPatterns::domain() {
  if (domain_) return *domain_;
  std::vector<ExpressionId> written;
  const auto add = [&](const std::vector<TermId>& arguments) {
    for (const TermId type : arguments) written.push_back(definitions_.compile(type));
  };
  for (const EntryDeclaration& entry : program_.entries()) add(entry.call);
  for (size_t i = 0; i < program_.predicate_count(); ++i) {
    for (const Use& use : program_[PredId(i)].declarations) {
      if (use.kind == Use::Kind::pldoc) continue;
      add(use.call);
      add(use.success);
    }
  }
  importers_.resize(program_.module_count());
  for (size_t i = 0; i < importers_.size(); ++i) {
    for (const ModuleId used : program_[ModuleId(i)].uses)
      importers_[raw(used)].push_back(ModuleId(i));
  }
  return domain_.emplace(
      types_, definitions_, std::move(written),
      [this](ConstId from, std::optional<ConstId> to) { return distance(from, to); });
}

// The types of spec files and of `user` come right after those that a module imports, as they do
// when a name is looked up.
size_t DefinedPatterns::distance(ConstId from, std::optional<ConstId> to) {
  const auto [place, is_new] = distances_.try_emplace(from);
  if (is_new) place->second = distances_from(program_.module_named(from));
  const auto found = to ? place->second.find(*to) : place->second.end();
  const size_t steps = found != place->second.end() ? 2 * found->second : SIZE_MAX - 1;
  return !to || to == program_[program_.user()].name ? std::min<size_t>(steps, 3) : steps;
}

// Counts imports. The modules that it does not lead to that way are further than all that it does.
DefinedPatterns::Distances DefinedPatterns::distances_from(ModuleId start) {
  Distances found{{program_[start].name, 0}};
  std::vector<ModuleId> queue{start};
  const auto reach = [&](const std::vector<ModuleId>& modules, size_t steps) {
    for (const ModuleId module : modules) {
      if (found.try_emplace(program_[module].name, steps).second) queue.push_back(module);
    }
  };
  for (size_t next = 0; next < queue.size(); ++next) {
    reach(program_[queue[next]].uses, found[program_[queue[next]].name] + 1);
  }
  for (size_t next = 0; next < queue.size(); ++next) {
    const ModuleId module = queue[next];
    const size_t steps = found[program_[module].name] + 1;
    if (raw(module) < importers_.size()) reach(importers_[raw(module)], steps + importers_.size());
    reach(program_[module].uses, steps);
  }
  return found;
}

}  // namespace pltypes
