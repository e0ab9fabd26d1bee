#include "builtins/evaluation.h"

#include <algorithm>
#include <unordered_map>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// What kind of number a function gives.
enum class Family : uint8_t {
  integral,   // It takes integers only.
  whole,      // It gives an integer, and may take a float for one.
  ring,       // A float if an operand is one.
  selecting,  // One of its operands, or a number of the same kind.
  rounding,   // An integer.
  power,
  floating,
  rational,
  other
};

Family family_of(std::string_view name) {
  static const auto families = [] {
    std::unordered_map<std::string_view, Family> table;
    const auto add = [&](Family family, std::initializer_list<std::string_view> names) {
      for (const std::string_view member : names) table.emplace(member, family);
    };
    add(Family::integral, {"//", "mod", "rem", "div", "gcd", "lcm", "<<", ">>", "/\\", "\\/", "xor",
                           "\\", "msb", "lsb", "popcount", "getbit"});
    add(Family::whole, {"powm", "random"});
    add(Family::ring, {"+", "-", "*"});
    add(Family::selecting, {"min", "max", "abs", "sign", "eval"});
    add(Family::rounding,
        {"integer", "truncate", "round", "floor", "ceiling", "ceil", "numerator", "denominator"});
    add(Family::power, {"**", "^"});
    add(Family::floating,
        {"float", "sqrt",  "exp",   "log",   "log10",   "sin",     "cos",
         "tan",   "asin",  "acos",  "atan",  "atan2",   "sinh",    "cosh",
         "tanh",  "asinh", "acosh", "atanh", "lgamma",  "erf",     "erfc",
         "pi",    "e",     "inf",   "nan",   "epsilon", "cputime", "random_float"});
    add(Family::rational, {"rdiv", "rational", "rationalize"});
    return table;
  }();
  const auto found = families.find(name);
  return found == families.end() ? Family::other : found->second;
}

Value any_number() { return {IntSet::all(), true, true}; }

class Evaluator {
 public:
  explicit Evaluator(Walk& walk)
      : walk_(walk),
        store_(walk.store),
        types_(walk.types),
        symbols_(walk.context.symbols),
        evaluable_(walk.context.definitions.named("evaluable")) {}

  // An expression that is written in the goal cannot have been assigned to, unlike one in data.
  std::optional<Value> value(CellId cell, bool is_data, size_t depth) {
    const std::optional<FunctorId> functor = store_.functor(cell);
    if (!functor || *functor == symbols_.cons() || depth > kTermDepth ||
        ++steps_ > kExpressionSteps) {
      return leaf_value(cell);
    }
    const std::string& name = symbols_.text(symbols_.name(*functor));
    if (!types_.arguments(evaluable_, *functor)) return not_evaluable(cell);
    if (name == "roundtoward") return any_number();

    is_data = is_data || store_.resolve(cell) != cell;
    const Family family = family_of(name);
    std::vector<Value> operands;
    for (size_t i = 0; i < symbols_.arity(*functor); ++i) {
      const CellId operand = is_data ? store_.argument(cell, i) : store_.child(cell, i);
      std::optional<Value> result = value(operand, is_data, depth + 1);
      if (!result || (family == Family::integral && !keep_integers(operand, *result, name))) {
        return std::nullopt;
      }
      operands.push_back(std::move(*result));
    }
    Value result = apply(family, name, operands);
    if (result.ints.empty() && result.is_integer()) {
      walk_.stop_deliberately();  // A division by zero, or the like: no fault of types.
      return std::nullopt;
    }
    return result;
  }

 private:
  std::optional<Value> not_evaluable(CellId cell) {
    // library(arithmetic) lets a program add functions of its own.
    if (mentions("arithmetic_function")) {
      walk_.effects.let_escape(store_.type_of(cell));
      store_.touch(cell);
      return any_number();
    }
    walk_.raise(ill_typed(cell, evaluable_));
    return std::nullopt;
  }

