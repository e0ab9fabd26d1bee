#include "solver/summaries.h"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>

#include "budgets.h"
#include "solver/summary_table.h"

namespace pltypes {
namespace {

bool answer_alike(const Entry& a, const Entry& b) {
  return a.success == b.success && a.assigned == b.assigned && a.calls_unknown == b.calls_unknown;
}

}  // namespace

// Answers the calls of a finished entry as they were answered when it was solved.
class Summaries::Replay : public AnswerSource {
 public:
  Replay(Summaries& summaries, std::span<const Entry::Link> links, size_t clause)
      : summaries_(summaries), links_(links), clause_(clause) {}

  Answer answer(const Call& call) override {
    const auto is_same = [&](const Entry::Link& link) { return *link.call == call; };
    const auto own = std::ranges::lower_bound(links_, clause_, {}, &Entry::Link::clause);
    auto link = std::find_if(own, links_.end(), is_same);
    if (link == links_.end()) link = std::ranges::find_if(links_, is_same);
    const EntryId id = link != links_.end() ? link->entry : summaries_.answer_from_outside(call);
    return answer_of(id, summaries_[id]);
  }

 private:
  Summaries& summaries_;
  std::span<const Entry::Link> links_;
  size_t clause_;
};

Summaries::Summaries(Universe& universe) : universe_(universe) {}

Summaries::~Summaries() = default;

void Summaries::begin(Context& context) {
  context_ = &context;
  inputs_.begin(context);
  if (std::exchange(setting_, inputs_.setting()) != inputs_.setting()) forget_all();
  for (size_t i = 0; i < tasks_.size(); ++i) {
    tasks_[i].current = nullptr;
    tasks_[i].users.clear();
  }
  general_tasks_.clear();
  places_.clear();
  volatile_.clear();
  unfinished_.clear();
  selection_.reset();
}

void Summaries::forget_all() {
  for (size_t i = 0; i < tasks_.size(); ++i) tasks_[i].versions.clear();
  entries_ = {};
  vacant_.clear();
  anything_.clear();
  notes_ = {};
}

// A summary that was held against the program in vain may still point to entries of the others.
void Summaries::prune() {
  for (size_t i = 0; i < tasks_.size(); ++i) {
    std::erase_if(tasks_[i].versions, [&](const std::unique_ptr<Summary>& summary) {
      if (std::exchange(summary->is_used, false)) return false;
      for (const EntryId id : summary->entries) {
        entries_[raw(id)] = {};
        vacant_.push_back(id);
      }
      return true;
    });
  }
  solved_.clear();
  notes_.prune();
}

EntryId Summaries::add_entry(Entry entry) {
  entry.serial = ++serial_;
  if (vacant_.empty()) {
    entries_.emplace_back(std::move(entry));
    return EntryId(entries_.size() - 1);
  }
  const EntryId id = vacant_.back();
  vacant_.pop_back();
  entries_[raw(id)] = std::move(entry);
  return id;
}

Summaries::Task& Summaries::inner_task(const Call& call) {
  auto& [interned, task] = *calls_.insert(call).first;
  if (task == nullptr) {
    task = &tasks_.emplace_back();
    task->calls.push_back(&interned);
  }
  return *task;
}

Summaries::Task& Summaries::task_of(Reach reach, std::span<const Call* const> calls) {
  if (reach == Reach::inner) return inner_task(*calls.front());
  Task*& task = other_tasks_[{reach, {calls.begin(), calls.end()}}];
  if (task == nullptr) {
    task = &tasks_.emplace_back();
    task->reach = reach;
    task->calls.insert(task->calls.end(), calls.begin(), calls.end());
  }
  return *task;
}

// One table serves all the members, since each of them leads to all the others.
Summaries::Task& Summaries::general_task(const Component& component) {
  Task*& task = general_tasks_[&component];
  if (task != nullptr) return *task;
  std::vector<const Call*> calls;
  for (const PredId id : component.members) {
    places_[raw(id)] = static_cast<uint32_t>(calls.size());
    calls.push_back(intern(most_general(context_->program, id)));
  }
  return *(task = &task_of(Reach::general, calls));
}

Summaries::Placement Summaries::placement(const Task& task, PredId callee) {
  const Component& other = context_->graph.component_of(callee);
  if (task.reach == Reach::whole) return other.leads_to_heavy ? Placement::local : Placement::exact;
  const PredId root = task.calls.front()->predicate;
  const Component& own = context_->graph.component_of(root);
  if (&own == &other) {
    return task.reach == Reach::shallow && callee != root ? Placement::general : Placement::local;
  }
  const bool is_asked_for = task.reach == Reach::inner || task.reach == Reach::general;
  if (is_asked_for && other.height >= own.height) return Placement::upward;
  return other.is_heavy() ? Placement::general : Placement::exact;
}

// The call whose summary answers this one.
Call Summaries::rounded(const Call& call, Placement placement) {
  if (placement != Placement::exact) return most_general(context_->program, call.predicate);
  return context_->defined != nullptr ? context_->defined->closest(call) : call;
}

// Gives nothing if the summary has given up.
std::optional<EntryId> Summaries::consult(Task* user, Use& use) {
  const Call& call = *use.call;
  const bool is_general = use.placement == Placement::general;
  if (!is_general && use.inner == nullptr) use.inner = &inner_task(call);
  Task& task = is_general ? general_task(context_->graph.component_of(call.predicate)) : *use.inner;
  const Summary& summary = user != nullptr ? demand(task) : demand_from_outside(task);
  if (user != nullptr && (task.users.empty() || task.users.back() != user)) {
    task.users.push_back(user);
  }
  if (summary.roots.empty()) return std::nullopt;
  return summary.roots[is_general ? places_[raw(call.predicate)] : 0];
}

EntryId Summaries::anything_of(PredId id) {
  if (const EntryId* known = anything_.find(raw(id))) return *known;
  Entry entry;
  entry.call = most_general(universe_.program, id);
  entry.success = entry.call.pattern;
  entry.calls_unknown = true;
  return anything_[raw(id)] = add_entry(std::move(entry));
}

bool Summaries::is_anything(EntryId id) const {
  const EntryId* known = anything_.find(raw((*this)[id].call.predicate));
  return known != nullptr && *known == id;
}

EntryId Summaries::answer_from_outside(const Call& call) {
  const Placement placement = context_->graph.component_of(call.predicate).is_heavy()
                                  ? Placement::general
                                  : Placement::exact;
  Use use{intern(rounded(call, placement)), placement};
  const std::optional<EntryId> id = consult(nullptr, use);
  return id ? *id : demand_from_outside(task_of(Reach::outer, {&use.call, 1})).roots.front();
}

const Summaries::Summary& Summaries::demand(Task& task) {
  if (task.current != nullptr) return *task.current;
  const size_t unfinished = unfinished_.size();
  unfinished_.push_back(&task);
  if (context_->depth > kSummaryDepth) throw TooDeep{};
  const Scoped depth(context_->depth, context_->depth + 1);
  auto versions = boost::adaptors::reverse(task.versions);
  const auto kept =
      std::find_if(versions.begin(), versions.end(), [&](auto& one) { return holds(task, *one); });
  Summary& summary =
      kept != versions.end() ? **kept : *task.versions.emplace_back(Table(*this, task).run());
  make_current(task, summary);
  unfinished_.resize(unfinished);
  return summary;
}

// Where callees nest too deep for the stack, the work in hand is dropped and starts from within.
const Summaries::Summary& Summaries::demand_from_outside(Task& task) {
  if (task.current != nullptr) return *task.current;
  const Scoped outer(unfinished_, {&task});
  const Scoped<size_t> depth(context_->depth, 0);
  const Scoped<std::function<void()>> unbounded(context_->poll, nullptr);
  const Scoped goals(context_->goals_walked, context_->goals_walked);
  while (!unfinished_.empty()) {
    Task& next = *unfinished_.back();
    unfinished_.pop_back();
    try {
      demand(next);
    } catch (const TooDeep&) {
      continue;
    }
  }
  return demand(task);
}

// Its calls are made again in their order, so that none is made which the new program does not
// make.
bool Summaries::holds(Task& task, Summary& summary) {
  universe_.symbols.heartbeat.pause();
  if (inputs_.digest_of(summary.inputs) != summary.digest) return false;
  std::vector<std::pair<size_t, EntryId>> moved;
  for (size_t i = 0; i < summary.uses.size(); ++i) {
    Use& use = summary.uses[i];
    if (placement(task, use.call->predicate) != use.placement) return false;
    if (use.placement == Placement::local || use.placement == Placement::upward) continue;
    const std::optional<EntryId> now = consult(&task, use);
    if (now == use.entry) continue;
    if (!now || !use.entry || !answer_alike((*this)[*now], (*this)[*use.entry])) return false;
    moved.emplace_back(i, *now);
  }
  if (moved.empty()) return true;

  FlatMap<EntryId> successors;
  for (const auto& [use, now] : moved) {
    successors[raw(std::exchange(summary.uses[use].entry, now).value_or(now))] = now;
  }
  for (const EntryId id : summary.entries) {
    for (Entry::Link& link : entries_[raw(id)].callees) {
      if (const EntryId* now = successors.find(raw(link.entry))) link.entry = *now;
    }
  }
  return true;
}

void Summaries::make_current(Task& task, Summary& summary) {
  task.current = &summary;
  summary.is_used = true;
  ++revision_;
  for (const EntryId id : summary.entries) entries_[raw(id)].revision = revision_;
  if (inputs_.may_grow(summary.inputs)) volatile_.push_back(&task);
}

void Summaries::reconsider(std::span<const PredId> /*changed*/) {
  inputs_.refresh();
  selection_.reset();
  std::vector<Task*> stale;
  std::erase_if(volatile_, [&](Task* task) {
    const Summary* summary = task->current;
    if (summary != nullptr && inputs_.digest_of(summary->inputs) == summary->digest) return false;
    stale.push_back(task);
    return true;
  });
  while (!stale.empty()) {
    Task& task = *stale.back();
    stale.pop_back();
    task.current = nullptr;
    stale.insert(stale.end(), task.users.begin(), task.users.end());
    task.users.clear();
  }
  std::erase_if(volatile_, [](const Task* task) { return task->current == nullptr; });
}

// The calls of a heavy component with several members share a table, so that it is solved once.
std::vector<EntryId> Summaries::solve(std::span<const Call> calls) {
  std::vector<EntryId> ids(calls.size());
  std::map<const Component*, std::vector<size_t>> shared;
  for (size_t i = 0; i < calls.size(); ++i) {
    const Call& call = calls[i];
    const Component& component = context_->graph.component_of(call.predicate);
    if (!component.is_heavy() || call == most_general(context_->program, call.predicate)) {
      ids[i] = answer_from_outside(call);
    } else if (component.members.size() == 1) {
      ids[i] = demand_from_outside(task_of(Reach::outer, {{intern(call)}})).roots.front();
    } else {
      shared[&component].push_back(i);
    }
  }
  for (auto& [component, chosen] : shared)
    solve_together(Reach::outer, calls, std::move(chosen), ids);
  return ids;
}

// Each group of modules has a table of its own.
std::vector<EntryId> Summaries::solve_whole(std::span<const Call> calls) {
  std::vector<EntryId> ids(calls.size());
  std::map<std::optional<GroupId>, std::vector<size_t>> shared;
  for (size_t i = 0; i < calls.size(); ++i) {
    const PredId id = calls[i].predicate;
    const std::vector<ClauseId>& clauses = context_->program[id].clauses;
    if (!context_->graph.component_of(id).leads_to_heavy) {
      ids[i] = answer_from_outside(calls[i]);
    } else {
      shared[context_->mentions.groups().of(context_->program[clauses.front()].module)].push_back(
          i);
    }
  }
  for (auto& [group, chosen] : shared) solve_together(Reach::whole, calls, std::move(chosen), ids);
  return ids;
}

// The calls are taken in an order that has nothing to do with that of the program.
void Summaries::solve_together(Reach reach, std::span<const Call> calls, std::vector<size_t> chosen,
                               std::vector<EntryId>& ids) {
  std::vector<Digest> digests(calls.size());
  for (const size_t i : chosen) digests[i] = inputs_.digest_of(calls[i]);
  std::ranges::sort(chosen, {}, [&](size_t i) { return digests[i]; });
  std::vector<const Call*> roots;
  roots.reserve(chosen.size());
  for (const size_t i : chosen) roots.push_back(intern(calls[i]));
  const Summary& summary = demand_from_outside(task_of(reach, roots));
  for (size_t k = 0; k < chosen.size(); ++k) ids[chosen[k]] = summary.roots[k];
}

EntryId Summaries::probe(const Call& call) {
  const Component& component = context_->graph.component_of(call.predicate);
  if (!component.is_heavy() || component.members.size() == 1 ||
      call == most_general(context_->program, call.predicate)) {
    return solve({&call, 1}).front();
  }
  return demand_from_outside(task_of(Reach::shallow, {{intern(call)}})).roots.front();
}

std::optional<EntryId> Summaries::find(const Call& call) {
  const auto* row = calls_.find(call);
  const Summary* summary =
      row != nullptr && row->second != nullptr ? row->second->current : nullptr;
  if (summary == nullptr || summary->roots.empty()) return std::nullopt;
  return summary->roots.front();
}

std::optional<Trace> Summaries::trace(EntryId id, size_t clause, VariableLog* variables) {
  universe_.symbols.heartbeat.pause();
  const Entry& entry = (*this)[id];
  Replay answers(*this, entry.callees, clause);
  const StoreLease store(*context_, entry.assigned);
  if (!selection_ || selection_->first != id) {
    selection_.emplace(id, Selection(*context_, *store, answers, entry.call));
  }
  const Call* call = selection_->second.call_of(clause);
  if (call == nullptr) return std::nullopt;
  Trace trace;
  trace.variables = variables;
  trace.is_vague = selection_->second.is_vague(clause);
  const Clause& text = context_->program[context_->program[call->predicate].clauses[clause]];
  trace.success = Walk(*context_, *store, answers, &trace).run(text, *call);
  return trace;
}

Trace Summaries::trace_alone(ClauseId id) {
  Replay answers(*this, {}, 0);
  return trace_most_general(*context_, answers, context_->program[id]);
}

}  // namespace pltypes
