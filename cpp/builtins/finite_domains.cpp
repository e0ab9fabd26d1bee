// The basic constraints of library(clpfd). Those of one clause narrow each other.
//
// A type must hold the domain that the library gives a variable, not just its solutions. So only
// bounds are propagated, and only through the functions for which the library does the same.
#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

IntSet hull_of(const IntSet& values) {
  if (values.empty()) return values;
  const Interval hull = values.hull();
  return IntSet::range(hull.low, hull.high);
}

bool is_within(Walk& walk, CellId cell, Basic type) {
  return walk.types.includes(walk.types.basic(type), walk.store.type_of(cell));
}

// A variable with one value left is that value.
TypeId constrained_to(Types& types, const IntSet& domain) {
  return domain.single() ? types.ints(domain) : types.fd(domain);
}

class Propagator {
 public:
  explicit Propagator(Walk& walk) : walk_(walk), store_(walk.store), types_(walk.types) {}

  // Makes the terms in an expression what a constraint needs them to be.
  bool admit(CellId cell, size_t depth = 0) {
    const TypeId expression = walk_.context.definitions.named("fdexpr");
    const std::optional<FunctorId> functor = store_.functor(cell);
    if (functor && types_.arguments(expression, *functor) && depth < kTermDepth && spend()) {
      const bool marks_variable = store_.is(cell, "?", 1) || store_.is(cell, "#", 1);
      if (marks_variable) return admit_variable(store_.argument(cell, 0));
      for (size_t i = 0; i < walk_.context.symbols.arity(*functor); ++i) {
        if (!admit(store_.argument(cell, i), depth + 1)) return false;
      }
      return true;
    }
    if (store_.is_unbound(cell)) return admit_variable(cell);
    if (!types_.overlap(store_.type_of(cell), expression)) {
      return refuse({"domain_error", "expects", {cell}, expression});
    }
    return store_.bind(cell, expression);
  }

  bool propagate() {
    const auto all = store_.constraints();
    const auto latest = all.last(std::min(all.size(), kPropagatedConstraints));
    for (size_t round = 0; round < kPropagationRounds; ++round) {
      const size_t changes = store_.mark().changes;
      for (const Store::Constraint& constraint : latest) {
        steps_ = 0;
        if (!narrow(constraint.left, constraint.relation, constraint.right) ||
            !narrow(constraint.right, mirrored(constraint.relation), constraint.left)) {
          return false;
        }
      }
      if (store_.mark().changes == changes) break;
    }
    return true;
  }

 private:
  struct Range {
    IntSet values;
    bool is_known;  // The expression holds no variable.
  };

  bool spend() { return ++steps_ < kExpressionSteps; }

  bool admit_variable(CellId cell) {
    const TypeId variable = types_.basic(Basic::anyfd);
    return store_.bind(cell, variable) || refuse(ill_typed(cell, variable));
  }

  // CLP(FD) takes a variable that is constrained to other terms, but it then has no solution.
  bool refuse(Complaint complaint) {
    const Automaton& automaton = types_.automaton();
    const auto is_bounded = [&](TypeId state) {
      const TypeId bound = automaton.leaves_of(state).bound;
      return bound != TypeId::none && bound != types_.basic(Basic::num);
    };
    if (std::ranges::none_of(automaton.reachable(store_.type_of(complaint.culprits[0])),
                             is_bounded)) {
      return walk_.raise(complaint);
    }
    complaint.code = "never_succeeds";
    return walk_.fail(complaint);
  }

  std::string_view name_of(FunctorId functor) const {
    return walk_.context.symbols.text(walk_.context.symbols.name(functor));
  }

  static bool is_marker(std::string_view name) { return name == "?" || name == "#"; }

  std::vector<Range> operands_of(CellId cell, FunctorId functor, size_t depth) {
    std::vector<Range> operands;
    for (size_t i = 0; i < walk_.context.symbols.arity(functor); ++i) {
      operands.push_back(range_of(store_.argument(cell, i), depth + 1));
    }
    return operands;
  }

  static std::vector<IntSet> values_of(const std::vector<Range>& operands, bool exact) {
    std::vector<IntSet> values;
    values.reserve(operands.size());
    for (const Range& operand : operands) {
      values.push_back(exact ? operand.values : hull_of(operand.values));
    }
    return values;
  }

