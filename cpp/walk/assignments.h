// The arguments that setarg/3 and its kin may overwrite. While a predicate that may lead to such
// an assignment is walked, no type says anything about them. Any other predicate sees no term
// change, and keeps its types.
#pragma once

#include <algorithm>
#include <cstdint>
#include <set>
#include <unordered_map>
#include <utility>

#include "walk/effects.h"

namespace pltypes {

// What a walk has taken for safe from assignment: all of a type, or one argument of a functor.
struct Reliance {
  static constexpr uint32_t kWholeType = UINT32_MAX;
  uint32_t id;
  uint32_t position;
  bool operator==(const Reliance& other) const = default;
};

class Assignments {
 public:
  Assignments(Program& program, Mentions& mentions, Types& types, const Effects& effects)
      : program_(program), mentions_(mentions), types_(types), effects_(effects) {}

  EffectWitness witness;  // If set, it is told of each of the following.

  // These take effect at the next commit(). Without a position, it is about every argument.
  void add(FunctorId functor, std::optional<size_t> position);
  // Likewise for each of these positions. None means that the term is a dict.
  void add_each(FunctorId functor, TypeId positions);
  // Likewise for a term of unknown functor, in a clause of this module.
  void guess(ModuleId module, TypeId positions);
  // The program makes terms of this functor without writing one, so a guess has to cover it.
  void add_made(FunctorId functor);
  // A term that is not ground may be stored in one that was.
  void add_unground_value();
  void add_lasting();
  // Tells whether anything was new.
  bool commit();

  // Counts the assignments that have been walked, so that the solver can tell who makes them.
  void note_walked() { ++walked_; }
  [[nodiscard]] size_t walked() const { return walked_; }

  [[nodiscard]] bool empty() const { return positions_.empty() && !unground_; }
  [[nodiscard]] bool is_assigned(FunctorId functor, size_t position) const {
    return (positions_of(functor) & bit(position)) != 0;
  }
  // The type with nothing said about arguments that are assigned.
  TypeId loosen(TypeId type) {
    return loosened_.get(type, [&] { return loosen_anew(type); });
  }
  // Likewise for any other predicate: when it is retried, it shows what nb_setarg/3 has done to its
  // earlier answer. This spares list cells.
  TypeId loosen_for_retry(TypeId type);
  bool voids(Reliance reliance) {
    return reliance.position == Reliance::kWholeType
               ? loosen(TypeId{reliance.id}) != TypeId{reliance.id}
               : is_assigned(FunctorId{reliance.id}, reliance.position);
  }
  // A bit for each assigned position, by functor.
  [[nodiscard]] const std::unordered_map<FunctorId, uint64_t>& positions() const {
    return positions_;
  }
  [[nodiscard]] bool stores_unground() const { return unground_; }

 private:
  // The last bit stands for all further positions.
  static uint64_t bit(size_t position) { return uint64_t{1} << std::min<size_t>(position, 63); }
  [[nodiscard]] uint64_t positions_of(FunctorId functor) const {
    return raw(functor) < by_functor_.size() ? by_functor_[raw(functor)] : 0;
  }
  TypeId loosen_anew(TypeId type);

  Program& program_;
  Mentions& mentions_;
  Types& types_;
  const Effects& effects_;
  std::unordered_map<FunctorId, uint64_t> positions_;
  std::vector<uint64_t> by_functor_;  // The same, for the walks.
  std::unordered_map<FunctorId, uint64_t> pending_;
  std::set<std::pair<ModuleId, TypeId>> guesses_;
  std::set<FunctorId> made_;
  bool unground_ = false;
  bool pending_unground_ = false;
  bool is_lasting_ = false;
  size_t walked_ = 0;
  std::unordered_map<TypeId, TypeId> retried_;
  DenseMemo<TypeId, TypeId> loosened_;
};

}  // namespace pltypes
