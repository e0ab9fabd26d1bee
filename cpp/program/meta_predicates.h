// What control constructs and meta-predicates do with their arguments. No other file knows their
// names, except to say what the ones that are built in compute.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/terms.h"

namespace pltypes {

enum class Control : uint8_t {
  none,
  conjunction,
  disjunction,
  if_then,  // Also the soft one.
  negation,
  cut,
  truth,
  falsity
};

Control control_of(std::string_view name, size_t arity);
inline Control control_of(const Terms& terms, TermId term) {
  return control_of(terms.name(term), terms.args(term).size());
}
// Whether its arguments are goals.
constexpr bool joins_goals(Control control) {
  return control >= Control::conjunction && control <= Control::negation;
}

struct MetaArgument {
  enum class Role : uint8_t {
    data,
    closure,      // It is called with `extra` more arguments; a goal has none.
    existential,  // A goal, with variables and ^ in front of it.
    grammar,      // The body of a grammar rule.
    qualified,    // Data that arrives with the module of the caller.
    escaping      // Data whose names may be called.
  };
  Role role = Role::data;
  uint8_t extra = 0;
  bool is_caught = false;  // What it raises may be caught.
  bool is_later = false;   // It may run after the call has ended, or not at all.
  bool is_undone = false;  // What it binds is unbound again after the call.

  [[nodiscard]] bool is_called() const { return role >= Role::closure && role <= Role::grammar; }
  [[nodiscard]] bool is_goal() const {
    return role == Role::existential || (role == Role::closure && extra == 0);
  }
  [[nodiscard]] bool has_module() const { return is_called() || role == Role::qualified; }
};

// A row of the table of the standard meta-predicates.
class MetaPredicate {
 public:
  // Nothing if the term is no call of one.
  static std::optional<MetaPredicate> of(const Terms& terms, TermId goal);
  MetaArgument operator[](size_t position) const;

 private:
  MetaPredicate(std::string_view letters, size_t arity) : letters_(letters), arity_(arity) {}

  std::string_view letters_;
  size_t arity_;
};

// An argument of a meta_predicate/1 declaration, or of a call in a table of types.
MetaArgument declared_argument(const Terms& terms, TermId mode);

// The value of a term that is an integer from 0 to 9.
std::optional<uint32_t> digit_of(const Terms& terms, TermId term);

}  // namespace pltypes
