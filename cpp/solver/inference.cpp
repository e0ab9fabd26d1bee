#include "solver/inference.h"

#include <algorithm>
#include <set>

#include "budgets.h"
#include "solver/callers.h"

namespace pltypes {

void Inference::advance() {
  if (is_adopted_) return solver_.drain();
  if (!std::exchange(started_, true)) {
    if (context_.program.entries().empty())
      order_ = call_order(context_.program, context_.mentions);
    start();
    chosen_ = roots_.size();
  }
  solver_.resume();
  for (;;) {
    solver_.drain();
    if (!context_.resolver.wanted().empty()) return;
    if (!apply_effects() && !apply_library_effects() && !apply_assignments() && !add_unreached() &&
        !add_declared())
      break;
  }
  // The order in which the others came to light should not show in the results.
  std::stable_sort(roots_.begin() + static_cast<std::ptrdiff_t>(chosen_), roots_.end(),
                   [](const Root& a, const Root& b) {
                     return std::pair(!a.is_certain, a.call.predicate) <
                            std::pair(!b.is_certain, b.call.predicate);
                   });
}

void Inference::adopt(const Call& call, bool is_certain) {
  is_adopted_ = true;
  roots_.push_back({solver_.enter(call), is_certain, call});
}

std::vector<EntryId> Inference::live() const {
  std::vector<EntryId> found;
  std::vector<bool> seen(solver_.size());
  std::vector<EntryId> pending;
  for (auto root = roots_.rbegin(); root != roots_.rend(); ++root) pending.push_back(root->entry);
  while (!pending.empty()) {
    const EntryId id = pending.back();
    pending.pop_back();
    if (seen[static_cast<size_t>(id)]) continue;
    seen[static_cast<size_t>(id)] = true;
    found.push_back(id);
    const std::vector<Entry::Link>& callees = solver_[id].callees;
    for (auto link = callees.rbegin(); link != callees.rend(); ++link)
      pending.push_back(link->entry);
  }
  return found;
}

void Inference::start() {
  Program& program = context_.program;
  const bool by_default = program.entries().empty();
  for (const EntryDeclaration& entry : program.entries()) {
    const Call call{entry.predicate, program[entry.predicate].module,
                    context_.tables.pattern_of(entry.call)};
    if (program.is_defined(entry.predicate)) add_root(call, true);
  }
  for (const Component& component : order_) {
    if (component.level > 0) continue;
    // A cycle is entered where it is declared. Its helpers would pass anything back to there.
    const auto is_declared = [&](PredId id) { return !declared_calls(id).empty(); };
    const bool has_declared = std::ranges::any_of(component.members, is_declared);
    for (const PredId id : component.members) {
      if (!has_declared || is_declared(id)) add_default_root(id);
    }
  }
  for (size_t i = 0; i < program.predicate_count(); ++i) {
    const auto id = PredId(i);
    const Predicate& predicate = program[id];
    const bool is_hook =
        predicate.is_public || predicate.multifile || context_.mentions.is_named_by_unread_code(id);
    if (predicate.in_sources &&
        (is_hook || (by_default && (predicate.exported || predicate.is_directive)))) {
      add_default_root(id);
    } else if (predicate.is_directive && !program[predicate.module].is_library) {
      solver_.enter(solver_.most_general(id));  // For its effects alone.
    }
  }
}

void Inference::add_root(const Call& call, bool is_certain) {
  for (Call selected : selected_calls(context_, call)) {
    if (context_.defined != nullptr) selected = context_.defined->closest(selected);
    roots_.push_back({solver_.enter(selected), is_certain, selected});
  }
}

void Inference::add_default_root(PredId id) {
  if (!rooted_.insert(id).second) return;
  const std::vector<Call> declared = declared_calls(id);
  for (const Call& call : declared) {
    const bool is_covered = std::any_of(declared.begin(), declared.end(), [&](const Call& other) {
      return other != call && includes(context_.types, other.pattern, call.pattern);
    });
    if (!is_covered) add_root(call, true);
  }
  if (declared.empty()) add_root(solver_.most_general(id), true);
}

std::vector<Call> Inference::declared_calls(PredId id) {
  std::vector<Call> calls;
  for (const Use& use : context_.program[id].declarations) {
    if (use.kind == Use::Kind::pldoc) continue;
    calls.push_back({id, context_.program[id].module, context_.tables.pattern_of(use.call)});
  }
  return calls;
}

// The checker will ask about the declared calls when no more can be read. They come last, so that
// they take no place from a call that the program makes.
bool Inference::add_declared() {
  if (std::exchange(has_declared_, true) || !solver_.is_polyvariant()) return false;
  for (const PredId id : context_.program.sources()) {
    for (const Call& call : declared_calls(id)) solver_.probe(call);
  }
  return true;
}

bool Inference::apply_effects() {
  const std::vector<PredId> changed = context_.effects.take_changed();
  const auto escaped = std::span(context_.effects.escaped()).subspan(escaped_);
  escaped_ += escaped.size();
  for (const PredId id : changed) solver_.reconsider(id);
  for (const PredId id : escaped) add_root(solver_.most_general(id), false);
  return !changed.empty() || !escaped.empty();
}

// A library calls or asserts unknown terms for the groups whose calls lead there.
bool Inference::apply_library_effects() {
  Effects& effects = context_.effects;
  const ModuleGroups& groups = context_.mentions.groups();
  const auto module_of = [&](const Entry& entry) {
    return context_.program[entry.call.predicate].module;
  };
  CallerClosure leading(solver_);
  const auto apply = [&](auto does, auto effect) {
    leading.clear();
    leading.add_where([&](const Entry& entry) {
      return entry.calls_unknown && !groups.of(module_of(entry)) &&
             (effects.*does)(module_of(entry));
    });
    for (const EntryId id : leading.entries()) {
      const std::vector<ClauseId>& clauses = context_.program[solver_[id].call.predicate].clauses;
      for (size_t i = 0; i < clauses.size() && (i == 0 || !groups.of(module_of(solver_[id])));
           ++i) {
        if (const auto group = groups.of(context_.program[clauses[i]].module)) {
          (effects.*effect)(*group);
        }
      }
    }
  };
  apply(&Effects::calls_unknown, &Effects::call_unknown_for);
  apply(&Effects::asserts_unknown, &Effects::assert_unknown_for);
  return apply_effects();
}

// Walks again the predicates that may see a term change, when there are more such terms or more
// such predicates. Their types can only grow.
bool Inference::apply_assignments() {
  const bool has_more_terms = context_.assignments.commit();
  if (context_.assignments.empty()) return false;
  bool changed = false;
  std::vector<bool> is_done(context_.program.predicate_count());
  for (const EntryId id : assigning_entries()) {
    const PredId predicate = solver_[id].call.predicate;
    const bool is_new = !std::exchange(context_.program[predicate].may_assign, true);
    if ((is_new || has_more_terms) && !is_done[static_cast<size_t>(predicate)]) {
      is_done[static_cast<size_t>(predicate)] = changed = true;
      if (is_new) {
        solver_.reconsider(predicate);
      } else {
        solver_.reconsider_assignments(predicate);
      }
    }
  }
  return changed;
}

std::vector<EntryId> Inference::assigning_entries() const {
  CallerClosure assigning(solver_);
  assigning.add_where([&](const Entry& entry) {
    return entry.assigns || context_.program[entry.call.predicate].may_assign;
  });
  // A call that is not followed may be one of the escaped predicates, or run a hook.
  const ModuleGroups& groups = context_.mentions.groups();
  const auto group_of = [&](const Entry& entry) {
    return groups.of(context_.program[entry.call.predicate].module);
  };
  bool is_hook = false;
  std::set<std::optional<GroupId>> hiding;
  for (const Root& root : roots_) {
    if (!assigning.contains(root.entry)) continue;
    const Predicate& predicate = context_.program[solver_[root.entry].call.predicate];
    is_hook |= predicate.is_public || predicate.multifile;
    if (!root.is_certain) hiding.insert({group_of(solver_[root.entry]), std::nullopt});
  }
  assigning.add_where([&](const Entry& entry) {
    return entry.calls_unknown && (is_hook || hiding.contains(group_of(entry)));
  });
  return assigning.entries();
}

// A predicate that is mentioned but never reached is an entry too. Callers come first, so that
// what they call is not taken for one.
bool Inference::add_unreached() {
  if (order_.empty()) return false;
  std::vector<bool> is_settled(context_.program.predicate_count());
  for (const EntryId id : live())
    is_settled[static_cast<size_t>(solver_[id].call.predicate)] = true;
  // A delayed predicate whose calls are never selected has no entry to show for it.
  for (const PredId id : rooted_) is_settled[static_cast<size_t>(id)] = true;
  std::vector<PredId> uppermost;
  size_t level = SIZE_MAX;
  const bool goes_by_level = unreached_rounds_++ < kUnreachedRounds;
  for (const Component& component : order_) {
    const size_t own = goes_by_level ? component.level : 0;
    for (const PredId id : component.members) {
      if (is_settled[static_cast<size_t>(id)] || own > level) continue;
      if (std::exchange(level, own) != own) uppermost.clear();
      uppermost.push_back(id);
    }
  }
  for (const PredId id : uppermost) add_default_root(id);
  return !uppermost.empty();
}

}  // namespace pltypes
