// The state of one analysis that every walk of a clause shares.
#pragma once

#include <functional>
#include <memory>

#include "program/call_graph.h"
#include "walk/defined_patterns.h"
#include "walk/effects.h"
#include "walk/group_assignments.h"
#include "walk/proofs.h"
#include "walk/tables.h"

namespace pltypes {

class Store;

// What outlasts an edit of the program. Its ids keep their meaning.
struct Universe {
  explicit Universe(bool defined_types = false) : has_defined_types(defined_types) {}

  const bool has_defined_types;  // Under types(defined), a type may lose the names that were in it.
  Symbols symbols;
  Terms terms{symbols};
  Types types{symbols};
  Assignments assignments{types, has_defined_types};
  Program program{terms};
  FlatMap<TypeId> literal_types;  // Of ground compounds in the program.
};

// What holds for one version of the program.
struct Context {
  explicit Context(Universe& lasting);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  Universe& universe;
  Symbols& symbols = universe.symbols;
  Terms& terms = universe.terms;
  Types& types = universe.types;
  Assignments& assignments = universe.assignments;
  Program& program = universe.program;

  Definitions definitions{terms, types};
  Resolver resolver{program};
  Mentions mentions{program, resolver, universe.has_defined_types};
  CallGraph graph{program, resolver, mentions};
  Tables tables{program, types, definitions};
  Effects effects{program, mentions, graph, types, universe.has_defined_types};
  // By a call that is not followed: a hook, an escaped predicate, or an assignment held as data.
  GroupAssignments hidden;
  Proofs proofs{*this};
  DefinedPatterns* defined = nullptr;  // Under types(defined).
  bool is_strict = true;  // Traces also tell of the calls that are not known to be safe.
  // By predicate, once the program is solved: what any of its calls may assign.
  FlatMap<AssignedId> assigned;

  const FunctorId comma = symbols.functor(",", 2);
  const FunctorId colon = symbols.functor(":", 2);
  const TypeId nil = types.constant(symbols.nil());

  std::function<void()> poll;  // Throws to end work that is over budget.
  size_t goals_walked = 0;
  size_t depth = 0;  // Of the goals nested in all the walks under way.
  std::vector<std::unique_ptr<Store>> stores;
  size_t stores_in_use = 0;
  // If set, it gets each library module for which a walk has guessed the functor of an assigned
  // term.
  std::vector<ModuleId>* guesses = nullptr;
  std::map<std::tuple<ModuleId, Positions, bool>, AssignedId> guessed;

  // Takes back all that a solver has found out about the program as a whole.
  void forget_effects();
};

}  // namespace pltypes
