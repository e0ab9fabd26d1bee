// The finite domain of types(defined): declared and library types, and the instances of those that
// have parameters (paper 3, sections 4 and 5).
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "domain/definitions.h"

namespace pltypes {

struct DefinedType {
  TypeId type = TypeId::any;
  std::optional<ConstId> name{};  // The key of a typedef of the user's, or that of list(T).
  std::vector<const DefinedType*> arguments{};
};

// Knows the typedefs that had been added when it was made. References stay valid while it lives.
class DefinedTypes {
 public:
  // How far it is from one module to the place of a typedef, which is a module or a spec file.
  using Distance = std::function<size_t(ConstId from, std::optional<ConstId> to)>;

  // The types that are `written` out in declarations count as declared, and so do their arguments.
  DefinedTypes(Types& types, Definitions& definitions, std::vector<ExpressionId> written,
               Distance distance);

  // A defined type that includes this one, with no other between them. Of several, it takes one
  // within `expected`, then the typedef nearest to the module, then the first in the library.
  const DefinedType& closest(TypeId type, ConstId module, TypeId expected = TypeId::any);
  // The meet of all those, which settles no tie. There are finitely many of these too.
  TypeId enclosure(TypeId type);

 private:
  struct Candidate {
    TypeId widest = TypeId::any;  // With `any` for the parameters.
    const Typedef* declaration = nullptr;
    ExpressionId body{};
    uint32_t arity = 0;
    std::vector<uint32_t>
        supertypes{};  // The candidates that are strictly larger, if neither has parameters.
  };
  // A candidate that includes a type, with the least arguments for which it does.
  struct Fit {
    uint32_t candidate;
    std::vector<TypeId> arguments;
  };

  void add_typedef(const Typedef& declaration);
  void add_written(std::vector<ExpressionId> written);
  void add_library();
  void index(uint32_t id);
  std::vector<uint32_t> likely_supertypes(TypeId type);
  const std::vector<Fit>& fits(TypeId type);
  TypeId instance(const Candidate& candidate, std::span<const TypeId> arguments);
  DefinedType complete(const Fit& fit, ConstId module, TypeId expected, size_t depth);
  const DefinedType& closest(TypeId type, ConstId module, TypeId expected, size_t depth);
  TypeId enclosure(TypeId type, size_t depth);

  Types& types_;
  Definitions& definitions_;
  Distance distance_;
  std::deque<Typedef> typedefs_;
  std::vector<Candidate> candidates_;       // In order of preference, but for distance.
  FlatMap<std::vector<uint32_t>> listing_;  // The candidates that list a constant or a functor.
  std::vector<uint32_t> broad_;             // Those that hold more than they list.
  std::map<TypeId, std::vector<Fit>> fits_;
  std::map<std::tuple<TypeId, ConstId, TypeId, size_t>, DefinedType> closest_;
  FlatMap<TypeId> enclosures_;
};

}  // namespace pltypes
