// From constraints on the variables of a term to a type of the term, and back (paper 4,
// section 5.2).
#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "backward/shapes.h"
#include "domain/definitions.h"
#include "domain/dvt/dvt.h"

namespace pltypes {

// Knows the typedefs that had been added when it was made.
class TypeRules {
 public:
  TypeRules(Terms& terms, Domain& domain, Definitions& definitions, Shapes& shapes);
  [[nodiscard]] Terms& terms() const { return terms_; }
  [[nodiscard]] Domain& domain() const { return domain_; }

  // Takes the recursive parts of a type as rules of last resort.
  void learn(TypeId type);
  // It is called when such a rule is first missed, if ever.
  void set_teacher(std::function<void()> teacher) { teacher_ = std::move(teacher); }

  // The paper's type_low, with a union kept apart: whatever has one of these types, and is unified
  // with the term, gives its variables the types in the conjunct. None of those is kFresh.
  std::vector<TypeId> type_low(const Conjunct& conjunct, TermId term, size_t depth = 0);
  // The paper's tc_low: adds to the conjunct what makes the term have the type, and tells whether
  // anything does. Only a variable can be kFresh.
  bool tc_low(Conjunct& conjunct, TypeId type, TermId term);

  // The type of just the instances of the term that the conjunct allows, if no variable repeats.
  TypeId instances(const Conjunct& conjunct, TermId term, size_t depth = 0);
  // Terms that might stand where this one does, and do not unify with it.
  TypeId rivals(TermId term);

 private:
  void add_instances(TermId term, std::span<const TypeId> arguments, std::vector<TypeId>& found);
  bool try_rule(TypeId rule, FunctorId functor, std::span<const TypeId> arguments,
                std::vector<TypeId>& found);
  std::span<const TypeId> declared(FunctorId functor) const;
  TypeId without(TypeId rule, TermId term);

  Terms& terms_;
  Domain& domain_;
  Types& types_;
  Shapes& shapes_;
  std::unordered_map<FunctorId, std::vector<TypeId>> declared_;
  std::unordered_map<FunctorId, std::vector<TypeId>> learnt_;
  FlatMap<bool> is_learnt_;
  std::function<void()> teacher_;
  SequenceTable<TypeId> refinement_keys_;  // The arguments, the rule and the functor.
  std::vector<TypeId> refinements_;
};

}  // namespace pltypes
