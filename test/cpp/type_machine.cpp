#include "type_machine.h"

#include <array>
#include <stdexcept>
#include <vector>

#include "domain/defined_types.h"
#include "domain/namer.h"
#include "domain/rulc/draft.h"
#include "domain/rulc/dummies.h"
#include "domain/rulc/interning.h"

namespace pltypes {
namespace {

void law(bool holds, const char* name) {
  if (!holds) throw std::logic_error(name);
}

class Machine {
 public:
  explicit Machine(std::span<const uint8_t> program) : rest_(program) {
    const TermId element = terms_.make("param", {terms_.make_integer(0)});
    const auto apply = [&](const char* kind, const char* name, std::vector<TermId> args) {
      return terms_.make(kind, {terms_.make(name), terms_.make_list(args)});
    };
    const auto define = [&](const char* name, const char* origin, const char* constructor) {
      const std::vector<TermId> forms{
          terms_.make("const", {terms_.make_list({})}),
          apply("term", constructor, {element, apply("named", name, {element})})};
      definitions_.add(terms_.make(
          "typedef", {terms_.make(name), terms_.make(name), terms_.make_integer(1),
                      terms_.make("or", {terms_.make_list(forms)}), terms_.make(origin)}));
    };
    define("list", "table", "[|]");
    define("chain", "user", "g");
    pattern_ = apply("named", "chain", {element});
  }

  void run() {
    DefinedTypes defined(types_, definitions_, {},
                         [](ConstId, std::optional<ConstId>) { return size_t{0}; });
    Namer namer(terms_, types_, definitions_);
    while (!rest_.empty()) {
      const TypeId type = next(2) == 0 ? construct() : operate();
      made_.push_back(types_.limit(type));
      law(types_.includes(made_.back(), type), "limit() only adds terms");
      if (types_.has_dummy(type) || next(8) != 0) continue;
      const DefinedType& closest = defined.closest(made_.back(), ConstId::nil);
      law(types_.includes(closest.type, type), "the closest defined type includes it");
      namer.sketch(type);
      if (next(2) == 0) namer.describe(closest);
      namer.describe(made_.back());
    }
  }

 private:
  size_t next(size_t bound) {
    if (rest_.empty()) return 0;
    const size_t value = rest_.front() % bound;
    rest_ = rest_.subspan(1);
    return value;
  }

  TypeId pick() { return made_[made_.size() - 1 - next(made_.size())]; }
  FunctorId functor() { return functors_[next(functors_.size())]; }

  std::optional<Integer> bound() {
    const auto value = static_cast<int64_t>(next(64)) - 16;
    if (value == -16) return std::nullopt;
    return value == 47 ? Integer::parse("18446744073709551616") : Integer(value);
  }

  IntSet range() {
    const std::optional<Integer> low = bound();
    return IntSet::range(low, bound());
  }

  TypeId construct() {
    switch (next(9)) {
      case 0: return types_.basic(static_cast<Basic>(next(raw(Basic::anynum) + 1)));
      case 1: return types_.constant(symbols_.atom("a" + std::to_string(next(256))));
      case 2: return types_.ints(range());
      case 3: return types_.fd(range());
      case 4: {
        const TypeId element = pick();
        return types_.list_onto(element, pick());
      }
      case 5: return dummy(types_, next(kDummies));
      case 6: return cycle();
      default: break;
    }
    const FunctorId name = functor();
    std::vector<TypeId> children(symbols_.arity(name));
    for (TypeId& child : children) child = pick();
    return types_.compound(name, children);
  }

  TypeId cycle() {
    Draft draft;
    for (const size_t size = 1 + next(6); draft.size() < size;) {
      draft.add_node(types_.automaton()[pick()].leaves);
      const size_t chosen = next(256);
      for (size_t i = 0; i < functors_.size(); ++i) {
        if ((chosen >> i & 1U) == 0) continue;
        draft.add_edge(functors_[i]);
        for (uint32_t j = 0; j < symbols_.arity(functors_[i]); ++j) {
          draft.add_child(next(3) == 0 ? type_ref(pick()) : node_ref(next(size)));
        }
      }
    }
    return intern(types_.automaton(), draft)[0];
  }

  TypeId operate() {
    const TypeId a = pick();
    const TypeId b = pick();
    const bool is_real = !types_.has_dummy(a) && !types_.has_dummy(b);
    const bool is_within = types_.includes(b, a);
    const size_t losses = types_.losses();
    const auto is_exact = [&] { return is_real && types_.losses() == losses; };
    TypeId result = a;
    switch (next(7)) {
      case 0:
        result = types_.meet(a, b);
        law(!is_exact() || (types_.includes(a, result) && types_.includes(b, result)),
            "a meet is a lower bound");
        law(!is_exact() || is_within == (result == a), "meet agrees with inclusion");
        return result;
      case 1:
        result = types_.join(a, b);
        law(!is_exact() || is_within == (result == b), "join agrees with inclusion");
        break;
      case 2: result = types_.widen(a, b, static_cast<Rung>(next(raw(Rung::collapse) + 1))); break;
      case 3: result = types_.join(std::array{a, b, pick()}); break;
      case 4:
        result = types_.subtract(a, b);
        law(!is_real || types_.includes(a, result), "a difference is a subset");
        law(!is_real || types_.includes(types_.join(result, b), a), "it keeps all the rest");
        law(!is_real || types_.counterexample(b, a, terms_).has_value() != is_within,
            "a counterexample exists unless inclusion holds");
        return result;
      case 5:
        result = types_.unconstrained(a);
        law(types_.includes(result, a), "dropping constraints only adds terms");
        return result;
      default: return match(a);
    }
    law(types_.includes(result, a) && types_.includes(result, b), "it is an upper bound");
    return result;
  }

  TypeId match(TypeId type) {
    std::array<TypeId, 1> value{};
    if (!definitions_.match(type, pattern_, value)) return types_.elements(type);
    const TypeId instance = definitions_.instantiate(pattern_, value);
    law(types_.includes(instance, type), "matching finds an instance that includes the type");
    return instance;
  }

  std::span<const uint8_t> rest_;
  Symbols symbols_;
  Terms terms_{symbols_};
  Types types_{symbols_};
  Definitions definitions_{terms_, types_};
  TermId pattern_{};
  // In the order of their ids, which is that of a state's alternatives.
  std::array<FunctorId, 5> functors_{FunctorId::cons, symbols_.functor("f", 1),
                                     symbols_.functor("g", 2), symbols_.functor("h", 0),
                                     symbols_.dict({})};
  std::vector<TypeId> made_{TypeId::none, TypeId::any, types_.constant(ConstId::nil)};
};

}  // namespace

std::string broken_law(std::span<const uint8_t> program) {
  try {
    Machine(program).run();
  } catch (const std::logic_error& error) {
    return error.what();
  }
  return {};
}

}  // namespace pltypes