  Range range_of(CellId cell, size_t depth = 0) {
    const std::optional<FunctorId> functor = store_.functor(cell);
    if (!functor && is_within(walk_, cell, Basic::anyfd)) {
      return {integers_of(walk_, cell), is_within(walk_, cell, Basic::integer)};
    }
    if (!functor || depth > kTermDepth || !spend()) return {IntSet::all(), false};
    const std::vector<Range> operands = operands_of(cell, *functor, depth);
    const std::string_view name = name_of(*functor);
    if (is_marker(name)) return operands[0];
    const bool is_known = std::all_of(operands.begin(), operands.end(),
                                      [](const Range& operand) { return operand.is_known; });
    if (is_known) return {apply_function(name, values_of(operands, true)), true};
    const bool is_scaling = name == "*" && (operands[0].is_known || operands[1].is_known);
    const bool is_bounded = std::all_of(operands.begin(), operands.end(), [](const Range& operand) {
      return !operand.values.empty() && operand.values.hull().low && operand.values.hull().high;
    });
    if (name == "+" || name == "-" || is_scaling || name == "abs" || (name == "*" && is_bounded)) {
      return {hull_of(apply_function(name, values_of(operands, false))), false};
    }
    return {IntSet::all(), false};
  }

  bool narrow(CellId side, Relation relation, CellId other) {
    const Range bound = range_of(other);
    const bool is_variable = !store_.functor(side);
    if (relation == Relation::unequal && !(is_variable && bound.is_known)) return true;
    const bool exact = is_variable && (bound.is_known || !store_.functor(other));
    const IntSet allowed =
        satisfying(IntSet::all(), relation, exact ? bound.values : hull_of(bound.values));
    if (relation == Relation::equal && bound.is_known && is_variable &&
        is_within(walk_, side, Basic::anyfd)) {
      return store_.constrain(side, types_.ints(allowed));
    }
    return restrict(side, allowed, 0);
  }

  bool restrict(CellId cell, const IntSet& allowed, size_t depth) {
    const std::optional<FunctorId> functor = store_.functor(cell);
    if (!functor) {
      return !is_within(walk_, cell, Basic::anyfd) || store_.constrain(cell, types_.fd(allowed));
    }
    if (depth > kTermDepth || !spend()) return true;
    const std::string_view name = name_of(*functor);
    if (is_marker(name)) return restrict(store_.argument(cell, 0), allowed, depth + 1);
    if ((range_of(cell, depth).values & allowed).empty()) return false;
    if (name != "+" && name != "-") return true;
    const std::vector<IntSet> operands = values_of(operands_of(cell, *functor, depth), false);
    for (size_t i = 0; i < operands.size(); ++i) {
      const IntSet part = hull_of(invert_function(name, operands, i, hull_of(allowed)));
      if (!restrict(store_.argument(cell, i), part, depth + 1)) return false;
    }
    return true;
  }

  Walk& walk_;
  Store& store_;
  Types& types_;
  size_t steps_ = 0;
};

// A variable that nothing else can reach stays certainly unbound while its domain is exactly known.
bool restrict_exactly(Walk& walk, CellId variable, const IntSet& allowed) {
  const IntSet domain = integers_of(walk, variable) & allowed;
  if (domain.empty() || domain.single()) return walk.store.bind(variable, walk.types.ints(domain));
  walk.store.set_domain(variable, walk.types.fd(domain));
  return true;
}

template <Relation Holds>
bool constraint(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const CellId left = goal.args[0];
  const CellId right = goal.args[1];
  if (store.is_unbound(left) && store.constant(right) && is_within(walk, right, Basic::integer)) {
    return restrict_exactly(walk, left, satisfying(IntSet::all(), Holds, integers_of(walk, right)));
  }
  Propagator propagator(walk);
  if (!propagator.admit(left) || !propagator.admit(right)) return false;
  store.post({left, Holds, right});
  return propagator.propagate();
}

struct Domain {
  IntSet values = IntSet::all();
  bool is_exact = false;
};

Domain bound_of(Walk& walk, CellId bound, Relation relation, std::string_view infinite) {
  if (walk.store.is(bound, infinite, 0)) return {IntSet::all(), true};
  const TypeId limit = walk.types.constant(walk.context.symbols.atom(infinite));
  if (walk.types.overlap(walk.store.type_of(bound), limit)) return {};
  return {satisfying(IntSet::all(), relation, integers_of(walk, bound)),
          walk.store.constant(bound).has_value()};
}

