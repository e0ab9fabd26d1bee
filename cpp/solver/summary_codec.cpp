// Summaries as bytes. One description of the layout serves for both directions, so that they cannot
// drift apart.
#include <algorithm>
#include <unordered_set>

#include "domain/rulc/type_codec.h"
#include "solver/summaries.h"

namespace pltypes {
namespace {

// Numbers things in the order in which they are first met, at which point they are spelt out.
template <typename T>
struct Numbering {
  FlatMap<uint32_t> numbers;
  std::vector<T> things;
};

class Saving {
 public:
  static constexpr bool kIsLoading = false;
  explicit Saving(Universe& universe) : program_(universe.program), out_(universe.types) {}

  template <typename Number>
  void field(Number number) {
    out_.number(static_cast<uint64_t>(number));
  }
  void field(ConstId constant) { out_.constant(constant); }
  void field(FunctorId functor) { out_.functor(functor); }
  void field(ModuleId module) { out_.constant(program_[module].name); }
  void field(TypeId type) { out_.number(out_.number_of(type)); }
  template <typename List>
  void size(const List& list) {
    out_.number(list.size());
  }
  // Tells whether it has to be spelt out.
  template <typename T>
  bool introduces(Numbering<T>& known, const T& /*thing*/, uint64_t key) {
    const auto [number, is_new] = known.numbers.insert(key, uint32_t(known.numbers.size()));
    out_.number(*number);
    return is_new;
  }

  std::string bytes() {
    ByteWriter whole;
    whole.text(out_.table());
    whole.text(out_.bytes());
    return whole.bytes();
  }

 private:
  Program& program_;
  TypeWriter out_;
};

class Loading {
 public:
  static constexpr bool kIsLoading = true;
  Loading(Universe& universe, std::string_view table, std::string_view bytes)
      : program_(universe.program), in_(table, bytes, universe.types) {}

  template <typename Number>
  void field(Number& number) {
    number = static_cast<Number>(in_.number());
  }
  void field(ConstId& constant) { constant = in_.constant(); }
  void field(FunctorId& functor) { functor = in_.functor().id; }
  void field(ModuleId& module) { module = program_.module_named(in_.constant()); }
  void field(TypeId& type) { type = in_.type(); }
  template <typename List>
  void size(List& list) {
    list.resize(in_.count());
  }
  template <typename T>
  bool introduces(Numbering<T>& known, T& thing, uint64_t /*key*/) {
    const uint32_t number = in_.below(known.things.size() + 1);
    if (number < known.things.size()) thing = known.things[number];
    return number == known.things.size();
  }

 private:
  Program& program_;
  TypeReader in_;
};

}  // namespace

template <typename Direction>
class Summaries::Codec {
 public:
  Codec(Summaries& summaries, Direction& direction)
      : owner_(summaries), universe_(summaries.universe_), direction_(direction) {}

  void transfer() {
    std::vector<Task*> tasks;
    for (size_t i = 0; !kIsLoading && i < owner_.tasks_.size(); ++i) {
      if (!owner_.tasks_[i].versions.empty()) tasks.push_back(&owner_.tasks_[i]);
    }
    fields(owner_.setting_);
    for (Task*& task : listed(tasks)) transfer(task);
    transfer(owner_.notes_.earlier());
    fields(owner_.serial_);
    for (size_t i = 0; kIsLoading && i < tasks.size(); ++i) {
      for (const auto& summary : tasks[i]->versions) require_coherent(*tasks[i], *summary);
    }
  }

 private:
  static constexpr bool kIsLoading = Direction::kIsLoading;

  template <typename... Fields>
  void fields(Fields&... each) {
    (field(each), ...);
  }
  template <typename List>
  List& listed(List& list) {
    direction_.size(list);
    return list;
  }
  template <typename T>
  void field(T& value) {
    direction_.field(value);
  }
  template <typename T>
  void field(std::optional<T>& value) {
    bool is_there = value.has_value();
    field(is_there);
    if (is_there) field(value ? *value : value.emplace());
  }
  void field(Pattern& pattern) {
    for (Slot& slot : listed(pattern)) fields(slot.type, slot.unbound);
  }

  template <typename T, typename Spell>
  void shared(Numbering<T>& known, T& thing, uint64_t key, Spell spell) {
    if (!direction_.introduces(known, thing, key)) return;
    spell();
    known.things.push_back(thing);
  }

