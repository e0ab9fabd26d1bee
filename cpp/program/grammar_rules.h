// Translates grammar rules as SWI-Prolog does. Each goal keeps the extent of what the user wrote.
#pragma once

#include "program/program.h"

namespace pltypes {

class GrammarTranslator {
 public:
  // New variables are counted in `variables`.
  GrammarTranslator(Terms& terms, uint32_t& variables) : terms_(terms), variables_(variables) {}

  struct Rule {
    TermId head;
    TermId body;
  };
  // Gives nothing if the head is no non-terminal.
  std::optional<Rule> rule(TermId head, TermId body);
  TermId body(TermId body, TermId from, TermId to) { return translate(body, from, to, 0); }

  // Whether a body is more than a single non-terminal.
  static bool is_composite(const Terms& terms, TermId body);

 private:
  TermId translate(TermId body, TermId from, TermId to, size_t depth);
  TermId sequence(TermId body, TermId from, TermId to, size_t depth);
  TermId terminals(TermId list, TermId from, TermId to);
  std::optional<TermId> extended(TermId non_terminal, TermId from, TermId to);
  TermId then_same(TermId goal, TermId from, TermId to);
  TermId fresh() { return terms_.make_variable(variables_++); }

  Terms& terms_;
  uint32_t& variables_;
};

}  // namespace pltypes
