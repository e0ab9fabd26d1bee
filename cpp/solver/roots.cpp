// Which calls a program is analysed from.
#include <algorithm>

#include "budgets.h"
#include "solver/inference.h"
#include "walk/delays.h"

namespace pltypes {

void Inference::choose_roots() {
  Program& program = context_.program;
  const bool by_default = program.entries().empty();
  if (by_default) order_ = call_order(program, context_.graph);
  for (const EntryDeclaration& entry : program.entries()) {
    const Call call{entry.predicate, program[entry.predicate].module,
                    context_.tables.pattern_of(entry.call)};
    if (program.is_defined(entry.predicate)) add_root(call, Role::certain);
  }
  for (const Level& cycle : order_) {
    if (cycle.level > 0) continue;
    // A cycle is entered where it is declared. Its helpers would pass anything back to there.
    const auto is_declared = [&](PredId id) { return !declared_calls(id).empty(); };
    const bool has_declared = std::ranges::any_of(cycle.members, is_declared);
    for (const PredId id : cycle.members) {
      if (!has_declared || is_declared(id)) add_default_root(id);
    }
  }
  for (const PredId id : program.sources()) {
    const Predicate& predicate = program[id];
    const bool is_hook =
        predicate.is_public || predicate.multifile || context_.mentions.is_named_by_unread_code(id);
    if (is_hook || (by_default && (predicate.exported || predicate.is_directive))) {
      add_default_root(id);
    }
  }
  for (const PredId id : program.directives()) {
    if (!rooted_.contains(id) && !program[program[id].module].is_library) {
      add_root(most_general(program, id), Role::effects_only);
    }
  }
}

void Inference::add_root(const Call& call, Role role) {
  for (const Call& selected : selected_calls(context_, call)) {
    next_.calls.push_back(context_.defined != nullptr ? context_.defined->closest(selected)
                                                      : selected);
    next_.starts.push_back({role});
  }
}

void Inference::add_default_root(PredId id) {
  if (!rooted_.insert(id).second) return;
  const std::vector<Call> declared = declared_calls(id);
  for (const Call& call : declared) {
    const bool is_covered = std::ranges::any_of(declared, [&](const Call& other) {
      return other != call && includes(context_.types, other.pattern, call.pattern);
    });
    if (!is_covered) add_root(call, Role::certain);
  }
  if (declared.empty()) add_root(most_general(context_.program, id), Role::certain);
}

std::vector<Call> Inference::declared_calls(PredId id) {
  std::vector<Call> calls;
  for (const Use& use : context_.program[id].declarations) {
    if (use.kind == Use::Kind::pldoc) continue;
    calls.push_back({id, context_.program[id].module, context_.tables.pattern_of(use.call)});
  }
  return calls;
}

bool Inference::add_escaped() {
  for (const PredId id : context_.effects.take_escaped()) {
    if (escaped_.insert(id).second) add_root(most_general(context_.program, id), Role::escaped);
  }
  return !next_.calls.empty();
}

// A predicate that is mentioned but never reached is an entry too. Callers come first, so that
// what they call is not taken for one.
bool Inference::add_unreached() {
  is_reached_.resize(context_.program.predicate_count());
  std::vector<PredId> uppermost;
  size_t level = SIZE_MAX;
  for (const Level& cycle : order_) {
    const size_t own = std::min(cycle.level, kUnreachedLevels);
    for (const PredId id : cycle.members) {
      // A delayed predicate whose calls are never selected has no entry to show for it.
      if (own > level || is_reached_[raw(id)] || rooted_.contains(id)) continue;
      if (std::exchange(level, own) != own) uppermost.clear();
      uppermost.push_back(id);
    }
  }
  for (const PredId id : uppermost) add_default_root(id);
  return !uppermost.empty();
}

// The order in which the later ones came to light should not show in the results.
void Inference::collect_roots() {
  roots_.clear();
  size_t chosen = 0;
  for (const Batch& batch : batches_) {
    for (size_t i = 0; i < batch.calls.size(); ++i) {
      const Role role = batch.starts[i].role;
      if (role != Role::certain && role != Role::escaped) continue;
      roots_.push_back({batch.starts[i].entry, role == Role::certain, batch.calls[i]});
    }
    if (&batch == batches_.data()) chosen = roots_.size();
  }
  std::ranges::stable_sort(std::span(roots_).subspan(chosen), {}, [&](const Root& root) {
    const std::vector<ClauseId>& clauses = context_.program[root.call.predicate].clauses;
    return std::pair(!root.is_certain, clauses.empty() ? ClauseId{} : clauses.front());
  });
}

}  // namespace pltypes
