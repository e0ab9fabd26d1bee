// Builds the program from the items that the Prolog layer hands over (docs/architecture.md).
#pragma once

#include <vector>

#include "domain/definitions.h"
#include "program/mentions.h"

namespace pltypes {

// The clause that each item has come to, as far as that does not depend on the rest of the program.
// It spares a later version of the program the work.
class CompiledClauses {
  friend class Loader;
  struct Row {
    Clause clause;
    ModuleId file_module{};
    bool needs_expansion = false;
  };
  FlatMap<uint32_t> places_;  // By item.
  StableVector<Row, 256> rows_;
};

class Loader {
 public:
  Loader(Program& program, Resolver& resolver, Mentions& mentions, Definitions& definitions,
         CompiledClauses& compiled)
      : program_(program),
        resolver_(resolver),
        mentions_(mentions),
        definitions_(definitions),
        compiled_(compiled),
        terms_(program.terms()) {}

  // `variables` is the number of variables in the item. Throws std::invalid_argument if it is
  // malformed.
  void add(TermId item, uint32_t variables);
  // Does what needs all the items so far: expands and scans their clauses.
  void link();

 private:
  using Args = std::span<const TermId>;

  bool add_module_item(TermId item);
  bool add_unread_item(TermId item);
  bool add_table_item(TermId item);
  bool add_system_item(TermId item);
  void open_changed_predicates();
  void add_module(ModuleId id, std::string_view kind);
  bool add_clause_item(TermId item, uint32_t variables);
  void add_clause(const CompiledClauses::Row& row);
  bool parse_clause(Clause& clause, TermId term);
  void declare_arguments(Predicate& predicate, std::span<const TermId> modes);
  void add_property(Predicate& predicate, TermId property);
  bool split_rule(Clause& clause, TermId term);
  void split_dict_function(Clause& clause);

  // declarations.cpp
  [[nodiscard]] bool is_declaration(TermId item) const;
  void add_declaration(TermId item);
  Use::Kind use_kind(TermId name);
  std::vector<PredId> declared(TermId indicator);

  // hints.cpp
  bool add_hint_item(TermId item);
  void add_mode_line(Args args);
  void add_option_list(Args args);

  static void expect(bool holds, const char* what);
  ModuleId module(TermId name);
  FunctorId functor(TermId indicator);
  PredId predicate(TermId indicator);
  std::vector<TermId> per_argument(PredId id, TermId list);
  std::optional<Span> span(TermId term);
  uint32_t number(TermId term);

  Program& program_;
  Resolver& resolver_;
  Mentions& mentions_;
  Definitions& definitions_;
  CompiledClauses& compiled_;
  Terms& terms_;
  std::vector<TermId> declarations_;
  std::vector<ClauseId> unexpanded_;
  size_t linked_ = 0;
  bool restrains_tables_ = false;
  bool changes_unknown_ = false;
};

}  // namespace pltypes