Domain domain_in(Walk& walk, CellId range, size_t depth = 0) {
  Store& store = walk.store;
  if (is_within(walk, range, Basic::integer)) {
    return {integers_of(walk, range), store.constant(range).has_value()};
  }
  if (!store.unfold(range) || depth > kTermDepth) return {};
  if (store.is(range, "..", 2)) {
    const Domain low = bound_of(walk, store.argument(range, 0), Relation::at_least, "inf");
    const Domain high = bound_of(walk, store.argument(range, 1), Relation::at_most, "sup");
    return {low.values & high.values, low.is_exact && high.is_exact};
  }
  if (!store.is(range, "\\/", 2) || store.resolve(range) == store.resolve(store.child(range, 0))) {
    return {};
  }
  const Domain left = domain_in(walk, store.argument(range, 0), depth + 1);
  const Domain right = domain_in(walk, store.argument(range, 1), kTermDepth);
  return {left.values | right.values, left.is_exact && right.is_exact};
}

bool admit_range(Walk& walk, CellId range) {
  const TypeId type = walk.context.definitions.named("fd_range/0");
  const Cells leaves = walk.store.leaves({&range, 1});
  for (const CellId leaf : leaves) {
    if (walk.store.is_unbound(leaf))
      return walk.raise(unbound(leaf, walk.types.basic(Basic::integer)));
  }
  return walk.store.bind(range, type);
}

bool put_in(Walk& walk, CellId variable, const Domain& domain) {
  if (domain.is_exact && walk.store.is_unbound(variable)) {
    return restrict_exactly(walk, variable, domain.values);
  }
  return walk.store.bind(variable, constrained_to(walk.types, domain.values));
}

bool in(Walk& walk, const Goal& goal) {
  return admit_range(walk, goal.args[1]) &&
         put_in(walk, goal.args[0], domain_in(walk, goal.args[1])) && Propagator(walk).propagate();
}

bool ins(Walk& walk, const Goal& goal) {
  if (!admit_range(walk, goal.args[1])) return false;
  const Domain domain = domain_in(walk, goal.args[1]);
  const Store::Spine list = walk.store.spine(goal.args[0]);
  return std::all_of(list.elements.begin(), list.elements.end(),
                     [&](CellId variable) { return put_in(walk, variable, domain); }) &&
         walk.store.bind(list.tail, walk.types.list(constrained_to(walk.types, domain.values))) &&
         Propagator(walk).propagate();
}

bool label_one(Walk& walk, CellId variable) {
  if (walk.store.is_unbound(variable)) {
    const Interval hull = integers_of(walk, variable).hull();
    if (!hull.low || !hull.high)
      return walk.raise({"instantiation_error", "unbounded", {variable}});
  }
  return walk.store.bind(variable, walk.types.basic(Basic::integer));
}

bool indomain(Walk& walk, const Goal& goal) { return label_one(walk, goal.args[0]); }

bool label(Walk& walk, const Goal& goal) {
  const Store::Spine list = walk.store.spine(goal.args.back());
  walk.store.touch(goal.args.size() > 1 ? goal.args.front() : list.tail);
  return std::all_of(list.elements.begin(), list.elements.end(),
                     [&](CellId variable) { return label_one(walk, variable); }) &&
         walk.store.bind(list.tail, walk.types.list(walk.types.basic(Basic::integer)));
}

}  // namespace

void add_finite_domains(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"#=", 2, checked, constraint<Relation::equal>, nullptr, "clpfd"},
                         {"#\\=", 2, checked, constraint<Relation::unequal>, nullptr, "clpfd"},
                         {"#<", 2, checked, constraint<Relation::less>, nullptr, "clpfd"},
                         {"#=<", 2, checked, constraint<Relation::at_most>, nullptr, "clpfd"},
                         {"#>", 2, checked, constraint<Relation::greater>, nullptr, "clpfd"},
                         {"#>=", 2, checked, constraint<Relation::at_least>, nullptr, "clpfd"},
                         {"in", 2, plain, in, nullptr, "clpfd"},
                         {"ins", 2, plain, ins, nullptr, "clpfd"},
                         {"indomain", 1, checked, indomain, nullptr, "clpfd"},
                         {"label", 1, plain, label, nullptr, "clpfd"},
                         {"labeling", 2, plain, label, nullptr, "clpfd"}});
}

}  // namespace pltypes
