// is/2, the arithmetic comparisons, and the relations on integers.
#include "builtins/evaluation.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool is(Walk& walk, const Goal& goal) {
  const std::optional<Value> value = evaluate(walk, goal.args[1]);
  if (!value) return false;
  const TypeId result = value->type(walk.types);
  return walk.store.bind(goal.args[0], result) ||
         walk.fail({"never_succeeds", "evaluates", {goal.args[0]}, result});
}

// Keeps, of the integers that a side may be, those that stand in the relation to the other side.
bool narrow(Walk& walk, CellId side, const Value& own, Relation relation, const Value& other) {
  if (!other.is_integer()) return true;
  const IntSet kept = satisfying(own.ints, relation, other.ints);
  if (kept.empty() && own.is_integer()) return false;
  Types& types = walk.types;
  const TypeId type = walk.store.type_of(side);
  if (!types.includes(types.basic(Basic::num), type) || own.fractions) return true;
  return walk.store.constrain(side, types.subtract(type, types.ints(own.ints - kept)));
}

// Between integers, the failure of a comparison means its opposite. NaN spoils that for floats, but
// narrow() tells nothing about those.
bool compare(Walk& walk, const Goal& goal, Relation relation) {
  const std::optional<Value> left = evaluate(walk, goal.args[0]);
  if (!left) return false;
  const std::optional<Value> right = evaluate(walk, goal.args[1]);
  return right && narrow(walk, goal.args[0], *left, relation, *right) &&
         narrow(walk, goal.args[1], *right, mirrored(relation), *left);
}

template <Relation Holds>
Intrinsic comparison(std::string_view name) {
  return {name, 2, Intrinsic::Kind::test,
          [](Walk& walk, const Goal& goal) { return compare(walk, goal, Holds); },
          [](Walk& walk, const Goal& goal) {
            return compare(walk, goal, negated(Holds)) ? Denial::exact : Denial::impossible;
          }};
}

bool between(Walk& walk, const Goal& goal) {
  Types& types = walk.types;
  Symbols& symbols = walk.context.symbols;
  const TypeId integer = types.basic(Basic::integer);
  const TypeId infinite =
      types.join(types.constant(symbols.atom("inf")), types.constant(symbols.atom("infinite")));
  if (!walk.store.bind(goal.args[0], integer) ||
      !walk.store.bind(goal.args[1], types.join(integer, infinite))) {
    return false;
  }
  IntSet values = satisfying(IntSet::all(), Relation::at_least, integers_of(walk, goal.args[0]));
  if (!types.overlap(walk.store.type_of(goal.args[1]), infinite)) {
    values = satisfying(values, Relation::at_most, integers_of(walk, goal.args[1]));
  }
  return walk.store.bind(goal.args[2], types.ints(values));
}

bool bind_to(Walk& walk, CellId result, std::string_view function, IntSet a, IntSet b) {
  const std::vector<IntSet> operands{std::move(a), std::move(b)};
  return walk.store.bind(result, walk.types.ints(apply_function(function, operands)));
}

bool successor(Walk& walk, const Goal& goal) {
  const IntSet one = IntSet::of(1);
  return walk.store.bind(goal.args[0], walk.types.basic(Basic::nat)) &&
         bind_to(walk, goal.args[1], "+", integers_of(walk, goal.args[0]), one) &&
         bind_to(walk, goal.args[0], "-", integers_of(walk, goal.args[1]), one);
}

bool plus(Walk& walk, const Goal& goal) {
  const Cells& args = goal.args;
  const auto is_integer = [&](size_t i) {
    return walk.types.includes(walk.types.basic(Basic::integer), walk.store.type_of(args[i]));
  };
  const auto of = [&](size_t i) { return integers_of(walk, args[i]); };
  if (is_integer(0) && is_integer(1)) return bind_to(walk, args[2], "+", of(0), of(1));
  if (is_integer(0) && is_integer(2)) return bind_to(walk, args[1], "-", of(2), of(0));
  if (is_integer(1) && is_integer(2)) return bind_to(walk, args[0], "-", of(2), of(1));
  const TypeId number = walk.types.basic(Basic::num);
  return walk.store.bind(args[0], number) && walk.store.bind(args[1], number) &&
         walk.store.bind(args[2], number);
}

}  // namespace

void add_arithmetic(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"is", 2, checked, is},
                         comparison<Relation::less>("<"),
                         comparison<Relation::at_most>("=<"),
                         comparison<Relation::equal>("=:="),
                         comparison<Relation::unequal>("=\\="),
                         comparison<Relation::at_least>(">="),
                         comparison<Relation::greater>(">"),
                         {"between", 3, plain, between},
                         {"succ", 2, plain, successor},
                         {"plus", 3, plain, plus}});
}

}  // namespace pltypes
