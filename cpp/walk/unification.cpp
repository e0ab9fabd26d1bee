// Unification in a store, of two terms or of a term and a type.
#include <set>
#include <utility>

#include "budgets.h"
#include "walk/store.h"

namespace pltypes {

bool Store::unify(CellId a, CellId b) {
  struct Equation {
    CellId left;
    CellId right;
  };
  SmallVector<Equation, 16> pending;
  for (;;) {
    a = resolve(a);
    b = resolve(b);
    if (a == b) {
      // Nothing to do.
    } else if (at(a).kind == Cell::Kind::leaf) {
      if (!unify_leaf(a, b)) return false;
    } else if (at(b).kind == Cell::Kind::leaf) {
      if (!unify_leaf(b, a)) return false;
    } else {
      if (at(a).functor != at(b).functor) return false;
      for (size_t i = arity(a); i-- > 0;) {
        const CellId right = argument(b, i);
        pending.push_back({argument(a, i), right});
      }
      // Linking ends the descent into a cyclic term. A literal has no cycle, and keeps its place.
      if (!is_ground_literal(a) && !is_ground_literal(b)) link(a, b);
    }
    if (pending.empty()) return true;
    a = pending.back().left;
    b = pending.back().right;
    pending.pop_back();
  }
}

bool Store::unify_leaf(CellId leaf, CellId other) {
  // Of two variables the older stays, so that Branches sees no change in it.
  if (is_plain_variable(other) && (!is_plain_variable(leaf) || leaf < other)) {
    std::swap(leaf, other);
  }
  if (!is_plain_variable(leaf)) {
    // Of two leaves, a constant stays.
    if (at(other).kind == Cell::Kind::leaf && is_ground_literal(leaf)) std::swap(leaf, other);
    const TypeId type = at(leaf).type;
    if (!bind(other, type)) return false;
    // A structure or a literal cannot show that it lies in a dummy type, so the leaf goes on to.
    if (types_.has_dummy(type) && !types_.includes(type, type_of(other))) return true;
  }
  link(leaf, other);
  return true;
}

bool Store::constrain(CellId id, TypeId type) {
  if (type == TypeId::any) return true;
  type = loosen(type);
  id = resolve(id);
  return at(id).kind == Cell::Kind::leaf ? narrow(id, type) : constrain_structure(id, type);
}

bool Store::constrain_structure(CellId id, TypeId type) {
  struct Demand {
    CellId term;
    TypeId type;
  };
  SmallVector<Demand, 16> pending;
  std::set<std::pair<CellId, TypeId>> seen;
  for (size_t step = 0;; ++step) {
    id = resolve(id);
    if (at(id).kind == Cell::Kind::leaf) {
      if (!narrow(id, type)) return false;
    } else if (step < kUnwatchedSteps || seen.emplace(id, type).second) {
      const auto children = types_.arguments(type, at(id).functor);
      if (!children) return false;
      const bool is_settled = is_ground_literal(id) && types_.includes(type, type_of(id));
      for (size_t i = children->size(); !is_settled && i-- > 0;) {
        if ((*children)[i] != TypeId::any) pending.push_back({argument(id, i), (*children)[i]});
      }
    }
    if (pending.empty()) break;
    id = pending.back().term;
    type = pending.back().type;
    pending.pop_back();
  }
  return true;
}

bool Store::narrow(CellId leaf, TypeId type) {
  const TypeId narrower = types_.meet(at(leaf).type, type);
  if (narrower == TypeId::none) return false;
  // A literal keeps its type also where a dummy would take its place.
  if (narrower == at(leaf).type || is_ground_literal(leaf)) return true;
  Cell& cell = change(leaf);
  cell.type = narrower;
  cell.unbound = false;
  cell.source = current_goal_;
  return true;
}

}  // namespace pltypes
