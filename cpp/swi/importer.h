// Copies a Prolog term into the core, with the source positions of its parts.
#pragma once

#include <array>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/term_store.h"
#include "swi/swi.h"

namespace pltypes {

class Importer {
 public:
  explicit Importer(TermStore& store) : store_(store) {}
  Importer(const Importer&) = delete;
  Importer& operator=(const Importer&) = delete;
  ~Importer();

  struct Copy {
    TermStore::Term term;
    uint32_t variables;  // Numbered from 0, in the order in which they occur.
  };
  // Binds the variables of the item, so the caller must undo its bindings.
  Copy copy(term_t item);

 private:
  // Where the positions of a compound's arguments are found.
  enum class Layout : uint8_t { unknown, listed, elements, braces, dict };

  // A compound whose arguments are being copied.
  struct Frame {
    Layout layout = Layout::unknown;
    bool is_dict = false;
    functor_t functor = 0;
    size_t arity = 0;
    size_t done = 0;
    TermStore::Place place;
  };
  // Each depth has its own references, which all the terms at that depth use in turn.
  struct References {
    term_t term;
    term_t position;  // As in subterm_positions. Once a compound is opened: of its arguments.
    term_t tail;      // The position of a list's tail.
  };

  TermStore::Term import(term_t term, term_t position);
  TermStore::Term variable_names(term_t bindings);
  References references(size_t depth);
  void visit(const References& at, bool is_placed);
  void visit_argument();
  void visit_rest_of_list(const References& list, const References& rest);
  void open(const References& at, int type, functor_t position, TermStore::Place place);
  void finish();
  void count_step();
  TermStore::Place place_of(term_t position) const;
  uint32_t number_at(size_t index, term_t term) const;
  TermStore::Symbol symbol(term_t constant, int type);
  TermStore::Symbol symbol_of_atom(atom_t atom);
  TermStore::Symbol intern(atom_t atom);

  TermStore& store_;
  std::unordered_map<atom_t, TermStore::Symbol> atoms_;  // Registered, so that they stay.
  std::array<std::pair<atom_t, TermStore::Symbol>, 1021> recent_{};  // Of those, by remainder.
  std::vector<Frame> frames_;
  std::vector<term_t> references_;
  std::vector<TermStore::Term> copied_;
  term_t item_ = 0;
  term_t scratch_ = 0;
  size_t steps_ = 0;
  uint32_t variables_ = 0;
};

}  // namespace pltypes