  void field(PredId& id) {
    shared(predicates_, id, raw(id), [&] {
      Program& program = universe_.program;
      auto [module, functor, is_directive, place] = std::tuple(
          program[id].module, program[id].functor, program[id].is_directive, program[id].place);
      fields(module, functor, is_directive, place);
      id = is_directive ? program.directive_in(module, place)
                        : program.predicate_in(module, functor);
    });
  }
  void field(const Call*& call) {
    shared(calls_, call, reinterpret_cast<uintptr_t>(call), [&] {
      Call whole = call != nullptr ? *call : Call();
      field(whole);
      if (kIsLoading) call = owner_.intern(whole);
    });
  }
  void field(Call& call) {
    fields(call.predicate, call.caller, call.pattern);
    require_intact(call.pattern.size() == universe_.program.arity(call.predicate));
  }
  void field(AssignedId& id) {
    shared(sets_, id, raw(id), [&] {
      Assigned set = universe_.assignments[id];
      for (auto& [functor, positions] : listed(set.arguments)) fields(functor, positions);
      fields(set.guessed, set.guesses_keys, set.stores_unground, set.is_lasting);
      id = universe_.assignments.intern(std::move(set));
    });
  }
  void field(InputId& id) {
    shared(inputs_, id, raw(id), [&] {
      Input input = kIsLoading ? Input() : owner_.inputs_[id];
      fields(input.kind, input.module, input.functor, input.predicate);
      require_intact(input.kind <= Input::Kind::definition);
      id = owner_.inputs_.intern(input);
    });
  }
  // An entry is spelt out with its summary, which may come later. One that knows nothing has none.
  void field(EntryId& id) {
    shared(entries_, id, raw(id), [&] {
      std::optional<PredId> unseen;
      if (!kIsLoading && owner_.is_anything(id)) unseen = owner_[id].call.predicate;
      field(unseen);
      if (kIsLoading) id = unseen ? owner_.anything_of(*unseen) : owner_.add_entry({});
    });
  }

  void transfer(EntryNotes::Notes& map) {
    std::vector<std::pair<uint64_t, uint64_t>> rows(map.begin(), map.end());
    for (auto& [key, value] : listed(rows)) {
      fields(key, value);
      map[key] = value;
    }
  }

  void transfer(Task*& task) {
    Reach reach = kIsLoading ? Reach() : task->reach;
    std::vector<const Call*> calls;
    if (!kIsLoading) calls.assign(task->calls.begin(), task->calls.end());
    field(reach);
    for (const Call*& call : listed(calls)) field(call);
    require_intact(reach <= Reach::whole && !calls.empty());
    if (kIsLoading) task = &owner_.task_of(reach, calls);
    require_intact(!kIsLoading || task->versions.empty());
    for (std::unique_ptr<Summary>& summary : listed(task->versions)) {
      if (kIsLoading) summary = std::make_unique<Summary>();
      transfer(*summary);
    }
  }

  void transfer(Summary& summary) {
    field(summary.digest);
    for (InputId& id : listed(summary.inputs)) field(id);
    for (Use& use : listed(summary.uses)) fields(use.call, use.placement, use.entry);
    for (EntryId& id : listed(summary.roots)) field(id);
    for (EntryId& id : listed(summary.entries)) {
      field(id);
      require_intact(!owner_.is_anything(id) && spelt_.insert(raw(id)).second);
      Entry& entry = owner_.entries_[raw(id)];
      fields(entry.call, entry.success, entry.assigned, entry.goals, entry.serial,
             entry.calls_unknown, entry.is_inner, entry.is_shared, entry.is_exhausted,
             entry.is_truncated);
      for (Entry::Link& link : listed(entry.callees)) {
        fields(link.call, link.entry, link.clause, link.is_deferred, link.is_exact);
      }
      for (Effect& effect : listed(entry.effects)) {
        fields(effect.kind, effect.module, effect.predicate, effect.name, effect.type);
      }
    }
  }

  // Whatever the bytes say, no index may be out of range later.
  void require_coherent(const Task& task, const Summary& summary) {
    std::unordered_set<EntryId> known(summary.entries.begin(), summary.entries.end());
    const auto answers = [&](EntryId id, const Call& call) {
      const bool is_there = owner_.is_anything(id) || spelt_.find(raw(id)) != nullptr;
      return is_there && owner_[id].call.predicate == call.predicate;
    };
    require_intact(summary.roots.size() == task.calls.size() ||
                   (summary.roots.empty() && task.reach == Reach::inner));
    for (size_t i = 0; i < summary.roots.size(); ++i) {
      require_intact(known.contains(summary.roots[i]) && answers(summary.roots[i], *task.calls[i]));
    }
    for (const Use& use : summary.uses) {
      require_intact(!use.entry || answers(*use.entry, *use.call));
      const bool is_outside =
          use.placement == Placement::exact || use.placement == Placement::general;
      if (use.entry && is_outside) known.insert(*use.entry);
    }
    for (const EntryId id : summary.entries) {
      const Entry& entry = owner_[id];
      require_intact(!entry.success || entry.success->size() == entry.call.pattern.size());
      for (const Entry::Link& link : entry.callees) {
        require_intact((known.contains(link.entry) || owner_.is_anything(link.entry)) &&
                       answers(link.entry, *link.call));
      }
    }
  }

  Summaries& owner_;
  Universe& universe_;
  Direction& direction_;
  Numbering<PredId> predicates_;
  Numbering<const Call*> calls_;
  Numbering<AssignedId> sets_;
  Numbering<InputId> inputs_;
  Numbering<EntryId> entries_;
  FlatMap<bool> spelt_;  // By entry.
};

std::string Summaries::save() {
  Saving saving(universe_);
  Codec(*this, saving).transfer();
  return saving.bytes();
}

void Summaries::restore(std::string_view bytes) {
  try {
    ByteReader whole(bytes);
    const std::string_view table = whole.text();
    Loading loading(universe_, table, whole.text());
    Codec(*this, loading).transfer();
  } catch (const Damaged&) {
    forget_all();
  }
}

}  // namespace pltypes
