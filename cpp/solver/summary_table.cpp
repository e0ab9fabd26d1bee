#include "solver/summary_table.h"

#include <algorithm>

namespace pltypes {

Summaries::Table::Table(Summaries& summaries, Task& task)
    : Solver(*summaries.context_, Precision::per_pattern),
      summaries_(summaries),
      shared_(*summaries.context_),
      task_(task) {
  if (task.reach == Reach::general && task.calls.size() > 1) set_cap(kGeneralVariants);
}

std::unique_ptr<Summaries::Summary> Summaries::Table::run() {
  {
    const Scoped names(shared_.resolver.log, &log_);
    const Scoped guesses(shared_.guesses, &guesses_);
    SmallVector<EntryId, 1> roots;
    try {
      for (const Call* call : task_.calls) roots.push_back(enter(*call));
      drain();
      publish(roots);
    } catch (const GivesUp&) {
      roots.clear();
    }
  }
  note_inputs();
  return std::move(summary_);
}

AnswerSource::Answer Summaries::Table::answer(const Call& made) {
  if (task_.reach != Reach::whole && made.predicate == task_.calls.front()->predicate)
    return Solver::answer(made);
  const Placement placement = summaries_.placement(task_, made.predicate);
  const bool is_outside = placement != Placement::local && placement != Placement::upward;
  const bool is_as_made = placement == Placement::exact && shared_.defined == nullptr;
  const Call* call = summaries_.intern(is_as_made ? made : summaries_.rounded(made, placement));
  const auto address = reinterpret_cast<uintptr_t>(call);
  const uint32_t* known = uses_.find(address);
  const auto use = known != nullptr ? *known : static_cast<uint32_t>(summary_->uses.size());
  if (known == nullptr) {
    Use first{call, placement};
    if (is_outside) first.entry = summaries_.consult(&task_, first);
    summary_->uses.push_back(first);
    uses_[address] = use;
  }
  if (placement == Placement::upward) {
    if (task_.reach == Reach::inner) throw GivesUp{};
    return answer_unseen(made);
  }
  const std::optional<EntryId> id = summary_->uses[use].entry;
  if (!id) return Solver::answer(made);

  const Entry& entry = summaries_[*id];
  add_link({.call = is_as_made ? call : summaries_.intern(made),
            .entry = EntryId(raw(*id) | kForeign),
            .is_deferred = placement != Placement::exact && made != entry.call,
            .is_exact = is_as_made});
  return answer_of(*id, entry);
}

// The call may do anything.
AnswerSource::Answer Summaries::Table::answer_unseen(const Call& call) {
  const EntryId id = summaries_.anything_of(call.predicate);
  add_link(
      {.call = summaries_.intern(call), .entry = EntryId(raw(id) | kForeign), .is_deferred = true});
  return answer_of(id, summaries_[id]);
}

AssignedId Summaries::Table::hidden_assignments(ModuleId module) {
  summary_->inputs.push_back(summaries_.inputs_.intern({Input::Kind::hidden, module}));
  return Solver::hidden_assignments(module);
}

void Summaries::Table::note_inputs() {
  Inputs& inputs = summaries_.inputs_;
  std::vector<InputId>& read = summary_->inputs;
  for (size_t i = 0; i < size(); ++i) {
    const PredId id = at(EntryId(i)).call.predicate;
    read.push_back(inputs.intern({.kind = Input::Kind::definition, .predicate = id}));
    summaries_.solved_.push_back(id);
  }
  for (const auto& [module, functor, is_called] : log_.names) {
    read.push_back(
        inputs.intern({is_called ? Input::Kind::callee : Input::Kind::name, module, functor}));
  }
  for (const ModuleId module : guesses_) read.push_back(inputs.intern({Input::Kind::data, module}));
  sort_unique(read);
  read.shrink_to_fit();
  summary_->uses.shrink_to_fit();
  summary_->digest = inputs.digest_of(read);
}

// Moves out the entries that the roots lead to.
void Summaries::Table::publish(std::span<const EntryId> roots) {
  std::vector<EntryId>& entries = summary_->entries;
  SmallVector<std::optional<EntryId>, 8> published(size(), std::nullopt);
  const auto move_out = [&](EntryId id) {
    if ((raw(id) & kForeign) != 0) return EntryId(raw(id) & ~kForeign);
    std::optional<EntryId>& place = published[raw(id)];
    if (!place) place = entries.emplace_back(summaries_.add_entry(std::move(at(id))));
    return *place;
  };
  for (const EntryId root : roots) summary_->roots.push_back(move_out(root));
  for (size_t next = 0; next < entries.size(); ++next) {
    std::vector<Entry::Link>& links = summaries_.entries_[raw(entries[next])].callees;
    for (Entry::Link& link : links) {
      const bool is_local = (raw(link.entry) & kForeign) == 0;
      if (is_local) link.call = summaries_.intern(*link.call);
      link.entry = move_out(link.entry);
      if (!link.is_exact) link.is_exact = *link.call == summaries_[link.entry].call;
    }
    links.shrink_to_fit();
  }
}

}  // namespace pltypes
