#include "domain/vocabulary.h"

#include <algorithm>
#include <array>
#include <locale>
#include <sstream>
#include <tuple>

#include "domain/basic_names.h"
#include "domain/rulc/matching.h"
#include "domain/rulc/rewriting.h"

namespace pltypes {
namespace {

constexpr std::array<std::string_view, 2> kTableNames{"evaluable", "fdexpr"};

Part closed(TermId term) {
  Part part;
  part.term = term;
  return part;
}

Part applied(Part::Kind kind, TypeId type, std::vector<TypeId> children,
             const Typedef* declaration = nullptr) {
  return {kind, {}, {}, declaration, type, std::move(children)};
}

// Reports have no words for a blob, a dict's keys, ground compounds alone, all fractions but not
// all integers, or a domain with holes, other than that of a bound.
void round_up(const Symbols& symbols, const State& state, const IntSet& bound_ints,
              Leaves& leaves) {
  for (const ConstId constant : leaves.constants) {
    if (symbols.kind(constant) == ConstKind::blob) leaves.all |= kind_bit(ConstKind::blob);
  }
  if (leaves.has_all(ConstKind::fraction)) leaves.ints = IntSet::all();
  if (leaves.has_all(ConstKind::string)) leaves.all |= kind_bit(ConstKind::letter);
  if (leaves.fd != bound_ints) leaves.fd = leaves.fd.filled();
  const auto is_dict = [&](const Alternative& a) { return symbols.is_dict(a.functor); };
  if (leaves.dicts == Rest::ground || std::ranges::any_of(state.alternatives, is_dict)) {
    leaves.dicts = Rest::any;
  }
  if (leaves.compounds != Rest::none) {
    leaves.compounds = Rest::any;
    if (!leaves.has_all(ConstKind::atom)) leaves.dicts = Rest::any;
  }
}

// Of a float or a fraction such as 1r3, whatever the locale.
double approximate_value(const std::string& text) {
  std::istringstream in(text);
  in.imbue(std::locale::classic());
  double value = 0;
  double denominator = 1;
  if (in >> value && in.get() == 'r') in >> denominator;
  return value / denominator;
}

// Numbers by value, then atoms, strings and [], each by its text.
auto order_key(const Symbols& symbols, ConstId constant) {
  const ConstKind kind = symbols.kind(constant);
  const std::string& text = symbols.text(constant);
  const bool is_number = kind == ConstKind::floating || kind == ConstKind::fraction;
  return std::tuple(!is_number, kind == ConstKind::nil, is_string(kind),
                    is_number ? approximate_value(text) : 0, std::string_view(text));
}

bool same_children(const Alternative* a, const Alternative& b) {
  return a != nullptr && std::ranges::equal(a->children, b.children);
}

}  // namespace

Vocabulary::Vocabulary(Terms& terms, Types& types, Definitions& definitions)
    : terms_(terms), types_(types), automaton_(types.automaton()), definitions_(definitions) {
  built_in_[raw(TypeId::any)] = terms.make("any");
  built_in_[raw(TypeId::none)] = terms.make("none");
  for (const auto& [name, type] : kBasicNames) built_in_[raw(types.basic(type))] = terms.make(name);
  for (const std::string_view name : kTableNames) {
    const TypeId type = definitions.named(name);
    if (built_in_.insert(raw(type), terms.make(name)).second) {
      unions_[first_member(type)].push_back(type);
    }
  }
  for (const Typedef& declaration : definitions.typedefs()) {
    if (declaration.by_user) learn(declaration);
  }
}

bool Vocabulary::is_reserved(std::string_view name, size_t arity) {
  switch (arity) {
    case 0:
      return name == "any" || name == "none" || name == "var" || name == "neg" ||
             std::ranges::count(kTableNames, name) > 0 ||
             std::ranges::count(kBasicNames, name, &BasicName::name) > 0;
    case 1: return name == "list" || name == "^" || name == "constrained";
    case 2: return name == "between" || name == "fd" || name == ";" || name == "-" || name == "[|]";
    default: return false;
  }
}

void Vocabulary::learn(const Typedef& declaration) {
  const TypeId type =
      definitions_.instantiate(declaration.body, parameter_markers(types_, declaration.arity));
  // A user's own copy of a built-in type, such as list(T), needs no second name.
  if (const auto same = built_in_name(type)) {
    const std::string_view name = same->kind == Part::Kind::list ? "list" : terms_.name(same->term);
    if (name == types_.symbols().text(declaration.name)) return;
  }
  if (declaration.arity > 0) {
    if (!types_.alternatives(type).empty()) parametric_[functor_hash(type)].push_back(&declaration);
  } else if (type != TypeId::any && type != TypeId::none &&
             closed_.insert(raw(type), &declaration).second) {
    unions_[first_member(type)].push_back(type);
  }
}

uint64_t Vocabulary::functor_hash(TypeId type) const {
  uint64_t hash = 0;
  for (const Alternative& a : types_.alternatives(type)) hash = hash_mix(hash, raw(a.functor));
  return hash >> 1;
}

// A functor or a constant that the type lists, or 0 if there is none.
uint64_t Vocabulary::first_member(TypeId type) const {
  if (!types_.alternatives(type).empty()) return pair_key(1, types_.alternatives(type)[0].functor);
  const std::vector<ConstId>& constants = types_.leaves(type).constants;
  return constants.empty() ? 0 : pair_key(2, constants[0]);
}

// Only its ground members count, so `any` may stand for `ground`.
TypeId Vocabulary::written_bound(TypeId bound) {
  return spellable(rewrite(automaton_, bound, [&](TypeId state) -> Rewrite {
    if (state == automaton_.ground()) return TypeId::any;
    Leaves leaves = types_.leaves(state);
    if (leaves.compounds != Rest::none) leaves.compounds = Rest::any;
    return automaton_.leaves().intern(std::move(leaves));
  }));
}

TypeId Vocabulary::with_spellable_bounds(TypeId type) {
  return rewrite(automaton_, type, [&](TypeId state) -> Rewrite {
    if (!automaton_[state].constrained) return state;
    const TypeId bound = automaton_.leaves_of(state).bound;
    if (bound == TypeId::none ||
        types_.constrained(written_bound(bound)) == types_.constrained(bound)) {
      return automaton_[state].leaves;
    }
    return types_.constrained(written_bound(types_.meet(state, automaton_.ground())));
  });
}

TypeId Vocabulary::spellable(TypeId type) {
  if (const TypeId* known = spellable_.find(raw(type))) return *known;
  const TypeId result =
      rewrite(automaton_, with_spellable_bounds(type), [&](TypeId state) -> Rewrite {
        if (const TypeId* known = spellable_.find(raw(state))) return *known;
        Leaves leaves = types_.leaves(state);
        // Of `ground` and `compound`, neither is the lesser; the shape says more if it is the only
        // one.
        const bool mixed = automaton_.leaves().kinds(automaton_[state].leaves) != 0;
        if (leaves.compounds == Rest::ground && types_.is_ground(state) && mixed)
          return automaton_.ground();
        round_up(types_.symbols(), automaton_[state], automaton_.leaves_of(leaves.bound).ints,
                 leaves);
        return automaton_.leaves().intern(std::move(leaves));
      });
  return spellable_[raw(type)] = result;
}

std::optional<Part> Vocabulary::as_instance(TypeId type, const Typedef& declaration,
                                            TypeId unmatched) {
  std::vector<TypeId> arguments(declaration.arity, TypeId::none);
  if (!definitions_.match(type, declaration.body, arguments)) return std::nullopt;
  std::ranges::replace(arguments, TypeId::none, unmatched);
  if (std::ranges::count(arguments, type) > 0 ||
      definitions_.instantiate(declaration.body, arguments) != type) {
    return std::nullopt;
  }
  return applied(Part::Kind::declared, type, std::move(arguments), &declaration);
}

std::optional<Part> Vocabulary::declared_name(TypeId type) {
  if (const auto* declaration = closed_.find(raw(type))) {
    return applied(Part::Kind::declared, type, {}, *declaration);
  }
  if (const auto* candidates = parametric_.find(functor_hash(type))) {
    for (const Typedef* declaration : *candidates) {
      if (auto part = as_instance(type, *declaration, TypeId::any)) return part;
    }
  }
  if (!names_partial_instances_ || !automaton_[type].is_cyclic() || built_in_name(type))
    return std::nullopt;
  for (const Typedef& declaration : definitions_.typedefs()) {
    if (!declaration.by_user || declaration.arity == 0) continue;
    if (auto part = as_instance(type, declaration, TypeId::none)) return part;
  }
  return std::nullopt;
}

std::optional<Part> Vocabulary::built_in_name(TypeId type) {
  if (const TermId* name = built_in_.find(raw(type))) return closed(*name);
  const State& state = automaton_[type];
  if (state.leaves != automaton_[types_.constant(ConstId::nil)].leaves ||
      state.alternatives.size() != 1 || state.alternatives[0].functor != FunctorId::cons) {
    return std::nullopt;
  }
  const std::span<const TypeId> cell = state.alternatives[0].children;
  if (cell[1] != type || cell[0] == type) return std::nullopt;
  return applied(Part::Kind::list, type, {cell[0]});
}

std::vector<Part> Vocabulary::parts(TypeId type) {
  if (auto part = declared_name(type)) return {std::move(*part)};
  return definition(type);
}

// Proper subsets that may have a name, those with the most alternatives first.
std::vector<TypeId> Vocabulary::named_subsets(TypeId type) {
  std::vector<TypeId> subsets;
  const auto add_unions = [&](uint64_t member) {
    if (const auto* unions = unions_.find(member)) {
      subsets.insert(subsets.end(), unions->begin(), unions->end());
    }
  };
  add_unions(0);
  for (const ConstId constant : types_.leaves(type).constants) add_unions(pair_key(2, constant));
  for (const auto& [functor, children] : types_.alternatives(type)) {
    add_unions(pair_key(1, functor));
    // A recursive type that is part of a union is found among its own arguments.
    std::ranges::copy_if(children, std::back_inserter(subsets),
                         [&](TypeId child) { return automaton_[child].is_cyclic(); });
  }
  sort_unique(subsets);
  std::erase_if(subsets,
                [&](TypeId subset) { return subset == type || !types_.includes(type, subset); });
  std::ranges::stable_sort(subsets, std::greater(), [&](TypeId subset) {
    return types_.alternatives(subset).size() + types_.leaves(subset).constants.size();
  });
  return subsets;
}

// About how many parts a name for the subset would save.
size_t Vocabulary::gain(TypeId subset, LeavesId covered, std::span<const Alternative> open) {
  std::vector<Part> leaves;
  spell_leaves(automaton_[subset].leaves, covered, leaves);
  return leaves.size() + std::ranges::count_if(open, [&](const Alternative& alternative) {
           return same_children(automaton_[subset].find(alternative.functor), alternative);
         });
}

std::vector<Part> Vocabulary::definition(TypeId type) {
  if (auto part = built_in_name(type)) return {std::move(*part)};
  const State& state = automaton_[type];
  std::vector<Alternative> open(state.alternatives.begin(), state.alternatives.end());
  LeavesId covered = LeavesId::none;
  std::vector<Part> named;
  const auto close = [&](TypeId subset) {
    std::erase_if(open, [&](const Alternative& alternative) {
      return same_children(automaton_[subset].find(alternative.functor), alternative);
    });
  };
  const TypeId bound = automaton_.leaves_of(type).bound;
  if (bound != TypeId::none && bound != types_.basic(Basic::num)) {
    const TypeId closure = types_.constrained(bound);
    named.push_back(applied(Part::Kind::constrained, closure, {written_bound(bound)}));
    covered = automaton_[closure].leaves;
    close(closure);
  }
  for (const TypeId subset : named_subsets(type)) {
    if (gain(subset, covered, open) < 2) continue;
    auto part = declared_name(subset);
    if (!part) part = built_in_name(subset);
    if (!part) continue;
    named.push_back(std::move(*part));
    // The union of two sets of variables would claim more domains than either name admits.
    if (!types_.may_be_variable(subset) || !automaton_.leaves()[covered].has_variable()) {
      covered = automaton_.leaves().join(covered, automaton_[subset].leaves);
    }
    close(subset);
  }

  std::vector<Part> result;
  spell_leaves(state.leaves, covered, result);
  std::ranges::move(named, std::back_inserter(result));
  const Symbols& symbols = types_.symbols();
  std::ranges::sort(open, {}, [&](const Alternative& a) {
    return std::pair(std::string_view(symbols.text(symbols.name(a.functor))), a.children.size());
  });
  for (const auto& [functor, children] : open) {
    result.push_back(applied(Part::Kind::constructor, type, {children.begin(), children.end()}));
    result.back().functor = functor;
  }
  return result;
}

// Adds parts that, with `covered`, make up `all`.
void Vocabulary::spell_leaves(LeavesId all, LeavesId covered, std::vector<Part>& parts) {
  LeavesTable& table = automaton_.leaves();
  const Leaves& leaves = table[all];
  if (table.includes(covered, all)) return;
  for (const auto& [name, basic] : kBasicNames) {
    const LeavesId own = automaton_[types_.basic(basic)].leaves;
    if (basic == Basic::nat || !table.includes(all, own) || table.includes(covered, own)) continue;
    parts.push_back(closed(built_in_[raw(types_.basic(basic))]));
    covered = table.join(covered, own);
  }
  // The strings of one character have no name of their own, unless as a part of `evaluable`.
  if (leaves.has_all(ConstKind::letter) && !table[covered].has_all(ConstKind::letter)) {
    parts.push_back(closed(terms_.make("string")));
    covered = table.join(covered, automaton_[types_.basic(Basic::string)].leaves);
  }

  IntSet ints = table[covered].ints;
  if (!table[covered].fd.includes(leaves.fd)) {
    parts.push_back(closed(interval("fd", leaves.fd.hull())));
    ints = ints | leaves.fd;
  }
  for (const Interval& bounds : leaves.ints.intervals()) {
    if (!ints.includes(IntSet::range(bounds.low, bounds.high))) {
      parts.push_back(closed(integers(bounds)));
    }
  }

  const Symbols& symbols = types_.symbols();
  std::vector<ConstId> constants = leaves.constants;
  std::erase_if(constants, [&](ConstId constant) { return table.contains(covered, constant); });
  std::ranges::sort(constants, {}, [&](ConstId constant) { return order_key(symbols, constant); });
  for (const ConstId constant : constants) {
    const TermId term = terms_.make_constant(constant);
    parts.push_back(
        closed(symbols.kind(constant) == ConstKind::atom ? terms_.make("^", {term}) : term));
  }
}

TermId Vocabulary::interval(std::string_view name, const Interval& bounds) {
  return terms_.make(name, {bounds.low ? terms_.make_integer(*bounds.low) : terms_.make("inf"),
                            bounds.high ? terms_.make_integer(*bounds.high) : terms_.make("sup")});
}

TermId Vocabulary::integers(const Interval& bounds) {
  if (bounds.low && bounds.low == bounds.high) return terms_.make_integer(*bounds.low);
  if (bounds == Interval{0, std::nullopt}) return terms_.make("nat");
  if (bounds == Interval{std::nullopt, -1}) return terms_.make("neg");
  return interval("between", bounds);
}

}  // namespace pltypes
