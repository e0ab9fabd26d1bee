#include "walk/assignments.h"

#include <algorithm>
#include <cctype>

#include "domain/integers/int_arithmetic.h"

namespace pltypes {
namespace {

constexpr size_t kLastPosition = 63;
constexpr Positions kAllPositions = ~Positions{0};

Positions bit_of(size_t argument) { return Positions{1} << std::min(argument, kLastPosition); }

}  // namespace

Positions positions_among(const IntSet& integers) {
  const IntSet last = IntSet::of(int64_t{kLastPosition});
  Positions found =
      satisfying(integers, Relation::greater, last).empty() ? 0 : bit_of(kLastPosition);
  for (size_t i = 0; i < kLastPosition; ++i) {
    if (integers.contains(static_cast<int64_t>(i + 1))) found |= bit_of(i);
  }
  return found;
}

Assignments::Assignments(Types& types, bool guesses_all)
    : types_(types), guesses_all_(guesses_all) {
  intern({});
}

AssignedId Assignments::intern(Assigned set) {
  std::map<FunctorId, Positions> merged;
  for (const auto& [functor, positions] : set.arguments) {
    if (positions != 0) merged[functor] |= positions;
  }
  set.arguments.assign(merged.begin(), merged.end());
  const auto [place, added] = ids_.try_emplace(std::move(set), AssignedId(sets_.size()));
  if (added) sets_.push_back(&place->first);
  return place->second;
}

AssignedId Assignments::join_anew(AssignedId a, AssignedId b) {
  const uint64_t key = pair_key(std::min(a, b), std::max(a, b));
  if (const AssignedId* known = joins_.find(key)) return *known;
  Assigned both = (*this)[a];
  const Assigned& other = (*this)[b];
  both.arguments.insert(both.arguments.end(), other.arguments.begin(), other.arguments.end());
  both.guessed |= other.guessed;
  both.guesses_keys |= other.guesses_keys;
  both.stores_unground |= other.stores_unground;
  both.is_lasting |= other.is_lasting;
  const AssignedId id = intern(std::move(both));
  return joins_[key] = id;
}

// As a compound, a dict is its tag and then each value with its key, in no fixed order.
Positions Assignments::arguments_of(FunctorId functor, Positions positions, bool is_key) const {
  const Symbols& symbols = types_.symbols();
  const size_t arity = symbols.arity(functor);
  if (!symbols.is_dict(functor)) {
    return arity > kLastPosition ? positions : positions & (bit_of(arity) - 1);
  }
  bool reaches_value = is_key;
  for (size_t key = 1; key < arity; ++key) reaches_value |= (positions & bit_of(2 * key - 1)) != 0;
  return reaches_value ? kAllPositions : positions & bit_of(0);
}

// List cells and control structures are left out, and in a library all operators.
bool Assignments::is_likely_target(FunctorId functor, bool in_library) const {
  const Symbols& symbols = types_.symbols();
  const std::string& name = symbols.text(symbols.name(functor));
  const bool is_word = !name.empty() && std::ispunct(static_cast<unsigned char>(name[0])) == 0;
  const bool is_syntax = functor == Symbols::cons() || name == ";" || name == "->" ||
                         ((name == "," || name == ":") && symbols.arity(functor) == 2);
  return guesses_all_ || symbols.is_dict(functor) || is_word || (!in_library && !is_syntax);
}

bool Assignments::is_assigned(AssignedId set, FunctorId functor, size_t position) {
  const auto [positions, added] = positions_.insert(pair_key(set, functor));
  if (added) {
    const Assigned& all = (*this)[set];
    const auto listed = std::ranges::lower_bound(all.arguments, std::pair(functor, Positions{0}));
    if (listed != all.arguments.end() && listed->first == functor) *positions = listed->second;
    if (is_likely_target(functor, false)) {
      *positions |= arguments_of(functor, all.guessed, all.guesses_keys);
    }
  }
  return (*positions & bit_of(position)) != 0;
}

TypeId Assignments::loosen(AssignedId set, TypeId type) {
  if (set == AssignedId::none) return type;
  if (const TypeId* known = loosened_.find(pair_key(set, type))) return *known;
  const auto is_changed = [&](FunctorId functor, size_t position) {
    return is_assigned(set, functor, position);
  };
  const TypeId loose = types_.loosen(type, is_changed, (*this)[set].stores_unground);
  return loosened_[pair_key(set, type)] = loose;
}

TypeId Assignments::loosen_for_retry(AssignedId set, TypeId type) {
  if (!(*this)[set].is_lasting) return type;
  if (const TypeId* known = retried_.find(pair_key(set, type))) return *known;
  const auto is_changed = [&](FunctorId functor, size_t position) {
    return functor != Symbols::cons() && is_assigned(set, functor, position);
  };
  const TypeId loose = types_.loosen(type, is_changed, false);
  return retried_[pair_key(set, type)] = loose;
}

}  // namespace pltypes
