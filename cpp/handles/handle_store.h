// The domain operations on their own, for library(pltypes/domain). It is C++17 for the bridge's
// sake.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/term_store.h"

namespace pltypes {

// Types and DVT elements go in and come out as bytes that mean the same in every store of handles,
// and equal types have equal bytes. An operation that cannot be exact for its size throws TooLarge.
class HandleStore : public TermStore {
 public:
  using Bytes = std::string_view;

  // `poll` is called now and then, and may throw. After any exception, destroy the store of
  // handles.
  explicit HandleStore(std::function<void()> poll);
  ~HandleStore();

  // It forgets nothing, so after some work it should give way to a new one.
  [[nodiscard]] bool is_worn() const;

  // What canonical type expressions may name: typedef/5 items, and types that exist.
  struct Names {
    Term typedefs;
    std::vector<std::pair<Symbol, Bytes>> types;
  };
  std::vector<std::string> make_types(Term expressions, const Names& names);
  // Gives Terms-Typedefs, as in a report. `tables` are the typedef/5 items of the built-in names.
  Term describe(const std::vector<Bytes>& types, Term tables);

  std::string join(Bytes a, Bytes b);
  std::string meet(Bytes a, Bytes b);
  std::string widen(Bytes older, Bytes newer);
  std::string constrained(Bytes type);
  bool is_subset(Bytes inner, Bytes outer);
  Term integers(Bytes type);  // A list of Low-High.

  // A term with a type for each of some variables in it.
  struct Typed {
    Term term;
    std::vector<std::string> types;
  };
  // Gives Example-StandIns, a list of Kind-Variable: see StandIn.
  std::optional<Typed> witness(Bytes inner, Bytes outer);
  // See variable_demands(). Takes graph(Variables, Parts, Root), with a list of Variable=Part.
  std::optional<std::vector<std::string>> demands(Term graph, Bytes type);

  // Takes a list of lists of variables, which are constants, and a type for each occurrence.
  std::string make_dvt(Term variables, const std::vector<Bytes>& types);
  Typed dvt_parts(Bytes dvt);  // The reverse.
  std::string dvt_and(Bytes a, Bytes b);
  std::string dvt_or(Bytes a, Bytes b);
  std::string dvt_pseudo_complement(Bytes given, Bytes wanted);
  std::string dvt_exists(Term variables, Bytes dvt);
  std::string dvt_forall(Term variables, Bytes dvt);
  bool dvt_implies(Bytes premise, Bytes conclusion);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace pltypes
