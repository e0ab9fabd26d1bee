// The names that are known for types, and how one layer of a type is spelt with them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/tables.h"
#include "base/terms.h"
#include "domain/definitions.h"

namespace pltypes {

// One alternative of a type as it is written.
struct Part {
  enum class Kind : uint8_t {
    closed,       // `term` is all of it.
    constructor,  // `functor` with the children as arguments.
    list,         // list(T), with T the child.
    constrained,  // constrained(T), likewise.
    declared      // A typedef of the user's, with the children as arguments.
  };

  Kind kind = Kind::closed;
  TermId term{};
  FunctorId functor{};
  const Typedef* declaration = nullptr;
  TypeId type = TypeId::none;  // What a list or a declared part denotes.
  std::vector<TypeId> children;
};

// Knows the typedefs that had been added when it was made; no more may be added while it lives.
class Vocabulary {
 public:
  Vocabulary(Terms& terms, Types& types, Definitions& definitions);

  // The least type above this one that a report can spell. The other members take only such types.
  TypeId spellable(TypeId type);

  // Parts whose union is the type: one, if a name denotes it.
  std::vector<Part> parts(TypeId type);
  // The same for the right side of a typedef, which cannot be a declared name for the whole.
  std::vector<Part> definition(TypeId type);

  // From now on, it also finds the instances in which a parameter is `none`, such as a list that
  // may alternate between two types and holds only one. That takes a search.
  void name_partial_instances() { names_partial_instances_ = true; }

  // Whether a report gives this name a meaning of its own.
  static bool is_reserved(std::string_view name, size_t arity);

 private:
  void learn(const Typedef& declaration);
  std::optional<Part> declared_name(TypeId type);
  std::optional<Part> as_instance(TypeId type, const Typedef& declaration, TypeId unmatched);
  std::optional<Part> built_in_name(TypeId type);
  TypeId written_bound(TypeId bound);
  TypeId with_spellable_bounds(TypeId type);
  std::vector<TypeId> named_subsets(TypeId type);
  size_t gain(TypeId subset, LeavesId covered, std::span<const Alternative> open);
  void spell_leaves(LeavesId all, LeavesId covered, std::vector<Part>& parts);
  TermId interval(std::string_view name, const Interval& bounds);
  TermId integers(const Interval& bounds);
  [[nodiscard]] uint64_t functor_hash(TypeId type) const;
  [[nodiscard]] uint64_t first_member(TypeId type) const;

  Terms& terms_;
  Types& types_;
  Automaton& automaton_;
  Definitions& definitions_;
  FlatMap<TermId> built_in_;
  FlatMap<const Typedef*> closed_;                   // By the type that each denotes.
  FlatMap<std::vector<const Typedef*>> parametric_;  // By functor_hash().
  FlatMap<std::vector<TypeId>> unions_;              // Named ones, by first_member().
  FlatMap<TypeId> spellable_;
  bool names_partial_instances_ = false;
};

}  // namespace pltypes
