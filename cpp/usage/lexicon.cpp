#include "usage/lexicon.h"

#include <algorithm>

#include "base/spelling.h"
#include "budgets.h"
#include "usage/names.h"

namespace pltypes {
namespace {

constexpr uint32_t kManyClauses = 1000;

// The text, and what is left of it without each of its letters. Two texts that are one slip apart
// have one of these in common.
template <typename Take>
void for_shortenings(std::string_view text, Take take) {
  constexpr uint64_t kBase = 0x100000001b3;
  SmallVector<uint64_t, kSpeltLength + 1> prefixes{1};
  for (const char letter : text) {
    prefixes.push_back(prefixes.back() * kBase + static_cast<unsigned char>(letter));
  }
  take(prefixes.back());
  uint64_t suffix = 0;
  uint64_t power = 1;
  for (size_t at = text.size(); at-- > 0; power *= kBase) {
    take(prefixes[at] * power + suffix);
    suffix += power * static_cast<unsigned char>(text[at]);
  }
}

template <typename Take>
void for_trigrams(const std::string& word, Take take) {
  uint32_t run = '^';
  for (size_t at = 0; at <= word.size(); ++at) {
    run = (run << 8U | (at < word.size() ? static_cast<unsigned char>(word[at]) : '$')) & 0xFFFFFFU;
    if (at > 0) take(run);
  }
}

uint64_t word_key(const std::string& word) { return std::hash<std::string>()(word) >> 1U; }

}  // namespace

Lexicon::Lexicon(Context& context, Usage& usage, GroupId group)
    : context_(context), symbols_(context.symbols) {
  Program& program = context.program;
  for (const ClauseId id : usage.clauses_of(group)) scan(id);
  for (const KnownTerm& known : program.system_facts.known_terms) {
    add({known.functor, TermSlot{known.around, known.position}, std::nullopt});
  }
  for (const auto& [id, lists] : program.option_lists) {
    if (program[id].module != program.system()) continue;
    for (const OptionList& list : lists) {
      for (const OptionList::Option& option : list.options) {
        add({symbols_.functor(option.name, 1), TermSlot{program[id].functor, list.position},
             std::nullopt});
      }
    }
  }
  for (const ModuleId module : usage.modules_of(group)) {
    for (const FunctorId functor : context.mentions.unread_in(module)) {
      if (!is_echo(functor)) add({functor, {}, {}});
    }
    for (const PredId id : program[module].predicates) {
      const Predicate& predicate = program[id];
      const bool is_declared = predicate.declared && !predicate.asserted;
      if (predicate.exported || predicate.imported || is_declared) add({predicate.functor, {}, {}});
    }
  }
}

// A clause that may be rewritten is handed over as unread code too. That writes nothing again.
bool Lexicon::is_echo(FunctorId functor) {
  const Entry* entry = find(symbols_.name(functor));
  return entry != nullptr && entry->clauses == 1 &&
         context_.program[entry->last_clause].rewritten &&
         ++echoes_[raw(entry->name)] <= writings_[entry->first].times;
}

void Lexicon::scan(ClauseId id) {
  Program& program = context_.program;
  const Clause& clause = program[id];
  const Predicate& predicate = program[clause.predicate];
  symbols_.heartbeat.beat();
  for (const TermId name : clause.names) {
    const ConstId constant = context_.terms.constant(name);
    if (is_variable_name_.insert(raw(constant)).second) variable_names_.push_back(constant);
  }
  add({predicate.functor, std::nullopt, id, clause.head});
  scan_arguments(id, clause.head, predicate.functor, {});
  for (const CompiledGoal& goal : clause.goals) scan_goal(id, goal);
}

void Lexicon::scan_goal(ClauseId id, const CompiledGoal& goal) {
  using Goal = CompiledGoal;
  if (goal.is<Goal::Call, Goal::MetaCall, Goal::Unification>()) {
    add({goal.functor, std::nullopt, id, goal.term});
    scan_arguments(id, goal.term, goal.functor, goal.parts());
  } else if (goal.is<Goal::Unknown>() && context_.terms.kind(goal.term) == TermKind::compound) {
    scan_arguments(id, goal.term, context_.terms.functor(goal.term), {});
  }
  for (const Goal& part : goal.parts()) scan_goal(id, part);
}

void Lexicon::scan_arguments(ClauseId id, TermId term, FunctorId functor,
                             CompiledGoal::Goals called) {
  const Terms& terms = context_.terms;
  struct Pending {
    TermId term;
    TermSlot slot;
  };
  SmallVector<Pending, 32> pending;
  for (uint32_t i = 0; i < terms.args(term).size(); ++i) {
    const TermId argument = terms.args(term)[i];
    if (std::ranges::count(called, argument, &CompiledGoal::written) == 0) {
      pending.push_back({argument, {functor, i}});
    }
  }
  while (!pending.empty()) {
    const auto [part, slot] = pending.back();
    pending.pop_back();
    if (terms.kind(part) == TermKind::variable) continue;
    const bool is_compound = terms.kind(part) == TermKind::compound;
    const bool is_cell = is_compound && terms.functor(part) == FunctorId::cons;
    if (const auto own = callable_functor(terms, part); own && !is_cell) {
      add({*own, slot, id, part});
    } else if (is_compound) {
      for (const ConstId key : symbols_.keys(terms.functor(part))) {
        add({symbols_.atom_functor(key), std::nullopt, id, part});
      }
    } else if (is_string(symbols_.kind(terms.constant(part)))) {
      const std::string& text = symbols_.text(terms.constant(part));
      if (text.size() <= kSpeltLength && text.find(' ') == std::string::npos) {
        add({symbols_.atom_functor(symbols_.atom(text)), std::nullopt, id, part});
      }
    }
    for (uint32_t i = 0; i < terms.args(part).size(); ++i) {
      pending.push_back({terms.args(part)[i], is_cell ? slot : TermSlot{terms.functor(part), i}});
    }
  }
}

void Lexicon::add(const Writing& writing) {
  const ConstId name = symbols_.name(writing.functor);
  const auto [place, is_new] = places_.insert(raw(name), static_cast<uint32_t>(entries_.size()));
  if (is_new) entries_.push_back({name});
  Entry& entry = entries_[*place];
  const auto count = [&](Entry& one) {
    if (!writing.clause) {
      one.clauses += one.clauses < kManyClauses ? kManyClauses : 0;
    } else if (std::exchange(one.last_clause, *writing.clause) != *writing.clause ||
               one.clauses == 0) {
      ++one.clauses;
    }
  };
  count(entry);
  const auto [datum, is_new_functor] = data_.insert(raw(writing.functor));
  if (writing.slot || symbols_.arity(writing.functor) > 0) count(*datum);
  if (is_new_functor && writing.slot && symbols_.arity(writing.functor) > 0) ++arities_[raw(name)];
  const TermSlot slot = writing.slot.value_or(TermSlot{FunctorId::cons, 0});
  const uint64_t key = combined(raw(writing.functor), raw(slot.around), slot.position) >> 1U;
  const auto [known, is_first] =
      writing_places_.insert(key, static_cast<uint32_t>(writings_.size()));
  if (!is_first) {
    // Which of them is kept does not depend on the order of the clauses.
    Writing& kept = writings_[*known];
    Program& program = context_.program;
    ++kept.times;
    if (writing.clause &&
        (!kept.clause || program[*writing.clause].digest < program[*kept.clause].digest)) {
      kept.clause = writing.clause;
      kept.term = writing.term;
    }
    return;
  }
  writings_.push_back(writing);
  writings_.back().next = std::exchange(entry.first, static_cast<uint32_t>(writings_.size() - 1));
}

const Lexicon::Entry* Lexicon::find(ConstId name) const {
  const uint32_t* place = places_.find(raw(name));
  return place != nullptr ? &entries_[*place] : nullptr;
}

bool Lexicon::is_atom(std::string_view text) const {
  const Entry* datum = data_.find(raw(symbols_.atom_functor(symbols_.atom(text))));
  return datum != nullptr && datum->clauses > 0;
}

bool Lexicon::is_odd_arity(FunctorId functor) const {
  const uint32_t* arities = arities_.find(raw(symbols_.name(functor)));
  const Entry* datum = data_.find(raw(functor));
  return arities != nullptr && *arities > 1 && datum != nullptr && datum->clauses == 1;
}

Lexicon::Crowd Lexicon::crowd_in(TermSlot slot) {
  index();
  return crowds_[pair_key(slot.around, slot.position)];
}

std::vector<const Lexicon::Writing*> Lexicon::writings(const Entry& entry) const {
  std::vector<const Writing*> found;
  for (uint32_t at = entry.first; at != 0; at = writings_[at].next) found.push_back(&writings_[at]);
  std::reverse(found.begin(), found.end());
  return found;
}

void Lexicon::index() {
  if (std::exchange(is_indexed_, true)) return;
  const auto count_words = [&](ConstId name) {
    std::vector<std::string> words = words_in(symbols_.text(name));
    sort_unique(words);
    for (const std::string& word : words) {
      if (++words_[word_key(word)] == 1)
        for_trigrams(word, [&](uint32_t run) { ++trigrams_[run]; });
    }
  };
  for (uint32_t i = 0; i < entries_.size(); ++i) {
    const Entry& entry = entries_[i];
    const std::string& text = symbols_.text(entry.name);
    symbols_.heartbeat.beat();
    const std::optional<ClauseId> clause = writings_[entry.first].clause;
    Program& program = context_.program;
    if (entry.clauses == 1 &&
        program[program[*clause].predicate].clauses.size() > kWrittenClauses) {
      continue;
    }
    count_words(entry.name);
    SmallVector<uint64_t, 8> slots;
    for (uint32_t at = entry.first; at != 0; at = writings_[at].next) {
      if (const auto slot = writings_[at].slot)
        slots.push_back(pair_key(slot->around, slot->position));
    }
    sort_unique(slots);
    for (const uint64_t slot : slots) {
      ++crowds_[slot].names;
      crowds_[slot].single += entry.clauses == 1 ? 1 : 0;
    }
    if (text.size() > kSpeltLength) continue;
    for_shortenings(text, [&](Digest key) { shortened_.emplace_back(key, i); });
  }
  std::ranges::for_each(variable_names_, count_words);
  sort_unique(shortened_);
}

std::vector<const Lexicon::Entry*> Lexicon::neighbours(ConstId name) {
  const std::string& text = symbols_.text(name);
  std::vector<const Entry*> found;
  if (text.size() > kSpeltLength) return found;
  index();
  for_shortenings(text, [&](Digest key) {
    auto at = std::ranges::lower_bound(shortened_, std::pair(key, 0U));
    for (; at != shortened_.end() && at->first == key; ++at) {
      const Entry& other = entries_[at->second];
      if (edit_between(text, symbols_.text(other.name)).kind != Edit::Kind::none)
        found.push_back(&other);
    }
  });
  sort_unique(found);
  std::ranges::sort(found, {},
                    [&](const Entry* one) { return std::string_view(symbols_.text(one->name)); });
  return found;
}

Lexicon::Oddity Lexicon::oddity(ConstId name) {
  index();
  Oddity found;
  const auto is_once = [](const uint32_t* count) { return count == nullptr || *count == 1; };
  for (const std::string& word : words_in(symbols_.text(name))) {
    if (!is_once(words_.find(word_key(word)))) continue;
    found.has_new_word = true;
    for_trigrams(word,
                 [&](uint32_t run) { found.new_trigrams += is_once(trigrams_.find(run)) ? 1 : 0; });
  }
  return found;
}

}  // namespace pltypes
