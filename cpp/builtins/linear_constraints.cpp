// {}/1 of library(clpq) and library(clpr). A new variable in a constraint becomes `anynum`, unless
// it may cancel out, as in {0*X = 0} or {X = X}: then it stays a plain variable.
#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool is_relation(const Store& store, CellId term) {
  const auto names = {"=", "=:=", "<", ">", "=<", ">=", "=\\="};
  return std::any_of(names.begin(), names.end(),
                     [&](const char* name) { return store.is(term, name, 2); });
}

bool is_never_zero(Walk& walk, CellId factor) {
  const std::optional<ConstId> constant = walk.store.constant(factor);
  if (constant && walk.context.symbols.kind(*constant) == ConstKind::floating) {
    // library(clpr) takes a tiny coefficient for zero, and those are written with an exponent.
    const std::string& text = walk.context.symbols.text(*constant);
    return text.find_first_of("123456789") != std::string::npos &&
           text.find('e') == std::string::npos;
  }
  const TypeId type = walk.store.type_of(factor);
  return walk.types.includes(walk.types.basic(Basic::rational), type) &&
         !walk.types.leaves(type).ints.contains(0);
}

// The variables that a side depends on linearly, and the terms that it may not depend on.
void sort_terms(Walk& walk, CellId side, Cells& counted, Cells& others) {
  Store& store = walk.store;
  Cells pending{side};
  for (size_t step = 0; !pending.empty() && step < kExpressionSteps; ++step) {
    const CellId term = pending.back();
    pending.pop_back();
    const bool is_product = store.is(term, "*", 2);
    if (store.is(term, "+", 2) || store.is(term, "-", 2)) {
      pending.insert(pending.end(), {store.argument(term, 0), store.argument(term, 1)});
    } else if (is_product && is_never_zero(walk, store.argument(term, 0))) {
      pending.push_back(store.argument(term, 1));
    } else if (store.is(term, "-", 1) || ((is_product || store.is(term, "/", 2)) &&
                                          is_never_zero(walk, store.argument(term, 1)))) {
      pending.push_back(store.argument(term, 0));
    } else {
      (store.is_unbound(term) ? counted : others).push_back(store.resolve(term));
    }
  }
  others.insert(others.end(), pending.begin(), pending.end());
}

bool constrain_linearly(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Cells pending{goal.args[0]};
  for (size_t step = 0; !pending.empty() && step < kExpressionSteps; ++step) {
    const CellId term = pending.back();
    pending.pop_back();
    if (store.functor(term) == walk.context.comma) {
      pending.insert(pending.end(), {store.argument(term, 1), store.argument(term, 0)});
      continue;
    }
    Cells counted;
    Cells others;
    for (size_t side = 0; side < 2 && is_relation(store, term); ++side)
      sort_terms(walk, store.argument(term, side), counted, others);
    others = store.leaves(others);
    store.touch(term);
    for (const CellId variable : counted) {
      if (std::count(counted.begin(), counted.end(), variable) +
              std::count(others.begin(), others.end(), variable) ==
          1) {
        store.constrain(variable, walk.types.basic(Basic::anynum));
      }
    }
  }
  store.touch(goal.args[0]);
  return true;
}

}  // namespace

void add_linear_constraints(Intrinsics& all) {
  for (const std::string_view module : {"nf_q", "nf_r"}) {
    all.push_back({"{}", 1, Intrinsic::Kind::plain, constrain_linearly, nullptr, module});
  }
}

}  // namespace pltypes
