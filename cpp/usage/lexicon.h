// The names that the clauses of one group of modules write, and those that are nearly the same.
#pragma once

#include <unordered_map>
#include <vector>

#include "usage/usage.h"

namespace pltypes {

// The argument of a predicate or a constructor in which a term stands, alone or within a list.
struct TermSlot {
  FunctorId around{};
  uint32_t position = 0;
  bool operator==(const TermSlot& other) const = default;
};

class Lexicon {
 public:
  Lexicon(Context& context, Usage& usage, GroupId group);

  struct Writing {
    FunctorId functor{};             // An atom has arity 0.
    std::optional<TermSlot> slot;    // Nothing for a head, a goal or a key.
    std::optional<ClauseId> clause;  // Nothing for what the system knows, or unread code writes.
    TermId term{};
    uint32_t times = 1;
    uint32_t next = 0;
  };
  struct Entry {
    ConstId name{};
    uint32_t clauses = 0;  // That write it. The system and unread code count as many.
    uint32_t first = 0;
    ClauseId last_clause{};
  };
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] const Entry* find(ConstId name) const;
  // One for each functor and slot.
  [[nodiscard]] std::vector<const Writing*> writings(const Entry& entry) const;
  // The names that are one slip of the finger away, in the order of the alphabet.
  std::vector<const Entry*> neighbours(ConstId name);
  // Whether the text is written as an atom; whether one clause alone gives a constructor this
  // arity.
  [[nodiscard]] bool is_atom(std::string_view text) const;
  [[nodiscard]] bool is_odd_arity(FunctorId functor) const;

  // How many names stand in a slot, and how many of those are written in one clause alone.
  struct Crowd {
    uint32_t names = 0;
    uint32_t single = 0;
  };
  Crowd crowd_in(TermSlot slot);

  // Of the words in a name: whether one is in no other name, and how many of their runs of three
  // letters are in no other word.
  struct Oddity {
    bool has_new_word = false;
    size_t new_trigrams = 0;
  };
  Oddity oddity(ConstId name);

 private:
  bool is_echo(FunctorId functor);
  void scan(ClauseId id);
  void scan_goal(ClauseId id, const CompiledGoal& goal);
  void scan_arguments(ClauseId id, TermId term, FunctorId functor, CompiledGoal::Goals called);
  void add(const Writing& writing);
  void index();

  Context& context_;
  Symbols& symbols_;
  std::vector<Entry> entries_;
  FlatMap<uint32_t> places_;  // By name.
  std::vector<Writing> writings_{Writing()};
  FlatMap<uint32_t> writing_places_;  // By functor and slot.
  FlatMap<Entry> data_;               // By functor.
  FlatMap<uint32_t> arities_;         // By name: how many it has as a compound in data.
  FlatMap<Crowd> crowds_;
  FlatMap<uint32_t> echoes_;  // By name.
  FlatMap<bool> is_variable_name_;
  std::vector<ConstId> variable_names_;
  std::vector<std::pair<Digest, uint32_t>> shortened_;  // Each name less a letter, sorted.
  FlatMap<uint32_t> words_;
  FlatMap<uint32_t> trigrams_;
  bool is_indexed_ = false;
};

}  // namespace pltypes
