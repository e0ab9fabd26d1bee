// Copies a Prolog term into an analysis, with the source positions of its parts.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "analysis/analysis.h"
#include "swi/swi.h"

namespace pltypes {

class Importer {
 public:
  explicit Importer(Analysis& analysis) : analysis_(analysis) {}
  Importer(const Importer&) = delete;
  Importer& operator=(const Importer&) = delete;
  ~Importer();

  // Binds the variables of the item, so the caller must undo its bindings.
  void add(term_t item);

 private:
  // A term to copy, or one whose arguments have been copied.
  struct Task {
    term_t term;
    term_t position;            // As in subterm_positions; 0 if unknown.
    bool is_list_tail = false;  // Then `position` lists those of the remaining elements.
    term_t tail_position = 0;
    Analysis::Place place{};
    bool is_expanded = false;
  };

  Analysis::Term import(term_t term, term_t position);
  void visit(Task task);
  void expand_list(Task task);
  void expand_dict(const Task& task);
  void expand_compound(const Task& task);
  void finish(const Task& task);
  Analysis::Term variable(term_t term, Analysis::Place place);
  Analysis::Symbol symbol(term_t constant);
  Analysis::Symbol symbol_of_atom(atom_t atom);

  Analysis& analysis_;
  std::unordered_map<atom_t, Analysis::Symbol> atoms_;  // Registered, so that they stay.
  std::vector<Task> tasks_;
  std::vector<Analysis::Term> copied_;
  uint32_t variables_ = 0;
};

}  // namespace pltypes
