#include "backward/arithmetic.h"

#include <map>

#include "budgets.h"

namespace pltypes {
namespace {

enum class Function : uint8_t {
  unknown,
  integral,    // From integers to an integer.
  ring,        // Exact if all operands are, else a finite float.
  selecting,   // Of the kind of one operand.
  rounding,    // An integer, but an infinite float stays as it is.
  real,        // A finite float.
  unbounded,   // A float that is not finite.
  quotient,    // Any finite number.
  power,       // Likewise.
  exact,       // From any number to a rational one.
  ratio,       // From rational numbers to one.
  ratio_part,  // From a rational number to an integer.
  float_part,  // Any number.
};

// The functions that every supported SWI-Prolog has.
Function function_of(const Terms& terms, TermId term) {
  static const auto functions = [] {
    std::map<std::pair<std::string_view, size_t>, Function> table;
    const auto add = [&](Function kind, size_t arity,
                         std::initializer_list<std::string_view> names) {
      for (const std::string_view name : names) table[{name, arity}] = kind;
    };
    using enum Function;
    add(integral, 1, {"\\", "msb", "lsb", "popcount", "random"});
    add(integral, 2,
        {"//", "mod", "rem", "div", "gcd", "lcm", "<<", ">>", "/\\", "\\/", "xor", "getbit"});
    add(integral, 3, {"powm"});
    add(ring, 2, {"+", "-", "*"});
    add(selecting, 1, {"+", "-", "abs", "sign", "eval"});
    add(selecting, 2, {"min", "max", "copysign"});
    add(rounding, 1, {"integer", "truncate", "round", "floor", "ceiling", "ceil"});
    add(real, 0, {"pi", "e", "epsilon", "cputime", "random_float"});
    add(real, 1,
        {"float", "sqrt", "exp",  "log",  "log10", "sin",   "cos",   "tan",    "asin", "acos",
         "atan",  "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "lgamma", "erf",  "erfc"});
    add(real, 2, {"atan", "atan2", "nexttoward"});
    add(unbounded, 0, {"inf", "nan"});
    add(quotient, 2, {"/"});
    add(power, 2, {"**", "^"});
    add(exact, 1, {"rational", "rationalize"});
    add(ratio, 2, {"rdiv"});
    add(ratio_part, 1, {"numerator", "denominator"});
    add(float_part, 1, {"float_integer_part", "float_fractional_part"});
    return table;
  }();
  const auto found = functions.find({terms.name(term), terms.args(term).size()});
  return found == functions.end() ? Function::unknown : found->second;
}

const Integer* written_integer(const Terms& terms, TermId term) {
  const Symbols& symbols = terms.symbols();
  const bool is_integer = terms.kind(term) == TermKind::constant &&
                          symbols.kind(terms.constant(term)) == ConstKind::integer;
  return is_integer ? &symbols.value(terms.constant(term)) : nullptr;
}

}  // namespace

bool Arithmetic::is_leaf(TermId term) const {
  return terms_.kind(term) != TermKind::compound && terms_.name(term).empty();
}

Dvt Arithmetic::leaf_in(TermId leaf, TypeId type) {
  if (terms_.kind(leaf) == TermKind::variable) return only(terms_.variable(leaf), type);
  return types_.contains(type, terms_.constant(leaf)) ? truth() : Dvt();
}

Dvt Arithmetic::safe(TermId expression, size_t depth) {
  if (terms_.kind(expression) == TermKind::constant &&
      terms_.symbols().kind(terms_.constant(expression)) == ConstKind::letter)
    return truth();
  if (is_leaf(expression)) return leaf_in(expression, types_.basic(Basic::num));
  const Function function = function_of(terms_, expression);
  if (function == Function::unknown || depth > kTermDepth) return {};
  Dvt needed = truth();
  if (function == Function::integral) needed = all_have_kind(expression, Kind::integer, depth);
  if (function == Function::ratio || function == Function::ratio_part)
    needed = all_have_kind(expression, Kind::rational, depth);
  for (const TermId operand : terms_.args(expression))
    needed = domain_.meet(needed, safe(operand, depth + 1));
  return needed;
}

Dvt Arithmetic::yields(TermId expression, TypeId type) {
  const auto holds = [&](Basic basic) { return types_.includes(type, types_.basic(basic)); };
  if (holds(Basic::num)) return truth();
  if (is_leaf(expression)) return leaf_in(expression, types_.meet(type, types_.basic(Basic::num)));
  Dvt states = holds(Basic::floating) ? has_kind(expression, Kind::floating, 0) : Dvt();
  const auto intervals = types_.leaves(type).ints.intervals();
  if (intervals.empty() || intervals.back().high) return states;
  if (const std::optional<Integer>& low = intervals.back().low)
    return domain_.join(states, at_least(expression, *low, 0));
  const Kind kind = holds(Basic::rational) ? Kind::rational : Kind::integer;
  return domain_.join(states, has_kind(expression, kind, 0));
}

Dvt Arithmetic::all_have_kind(TermId expression, Kind kind, size_t depth) {
  Dvt states = truth();
  for (const TermId operand : terms_.args(expression))
    states = domain_.meet(states, has_kind(operand, kind, depth + 1));
  return states;
}

Dvt Arithmetic::has_kind(TermId expression, Kind kind, size_t depth) {
  if (kind == Kind::finite && overflows_) kind = Kind::rational;
  const bool wants_float = kind == Kind::floating;
  if (is_leaf(expression)) {
    const bool is_literal = terms_.kind(expression) == TermKind::constant;
    const std::string_view text =
        is_literal ? std::string_view(terms_.symbols().text(terms_.constant(expression))) : "";
    if (kind == Kind::finite && is_literal)
      return text.find_first_of("IiNn") == std::string_view::npos ? truth() : Dvt();
    const Basic exact = kind == Kind::integer ? Basic::integer : Basic::rational;
    return leaf_in(expression, types_.basic(wants_float ? Basic::floating : exact));
  }
  if (depth > kTermDepth) return {};
  const auto operands = terms_.args(expression);
  const auto when = [](bool holds) { return holds ? truth() : Dvt(); };
  const auto some_float = [&] {
    return domain_.join(has_kind(operands[0], kind, depth + 1),
                        has_kind(operands[1], kind, depth + 1));
  };
  switch (function_of(terms_, expression)) {
    case Function::integral:
    case Function::ratio_part: return when(!wants_float);
    case Function::exact:
    case Function::ratio: return when(kind == Kind::rational || kind == Kind::finite);
    case Function::real: return when(wants_float || kind == Kind::finite);
    case Function::unbounded: return when(wants_float);
    case Function::selecting: return all_have_kind(expression, kind, depth);
    case Function::rounding:
      return wants_float ? Dvt() : has_kind(operands[0], Kind::finite, depth + 1);
    case Function::ring:
      if (kind == Kind::finite) return truth();
      return wants_float ? some_float() : all_have_kind(expression, kind, depth);
    case Function::quotient:
      return wants_float ? has_kind(operands[0], kind, depth + 1) : when(kind == Kind::finite);
    case Function::power:
      if (kind == Kind::finite || wants_float) return when(!wants_float);
      return domain_.meet(has_kind(operands[0], kind, depth + 1),
                          at_least(operands[1], 0, depth + 1));
    case Function::float_part:
    case Function::unknown: break;
  }
  return {};
}

// A bound that a sum would move below 0 stays there, so that a counter does not make a new demand
// in each round.
Dvt Arithmetic::at_least(TermId expression, const Integer& bound, size_t depth) {
  if (is_leaf(expression))
    return leaf_in(expression, types_.ints(IntSet::range(bound, std::nullopt)));
  if (depth > kTermDepth) return {};
  const auto operands = terms_.args(expression);
  const auto is = [&](std::string_view name) { return terms_.is(expression, name, 2); };
  const auto both = [&](const Integer& left, const Integer& right) {
    return domain_.meet(at_least(operands[0], left, depth + 1),
                        at_least(operands[1], right, depth + 1));
  };
  if (is("+") || is("-")) {
    if (const Integer* step = written_integer(terms_, operands[1])) {
      const Integer moved = is("+") ? bound - *step : bound + *step;
      return at_least(operands[0], std::max(moved, std::min(bound, Integer(0))), depth + 1);
    }
    return is("+") ? both(bound, 0) : Dvt();
  }
  if (is("min") || is("max")) return both(bound, bound);
  if (is("*") && bound <= 1) return bound == 1 ? both(1, 1) : both(0, 0);
  if (bound > 0) return {};
  if (is("//") || is("div") || is("rem") || is(">>") || is("<<") || is("\\/") || is("xor") ||
      is("^") || is("**"))
    return both(0, 0);
  if (is("mod") || is("/\\")) return at_least(operands[1], 0, depth + 1);
  if (terms_.is(expression, "abs", 1)) return has_kind(operands[0], Kind::integer, depth + 1);
  return is("gcd") || terms_.is(expression, "random", 1) ? truth() : Dvt();
}

std::optional<Arithmetic::Threshold> Arithmetic::threshold(const step::Compare& compare) {
  const bool is_mirrored = terms_.kind(compare.left) != TermKind::variable;
  const TermId variable = is_mirrored ? compare.right : compare.left;
  const Integer* value = written_integer(terms_, is_mirrored ? compare.left : compare.right);
  if (value == nullptr || terms_.kind(variable) != TermKind::variable) return std::nullopt;
  const Relation relation = is_mirrored ? mirrored(compare.relation) : compare.relation;
  return Threshold{terms_.variable(variable),
                   satisfying(IntSet::all(), relation, IntSet::of(*value))};
}

bool is_integer_formula(const Terms& terms, TermId expression) {
  bool holds = true;
  for_subterms(terms, expression, [&](TermId part) {
    const auto is = [&](std::string_view name) { return terms.is(part, name, 2); };
    holds = holds && (terms.kind(part) == TermKind::variable ||
                      written_integer(terms, part) != nullptr || is("+") || is("-") || is("*") ||
                      is("min") || is("max") || terms.is(part, "-", 1) || terms.is(part, "abs", 1));
    return holds;
  });
  return holds;
}

}  // namespace pltypes
