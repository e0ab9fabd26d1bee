// types(defined): keeps the solver's patterns to declared and library types. They are finitely
// many, so a join that is rounded up to one needs no widening.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "domain/defined_types.h"
#include "walk/trace.h"

namespace pltypes {

// Use it only once the declarations have been read.
class DefinedPatterns {
 public:
  DefinedPatterns(Program& program, Types& types, Definitions& definitions)
      : program_(program), types_(types), definitions_(definitions) {}

  // The call that is solved in place of this one.
  Call closest(Call call);
  // The pattern that is solved in place of both.
  Pattern widen(const Call& older, const Pattern& newer);
  // What the success of a call becomes when its clauses have given `newer`.
  Pattern grow(const Call& call, const std::optional<Pattern>& older, const Pattern& newer,
               bool is_recursive);

  // The type for one argument of a call, and for that argument of its success.
  const DefinedType& of_call(PredId id, size_t argument, TypeId type);
  const DefinedType& of_success(PredId id, size_t argument, TypeId call, TypeId type);

 private:
  using Distances = std::unordered_map<ConstId, size_t>;  // By the name of a module.

  DefinedTypes& domain();
  const DefinedType& choose(PredId id, std::vector<TermId> Use::*side, size_t argument,
                            TypeId expected, TypeId type);
  size_t distance(ConstId from, std::optional<ConstId> to);
  Distances distances_from(ModuleId start);

  Program& program_;
  Types& types_;
  Definitions& definitions_;
  std::optional<DefinedTypes> domain_;
  std::vector<std::vector<ModuleId>> importers_;  // By module.
  std::unordered_map<ConstId, Distances> distances_;
};

}  // namespace pltypes
