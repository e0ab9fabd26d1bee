#include "backward/type_rules.h"

#include <algorithm>

#include "budgets.h"
#include "domain/dvt/lower_bounds.h"
#include "domain/rulc/interning.h"
#include "domain/rulc/rewriting.h"

namespace pltypes {
namespace {

void add_rule(Types& types, std::unordered_map<FunctorId, std::vector<TypeId>>& rules,
              TypeId rule) {
  for (const Alternative& alternative : types.alternatives(rule)) {
    std::vector<TypeId>& known = rules[alternative.functor];
    if (known.size() < kDisjuncts && std::ranges::count(known, rule) == 0) known.push_back(rule);
  }
}

void keep_largest(Types& types, std::vector<TypeId>& found, TypeId type) {
  if (std::ranges::any_of(found, [&](TypeId old) { return types.includes(old, type); })) return;
  std::erase_if(found, [&](TypeId old) { return types.includes(type, old); });
  if (found.size() < kDisjuncts) found.push_back(type);
}

// A type in which the functor nests may be the start of an endless chain of ever deeper ones. This
// is the rule that such a chain would tend to, or `none`.
TypeId rolled_up(Types& types, TypeId type, FunctorId functor) {
  Automaton& automaton = types.automaton();
  const auto has_functor = [&](TypeId one) { return automaton[one].find(functor) != nullptr; };
  const Alternative* own = automaton[type].find(functor);
  if (own == nullptr || std::ranges::none_of(own->children, has_functor)) return TypeId::none;
  Draft draft;
  draft.add_node(automaton[type].leaves);
  for (const Alternative& alternative : automaton[type].alternatives) {
    draft.add_edge(alternative.functor);
    for (const TypeId child : alternative.children)
      draft.add_child(has_functor(child) ? node_ref(0) : type_ref(TypeId::any));
  }
  return intern(automaton, draft)[0];
}

// A list that is written out to its end is more often a record than a sequence.
bool is_tuple(const Terms& terms, TermId term) {
  for (size_t length = 0; length < kDemandDepth; ++length, term = terms.args(term)[1]) {
    if (terms.kind(term) != TermKind::compound || terms.functor(term) != FunctorId::cons)
      return length > 1 && terms.kind(term) == TermKind::constant;
  }
  return false;
}

}  // namespace

TypeRules::TypeRules(Terms& terms, Domain& domain, Definitions& definitions, Shapes& shapes)
    : terms_(terms), domain_(domain), types_(domain.types()), shapes_(shapes) {
  add_rule(types_, declared_, types_.list(TypeId::any));
  for (const Typedef& definition : definitions.typedefs()) {
    if (definition.by_user) add_rule(types_, declared_, definitions.instantiate(definition.body));
  }
  learn(definitions.named("assoc/2"));
}

void TypeRules::learn(TypeId type) {
  Automaton& automaton = types_.automaton();
  for (const TypeId root : automaton.reachable(type)) {
    if (!automaton[root].is_cyclic() || !is_learnt_.insert(raw(root)).second) continue;
    add_rule(types_, learnt_, rewrite(automaton, root, [&](TypeId state) -> Rewrite {
               if (automaton[state].cycle != automaton[root].cycle) return TypeId::any;
               return automaton[state].leaves;
             }));
  }
}

std::span<const TypeId> TypeRules::declared(FunctorId functor) const {
  const auto rules = declared_.find(functor);
  return rules == declared_.end() ? std::span<const TypeId>() : rules->second;
}

std::vector<TypeId> TypeRules::type_low(const Conjunct& conjunct, TermId term, size_t depth) {
  if (terms_.is_ground(term)) return {TypeId::any};
  if (terms_.kind(term) == TermKind::variable) return {conjunct[terms_.variable(term)]};
  if (depth > kTermDepth || terms_.symbols().is_dict(terms_.functor(term))) return {};

  std::vector<std::vector<TypeId>> combinations(1);
  for (const TermId arg : terms_.args(term)) {
    const std::vector<TypeId> choices = type_low(conjunct, arg, depth + 1);
    std::vector<std::vector<TypeId>> longer;
    for (const std::vector<TypeId>& start : combinations) {
      for (const TypeId choice : choices) {
        if (longer.size() < kDisjuncts) longer.emplace_back(start).push_back(choice);
      }
    }
    combinations = std::move(longer);
  }
  std::vector<TypeId> found;
  for (const std::vector<TypeId>& arguments : combinations) {
    if (std::ranges::count(arguments, TypeId::any) == std::ssize(arguments)) return {TypeId::any};
    add_instances(term, arguments, found);
  }
  if (is_tuple(terms_, term)) {
    if (const TypeId exact = instances(conjunct, term); exact != TypeId::none)
      keep_largest(types_, found, exact);
  }
  return found;
}

// Declared rules come first. Lists and pairs serve too many ends for a declaration to settle them.
void TypeRules::add_instances(TermId term, std::span<const TypeId> arguments,
                              std::vector<TypeId>& found) {
  const FunctorId functor = terms_.functor(term);
  bool is_settled = false;
  for (const TypeId rule : declared(functor))
    is_settled |= try_rule(rule, functor, arguments, found);
  if (is_settled && functor != FunctorId::cons && !terms_.is(term, "-", 2)) return;

  const TypeId shape = shapes_.rule_of(term);
  const bool is_recursive = types_.automaton()[shape].is_cyclic();
  if (is_recursive || functor != FunctorId::cons)
    is_settled |= try_rule(shape, functor, arguments, found);
  if (is_settled) return;
  if (!types_.arguments(shape, functor)) {
    if (teacher_) std::exchange(teacher_, {})();
    for (const TypeId rule : learnt_[functor])
      is_settled |= try_rule(rule, functor, arguments, found);
    if (is_settled || try_rule(shapes_.rule_with_base(term), functor, arguments, found)) return;
  }
  for (const TypeId argument : arguments) {
    if (try_rule(rolled_up(types_, argument, functor), functor, arguments, found)) return;
  }
  const TypeId exact = types_.compound(functor, arguments);
  keep_largest(types_, found, exact_union(types_, exact, without(shape, term)).value_or(exact));
}

bool TypeRules::try_rule(TypeId rule, FunctorId functor, std::span<const TypeId> arguments,
                         std::vector<TypeId>& found) {
  std::vector<TypeId> key(arguments.begin(), arguments.end());
  key.insert(key.end(), {rule, TypeId{raw(functor)}});
  const auto [number, is_new] = refinement_keys_.intern(key);
  if (is_new) refinements_.push_back(refine(types_, rule, functor, arguments));
  if (refinements_[number] == TypeId::none) return false;
  keep_largest(types_, found, refinements_[number]);
  return true;
}

bool TypeRules::tc_low(Conjunct& conjunct, TypeId type, TermId term) {
  if (terms_.kind(term) == TermKind::variable)
    return domain_.constrain(conjunct, terms_.variable(term), type);
  if (type == kFresh) return false;
  for (std::vector<std::pair<TermId, TypeId>> pending{{term, type}}; !pending.empty();) {
    const auto [part, wanted] = pending.back();
    pending.pop_back();
    if (wanted == TypeId::any) continue;
    if (terms_.kind(part) == TermKind::variable) {
      if (!domain_.constrain(conjunct, terms_.variable(part), wanted)) return false;
    } else if (terms_.kind(part) == TermKind::constant) {
      if (!types_.contains(wanted, terms_.constant(part))) return false;
    } else {
      const auto arguments = types_.arguments(wanted, terms_.functor(part));
      if (!arguments) return false;
      for (size_t i = arguments->size(); i-- > 0;)
        pending.emplace_back(terms_.args(part)[i], (*arguments)[i]);
    }
  }
  return true;
}

TypeId TypeRules::instances(const Conjunct& conjunct, TermId term, size_t depth) {
  if (terms_.kind(term) == TermKind::constant) return types_.constant(terms_.constant(term));
  if (terms_.kind(term) == TermKind::variable) {
    const TypeId type = conjunct[terms_.variable(term)];
    return type == kFresh ? TypeId::none : type;
  }
  if (depth >= kDemandDepth || terms_.symbols().is_dict(terms_.functor(term))) return TypeId::none;
  std::vector<TypeId> arguments;
  for (const TermId arg : terms_.args(term))
    arguments.push_back(instances(conjunct, arg, depth + 1));
  return types_.compound(terms_.functor(term), arguments);
}

// The other constructors of the rule, with any arguments.
TypeId TypeRules::without(TypeId rule, TermId term) {
  Automaton& automaton = types_.automaton();
  const bool is_constant = terms_.kind(term) == TermKind::constant;
  Leaves leaves = types_.leaves(rule);
  leaves.compounds = leaves.dicts = Rest::none;
  leaves.fd = {};
  leaves.bound = TypeId::none;
  if (is_constant) {
    const Symbols& symbols = terms_.symbols();
    const ConstId constant = terms_.constant(term);
    std::erase(leaves.constants, constant);
    leaves.all &= static_cast<uint8_t>(~kind_bit(symbols.kind(constant)));
    if (symbols.kind(constant) == ConstKind::integer)
      leaves.ints = leaves.ints - IntSet::of(symbols.value(constant));
  }
  Arena<TypeId> arena;
  std::vector<Alternative> others;
  for (const auto& [functor, children] : types_.alternatives(rule)) {
    if (!is_constant && functor == terms_.functor(term)) continue;
    const std::span<TypeId> anything = arena.copy(children);
    std::ranges::fill(anything, TypeId::any);
    others.push_back({functor, anything});
  }
  return automaton.make(automaton.leaves().intern(std::move(leaves)), others);
}

TypeId TypeRules::rivals(TermId term) {
  if (terms_.kind(term) == TermKind::variable) return TypeId::none;
  const TypeId rule = shapes_.rule_of(term);
  const TypeId others = without(rule, term);
  // That the empty list or tree is safe is not worth saying.
  const bool is_base = types_.alternatives(others).empty() &&
                       terms_.kind(term) == TermKind::compound &&
                       (types_.automaton()[rule].is_cyclic() || terms_.is(term, "[|]", 2));
  return is_base ? TypeId::none : others;
}

}  // namespace pltypes
