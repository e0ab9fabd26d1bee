#include "domain/dvt/dvt.h"

#include <algorithm>

#include "domain/dvt/lower_bounds.h"
#include "domain/rulc/too_large.h"

namespace pltypes {

TypeId Conjunct::operator[](uint32_t variable) const {
  const auto place = std::ranges::lower_bound(constraints, variable, {}, &Constraint::variable);
  return place != constraints.end() && place->variable == variable ? place->type : TypeId::any;
}

void Conjunct::set(uint32_t variable, TypeId type) {
  const auto place = std::ranges::lower_bound(constraints, variable, {}, &Constraint::variable);
  if (place == constraints.end() || place->variable != variable) {
    if (type != TypeId::any) constraints.insert(place, {variable, type});
  } else if (type == TypeId::any) {
    constraints.erase(place);
  } else {
    place->type = type;
  }
}

Dvt only(uint32_t variable, TypeId type, Course course) {
  if (type == TypeId::none) return {};
  Dvt dvt = truth(course);
  dvt[0].set(variable, type);
  return dvt;
}

Dvt with_course(Dvt dvt, Course course) {
  for (Conjunct& conjunct : dvt) conjunct.course = course;
  return dvt;
}

bool is_useful(const Dvt& dvt) {
  return std::ranges::any_of(dvt, [](const Conjunct& one) { return one.course != Course::idle; });
}

TypeId Domain::meet(TypeId a, TypeId b) {
  if (a == kFresh || b == kFresh) {
    return includes(a, kFresh) && includes(b, kFresh) ? kFresh : TypeId::none;
  }
  const TypeId both = types_.meet(a, b);
  // Beyond its budget, the meet of the type domain errs upwards.
  const bool is_exact = types_.losses() == 0 || (includes(a, both) && includes(b, both));
  return is_exact ? both : TypeId::none;
}

bool Domain::includes(TypeId outer, TypeId inner) {
  if (outer == kFresh || inner == kFresh) return outer == inner || outer == TypeId::any;
  return types_.includes(outer, inner);
}

bool Domain::constrain(Conjunct& conjunct, uint32_t variable, TypeId type) {
  const TypeId both = meet(conjunct[variable], type);
  if (both != TypeId::none) conjunct.set(variable, both);
  return both != TypeId::none;
}

std::optional<Conjunct> Domain::meet(Conjunct a, const Conjunct& b) {
  for (const auto& [variable, type] : b.constraints) {
    if (!constrain(a, variable, type)) return std::nullopt;
  }
  a.course = std::max(a.course, b.course);
  return a;
}

bool Domain::includes(const Conjunct& outer, const Conjunct& inner) {
  return outer.constraints.size() <= inner.constraints.size() &&
         std::ranges::all_of(outer.constraints, [&](Constraint constraint) {
           return includes(constraint.type, inner[constraint.variable]);
         });
}

Dvt Domain::product(const Dvt& a, const Dvt& b, bool of_branches) {
  Dvt all;
  for (const Conjunct& left : a) {
    for (const Conjunct& right : b) {
      std::optional<Conjunct> both = meet(left, right);
      if (!both) continue;
      if (of_branches && std::min(left.course, right.course) == Course::live)
        both->course = Course::live;
      all.push_back(std::move(*both));
      allow(all.size());
    }
  }
  return reduced(std::move(all));
}

Dvt Domain::join(Dvt a, const Dvt& b) {
  a.insert(a.end(), b.begin(), b.end());
  return reduced(std::move(a));
}

bool Domain::includes(const Dvt& outer, const Dvt& inner) {
  return std::ranges::all_of(inner, [&](const Conjunct& part) {
    return std::ranges::any_of(outer, [&](const Conjunct& whole) { return includes(whole, part); });
  });
}

// A rough measure: an output costs a caller less than a type, and a type less than a few constants.
size_t Domain::narrowness(const Conjunct& conjunct) {
  size_t sum = conjunct.course == Course::idle ? 6 : 0;
  for (const auto& [variable, type] : conjunct.constraints) {
    if (type == kFresh) {
      sum += 2;
      continue;
    }
    const bool lists_constants = types_.alternatives(type).empty() &&
                                 types_.leaves(type).all == 0 &&
                                 !types_.leaves(type).constants.empty();
    sum += lists_constants ? 5 : 3;
  }
  return sum;
}

void Domain::allow(size_t disjuncts) const {
  if (excess_ == Excess::refused && disjuncts > kExactDisjuncts) throw TooLarge();
}

Dvt Domain::reduced(Dvt dvt) {
  allow(dvt.size());
  return reduced(std::move(dvt), excess_ == Excess::refused ? kExactDisjuncts : kDisjuncts);
}

Dvt Domain::reduced(Dvt dvt, size_t cap) {
  if (dvt.size() < 2) return dvt;
  std::vector<std::pair<size_t, size_t>> order;
  for (size_t i = 0; i < dvt.size(); ++i) order.emplace_back(narrowness(dvt[i]), i);
  std::ranges::sort(order);
  Dvt kept;
  for (const auto& [measure, i] : order) {
    types_.symbols().heartbeat.beat();
    Conjunct& next = dvt[i];
    if (std::ranges::any_of(kept, [&](const Conjunct& old) { return includes(old, next); }))
      continue;
    std::erase_if(kept, [&](const Conjunct& old) { return includes(next, old); });
    if (kept.size() < cap) kept.push_back(std::move(next));
  }
  return kept;
}

// Enlarges the one type of the conjunct that keeps it from lying within the other.
bool Domain::absorb(Conjunct& conjunct, const Conjunct& other) {
  if (other.course > conjunct.course) return false;
  std::optional<Constraint> differing;
  for (const Constraint& constraint : other.constraints) {
    if (includes(constraint.type, conjunct[constraint.variable])) continue;
    if (differing) return false;
    differing = constraint;
  }
  if (!differing || differing->type == kFresh) return false;
  const TypeId own = conjunct[differing->variable];
  if (own == kFresh || includes(own, differing->type)) return false;
  const std::optional<TypeId> both = exact_union(types_, own, differing->type);
  if (!both) return false;
  conjunct.set(differing->variable, *both);
  // If it is going to replace the other, it has to say that some of its states get somewhere.
  if (conjunct.course == Course::idle && includes(conjunct, other)) conjunct.course = other.course;
  return true;
}

Dvt Domain::merged(Dvt dvt) {
  bool changed = false;
  for (Conjunct& conjunct : dvt) {
    for (const Conjunct& other : dvt) changed |= absorb(conjunct, other);
  }
  return changed ? reduced(std::move(dvt)) : dvt;
}

Dvt Domain::exists(Dvt dvt, std::span<const uint32_t> variables) {
  size_t erased = 0;
  for (Conjunct& conjunct : dvt) {
    erased += std::erase_if(conjunct.constraints, [&](Constraint constraint) {
      return std::ranges::binary_search(variables, constraint.variable);
    });
  }
  return erased > 0 ? reduced(std::move(dvt)) : dvt;
}

Dvt Domain::for_all(Dvt dvt, std::span<const uint32_t> variables) {
  std::erase_if(dvt, [&](const Conjunct& conjunct) {
    return std::ranges::any_of(conjunct.constraints, [&](Constraint constraint) {
      return std::ranges::binary_search(variables, constraint.variable);
    });
  });
  return dvt;
}

Dvt Domain::pseudo_complement(const Dvt& given, const Dvt& wanted) {
  Dvt enough = truth();
  for (const Conjunct& known : given) {
    Dvt missing = wanted;
    for (Conjunct& conjunct : missing) {
      std::erase_if(conjunct.constraints, [&](Constraint constraint) {
        return includes(constraint.type, known[constraint.variable]);
      });
    }
    enough = meet(enough, reduced(std::move(missing)));
  }
  return enough;
}

Dvt Domain::given_fresh(Dvt dvt, std::span<const uint32_t> variables) {
  if (variables.empty()) return dvt;
  size_t erased = 0;
  for (Conjunct& conjunct : dvt) {
    erased += std::erase_if(conjunct.constraints, [&](Constraint constraint) {
      return constraint.type == kFresh &&
             std::ranges::binary_search(variables, constraint.variable);
    });
  }
  dvt = for_all(std::move(dvt), variables);
  return erased > 0 ? reduced(std::move(dvt)) : dvt;
}

}  // namespace pltypes