  std::optional<Value> leaf_value(CellId cell) {
    if (store_.is_unbound(cell)) {
      walk_.raise(unbound(cell, evaluable_));
      return std::nullopt;
    }
    if (!types_.overlap(store_.type_of(cell), evaluable_)) return not_evaluable(cell);
    if (!store_.bind(cell, evaluable_)) return not_evaluable(cell);
    const TypeId type = store_.type_of(cell);
    if (!types_.includes(types_.basic(Basic::num), type)) {
      const std::optional<ConstId> name = types_.single_constant(type);
      if (!name || symbols_.kind(*name) != ConstKind::atom) return any_number();
      return apply(family_of(symbols_.text(*name)), symbols_.text(*name), {});
    }
    const TypeId exact = types_.meet(type, types_.basic(Basic::rational));
    return Value{types_.leaves(type).ints, exact != type,
                 !types_.includes(types_.basic(Basic::integer), exact)};
  }

  bool keep_integers(CellId operand, Value& value, const std::string& function) {
    const TypeId integer = types_.basic(Basic::integer);
    if (value.ints.empty()) {
      return walk_.raise({"type_error", "integer_function", {operand}, integer, function});
    }
    value.floats = value.fractions = false;
    return !types_.includes(types_.basic(Basic::num), store_.type_of(operand)) ||
           store_.constrain(operand, integer);
  }

  Value apply(Family family, std::string_view name, const std::vector<Value>& operands) {
    Value joined;
    std::vector<IntSet> ints;
    bool is_float = false;
    for (const Value& operand : operands) {
      ints.push_back(operand.ints);
      joined = {joined.ints | operand.ints, joined.floats || operand.floats,
                joined.fractions || operand.fractions};
      is_float = is_float || (operand.ints.empty() && !operand.fractions);
    }
    const bool exact = joined.is_integer() && !operands.empty();
    switch (family) {
      case Family::integral: return {apply_function(name, ints)};
      case Family::whole:
        return {exact              ? apply_function(name, ints)
                : name == "random" ? IntSet::range(0, std::nullopt)
                                   : IntSet::all()};
      case Family::ring:
        if (is_float) return {{}, true};
        return {joined.fractions ? IntSet::all() : apply_function(name, ints), joined.floats,
                joined.fractions};
      case Family::selecting:
        if (name == "eval") return joined;
        if (exact || (operands.size() == 1 && !joined.fractions && !is_float)) {
          return {apply_function(name, ints), joined.floats};
        }
        return {joined.fractions ? IntSet::all() : joined.ints, joined.floats, joined.fractions};
      case Family::rounding:
        // Rounding leaves an infinite float as it is.
        return {exact ? apply_function(name, ints) : IntSet::all(),
                joined.floats && has_infinity()};
      case Family::power:
        if (!exact || !IntSet::range(0, std::nullopt).includes(ints[1])) return any_number();
        return {apply_function(name, ints), name == "**" && mentions("iso")};
      case Family::floating: return {{}, true};
      case Family::rational: return {IntSet::all(), false, true};
      case Family::other: break;
    }
    if (name != "/") return any_number();
    // Flags decide whether a quotient of integers is a float or a fraction.
    return is_float ? Value{{}, true}
                    : Value{exact ? apply_function(name, ints) : IntSet::all(), true, true};
  }

  bool mentions(std::string_view name) { return walk_.context.mentions.has_flag(name); }

  bool has_infinity() {
    const auto names = {"float_overflow", "float_zero_div", "float_undefined"};
    return walk_.context.mentions.names_infinity(walk_.clause().module) ||
           std::any_of(names.begin(), names.end(),
                       [&](const char* name) { return mentions(name); });
  }

  Walk& walk_;
  Store& store_;
  Types& types_;
  Symbols& symbols_;
  TypeId evaluable_;
  size_t steps_ = 0;
};

}  // namespace

TypeId Value::type(Types& types) const {
  TypeId result = types.ints(ints);
  if (floats) result = types.join(result, types.basic(Basic::floating));
  if (fractions)
    result = types.join(result,
                        types.subtract(types.basic(Basic::rational), types.basic(Basic::integer)));
  return result;
}

std::optional<Value> evaluate(Walk& walk, CellId expression) {
  return Evaluator(walk).value(expression, false, 0);
}

}  // namespace pltypes
