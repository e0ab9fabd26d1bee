#include "domain/rulc/types.h"

#include <algorithm>

#include "budgets.h"
#include "domain/rulc/draft.h"
#include "domain/rulc/folding.h"
#include "domain/rulc/generalising.h"
#include "domain/rulc/subsets.h"

namespace pltypes {
namespace {

Leaves basic_leaves(Basic which) {
  constexpr uint8_t kRationals = kind_bit(ConstKind::integer) | kind_bit(ConstKind::fraction);
  Leaves leaves;
  switch (which) {
    case Basic::atom: leaves.all = kind_bit(ConstKind::atom); break;
    case Basic::string:
      leaves.all = kind_bit(ConstKind::string) | kind_bit(ConstKind::letter);
      break;
    case Basic::letter: leaves.all = kind_bit(ConstKind::letter); break;
    case Basic::integer: leaves.ints = IntSet::all(); break;
    case Basic::nat: leaves.ints = IntSet::range(0, std::nullopt); break;
    case Basic::floating: leaves.all = kind_bit(ConstKind::floating); break;
    case Basic::rational: leaves.all = kRationals; break;
    case Basic::num: leaves.all = kRationals | kind_bit(ConstKind::floating); break;
    case Basic::atomic: leaves.all = UINT8_MAX; break;
    case Basic::compound: leaves.compounds = leaves.dicts = Rest::any; break;
    case Basic::callable:
      leaves.all = kind_bit(ConstKind::atom);
      leaves.compounds = Rest::any;
      break;
    case Basic::nonvar:
    case Basic::ground:
      leaves.all = UINT8_MAX;
      leaves.compounds = leaves.dicts = which == Basic::ground ? Rest::ground : Rest::any;
      break;
    case Basic::blob: leaves.all = kind_bit(ConstKind::blob); break;
    case Basic::dict: leaves.dicts = Rest::any; break;
    case Basic::anyfd: leaves.fd = IntSet::all(); break;
    case Basic::anynum: break;  // It needs `num` as a type.
  }
  return leaves;
}

template <typename Compute>
TypeId memoised(FlatMap<TypeId>& memo, uint64_t key, const Compute& compute) {
  if (const TypeId* known = memo.find(key)) return *known;
  const TypeId result = compute();
  return memo[key] = result;
}

}  // namespace

Types::Types(Symbols& symbols)
    : automaton_(symbols),
      bounds_(automaton_),
      inclusion_(automaton_),
      meets_(automaton_, Product::Operation::meet),
      joins_(automaton_, Product::Operation::join) {
  for (size_t i = 0; i < basics_.size(); ++i) {
    basics_[i] = leaves_only(basic_leaves(static_cast<Basic>(i)));
  }
  basics_[raw(Basic::anynum)] = constrained(basic(Basic::num));
}

TypeId Types::make_constant(ConstId constant) {
  if (symbols().kind(constant) == ConstKind::integer) {
    return ints(IntSet::of(symbols().value(constant)));
  }
  Leaves leaves;
  leaves.constants = {constant};
  return leaves_only(std::move(leaves));
}

TypeId Types::ints(const IntSet& values) {
  Leaves leaves;
  leaves.ints = values;
  return leaves_only(std::move(leaves));
}

TypeId Types::fd(const IntSet& values) {
  Leaves leaves;
  leaves.fd = values;
  return leaves_only(std::move(leaves));
}

TypeId Types::constrained(TypeId type) {
  if (has_dummy(type)) type = unconstrained(type);
  return bounds_.closure(meet(type, automaton_.ground()));
}

TypeId Types::leaves_only(Leaves leaves) {
  return automaton_.make(automaton_.leaves().intern(std::move(leaves)));
}

TypeId Types::compound(FunctorId functor, std::span<const TypeId> children) {
  if (std::ranges::find(children, TypeId::none) != children.end()) return TypeId::none;
  return automaton_.make(LeavesId::none, std::array{Alternative{functor, children}});
}

TypeId Types::cons(TypeId head, TypeId tail) {
  return memoised(cells_, pair_key(head, tail), [&] {
    return compound(FunctorId::cons, std::array{head, tail});
  });
}

TypeId Types::list(TypeId element) { return list_onto(element, constant(ConstId::nil)); }

TypeId Types::list_onto(TypeId element, TypeId tail) {
  return memoised(lists_, pair_key(element, tail), [&] {
    Draft draft;
    draft.add_node(LeavesId::none);
    draft.add_edge(Draft::kSubset);
    draft.add_child(type_ref(tail));
    draft.add_edge(FunctorId::cons);
    draft.add_child(type_ref(element));
    draft.add_child(node_ref(0));
    return determinise(automaton_, draft, std::array{node_ref(0)});
  });
}

TypeId Types::elements(TypeId type) {
  return memoised(elements_, raw(type), [&] {
    std::vector<TypeId> heads;
    FlatMap<bool> seen;
    for (TypeId tail = type; seen.insert(raw(tail)).second;) {
      const auto cell = arguments(tail, FunctorId::cons);
      if (!cell) break;
      heads.push_back((*cell)[0]);
      tail = (*cell)[1];
    }
    return join(heads);
  });
}

ConstId Types::find_single_constant(TypeId type) const {
  const Leaves& own = leaves(type);
  if (!alternatives(type).empty() || own.all != 0 || own.has_rest() || own.has_variable())
    return kNoConstant;
  if (own.constants.size() == 1 && own.ints.empty()) return own.constants[0];
  const auto value = own.ints.single();
  if (value && own.constants.empty()) return symbols().integer(*value);
  return kNoConstant;
}

TypeId Types::combine(Product& product, TypeId a, TypeId b) {
  symbols().heartbeat.beat();
  if (const auto result = product.known(a, b)) return *result;
  // Mostly one includes the other, which is cheaper to see than a cycle is to intern.
  if (automaton_[a].is_cyclic() || automaton_[b].is_cyclic()) {
    const bool a_is_larger = includes(a, b);
    if (a_is_larger || includes(b, a)) {
      const TypeId result = a_is_larger == (&product == &joins_) ? a : b;
      product.remember(a, b, result);
      return result;
    }
  }
  return product.compute(a, b);
}

TypeId Types::join(std::span<const TypeId> types) {
  if (types.size() <= 2) return types.empty() ? TypeId::none : join(types.front(), types.back());
  SmallVector<TypeId, 16> parts(types.begin(), types.end());
  sort_unique(parts);
  if (parts[0] == TypeId::none) parts.erase(parts.begin());
  if (parts.empty()) return TypeId::none;
  if (parts.size() <= 2 || parts[0] == TypeId::any) return join(parts.front(), parts.back());
  if (const auto known = unions_.find(parts)) return united_[*known];

  std::vector<Ref> roots(parts.size());
  std::ranges::transform(parts, roots.begin(), type_ref);
  Draft no_nodes;
  const TypeId result = determinise(automaton_, no_nodes, roots);
  unions_.intern(parts);
  return united_.emplace_back(result);
}

TypeId Types::subtract(TypeId a, TypeId b) {
  return memoised(differences_, pair_key(a, b), [&] { return subtract(a, b, kSubtractionDepth); });
}

// An alternative shrinks only if just one of its arguments can take a term outside `b`.
TypeId Types::subtract(TypeId a, TypeId b, size_t depth) {
  if (includes(b, a)) return TypeId::none;
  if (a == TypeId::any || depth == 0) return a;
  Arena<TypeId> arena;
  std::vector<Alternative> kept;
  for (Alternative alternative : automaton_[a].alternatives) {
    if (const auto taken = automaton_.arguments(b, alternative.functor)) {
      std::vector<size_t> escapes;
      for (size_t i = 0; i < taken->size(); ++i) {
        if (!includes((*taken)[i], alternative.children[i])) escapes.push_back(i);
      }
      if (escapes.empty()) continue;
      if (escapes.size() == 1) {
        const size_t i = escapes[0];
        const std::span<TypeId> children = arena.copy(alternative.children);
        children[i] = subtract(children[i], (*taken)[i], depth - 1);
        alternative.children = children;
      }
    }
    kept.push_back(alternative);
  }
  const LeavesId rest = automaton_.leaves().subtract(automaton_[a].leaves, automaton_[b].leaves);
  return join(automaton_.make(rest, kept), bounds_.closure(automaton_.leaves()[rest].bound));
}

TypeId Types::unconstrained(TypeId type) {
  if (!automaton_[type].constrained) return type;
  return memoised(unconstrained_, raw(type), [&] {
    return rewrite(automaton_, type, [&](TypeId state) -> Rewrite {
      if (!automaton_[state].constrained) return state;
      if (may_be_variable(state)) return TypeId::any;
      return automaton_[state].leaves;
    });
  });
}

TypeId Types::loosen(TypeId type, const ArgumentTest& assigned, bool ground_too) {
  const auto change = [&](TypeId state) -> Rewrite {
    if (!ground_too || !automaton_.leaves_of(state).has_rest()) return automaton_[state].leaves;
    Leaves loose = automaton_.leaves_of(state);
    if (loose.compounds == Rest::ground) loose.compounds = Rest::any;
    if (loose.dicts == Rest::ground) loose.dicts = Rest::any;
    return automaton_.leaves().intern(std::move(loose));
  };
  return rewrite(automaton_, type, change, assigned);
}

TypeId Types::widen(TypeId older, TypeId newer, Rung rung) {
  if (includes(older, newer)) return older;
  if (rung == Rung::collapse) {
    automaton_.count_loss();
    return collapse(*this, join(older, newer));
  }
  const TypeId joined = limit(join(older, newer));
  if (rung == Rung::join || older == TypeId::none) return joined;
  return limit(memoised(rung == Rung::shorten ? shortened_ : merged_, pair_key(older, joined), [&] {
    return widen_leaves(*this, older, fold(*this, older, joined, rung), rung);
  }));
}

TypeId Types::fit(TypeId type) { return fit_budgets(*this, type); }

}  // namespace pltypes
