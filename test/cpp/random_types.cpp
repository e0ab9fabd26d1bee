#include "random_types.h"

#include <algorithm>

#include "domain/rulc/interning.h"

namespace pltypes {

RandomTypes::RandomTypes() {
  functors_ = {FunctorId::cons, symbols.functor("f", 1), symbols.functor("g", 2), symbols.dict({})};
  for (const char* text : {"[]",
                           "[]",
                           "^a",
                           "^b",
                           "^a ; []",
                           "0",
                           "0..1",
                           "1..3",
                           "nat",
                           "atom",
                           "num",
                           "fd(0..1)",
                           "fd(1..3)",
                           "anyfd",
                           "anynum",
                           "atomic",
                           "\"s\"",
                           "none",
                           "ground",
                           "callable",
                           "dict",
                           "any",
                           "constrained(atom)",
                           "constrained(^a ; ^b)",
                           "constrained(0..3)",
                           "constrained(list(atom))",
                           "constrained(list(atomic))",
                           "constrained(^f(any) ; ^a)"}) {
    simple_types_.push_back(type(text));
  }
  const TermId a = terms.make("a");
  const TermId c = terms.make("c");
  const TermId seven = terms.make_integer(7);
  const TermId real = terms.make_constant(symbols.constant(ConstKind::floating, "0.5"));
  const auto list = [&](std::vector<TermId> elements) { return terms.make_list(elements); };
  variables_ = {{},
                {IntSet::range(0, 1), {}},
                {IntSet::range(2, 3), {}},
                {IntSet::range(0, 3), {}},
                {IntSet::all(), {}},
                {{}, {seven, real}},
                {{}, {a, c}},
                {{}, {a, terms.make("b")}},
                {{}, {terms.make_integer(0), terms.make_integer(3)}},
                {{}, {list({}), list({c}), list({a, c})}},
                {{}, {terms.make("f", {a}), terms.make("f", {list({seven})})}}};

  samples = {
      terms.make_list({}),    terms.make("a"),
      terms.make("b"),        terms.make("c"),
      terms.make_string("s"), terms.make_constant(symbols.constant(ConstKind::floating, "0.5"))};
  for (const int value : {-1, 0, 1, 2, 7}) samples.push_back(terms.make_integer(value));
  for (uint32_t i = 0; i < variables_.size(); ++i) samples.push_back(terms.make_variable(i));
  std::vector<FunctorId> functors = functors_;
  functors.push_back(symbols.functor("h", 1));
  const size_t simple = samples.size();
  while (samples.size() < 300) {
    const FunctorId functor = functors[below(functors.size())];
    std::vector<TermId> args(symbols.arity(functor));
    for (TermId& arg : args) arg = samples[below(below(2) == 0 ? simple : samples.size())];
    samples.push_back(terms.make_compound(functor, args));
  }
}

Draft RandomTypes::random_draft() {
  Draft draft;
  const size_t size = 1 + below(4);
  const auto simple_type = [&] { return simple_types_[below(simple_types_.size())]; };
  while (draft.size() < size) {
    // The variables of a type with alternatives need those, so its leaves cannot stand alone.
    const TypeId donor = simple_type();
    const bool bare = below(4) == 0 || !types.alternatives(donor).empty();
    draft.add_node(bare ? LeavesId::none : types.automaton()[donor].leaves);
    for (const FunctorId functor : functors_) {
      if (below(symbols.is_dict(functor) ? 8 : 2) != 0) continue;
      draft.add_edge(functor);
      for (uint32_t i = 0; i < symbols.arity(functor); ++i) {
        draft.add_child(below(3) == 0 ? type_ref(simple_type()) : node_ref(below(size)));
      }
    }
  }
  return draft;
}

TypeId RandomTypes::random_type() {
  if (below(8) == 0) return simple_types_[below(simple_types_.size())];
  Draft draft = random_draft();
  const TypeId type = intern(types.automaton(), draft)[0];
  return below(8) == 0 ? types.constrained(type) : type;
}

bool RandomTypes::is_leaf_member(TermId term, const Leaves& leaves) {
  if (terms.kind(term) == TermKind::variable) {
    const auto& [domain, instances] = variables_[terms.variable(term)];
    if (!domain.empty()) return leaves.fd.includes(domain);
    return !instances.empty() && std::ranges::all_of(instances, [&](TermId instance) {
      return is_member(instance, leaves.bound);
    });
  }
  if (terms.kind(term) == TermKind::compound) {
    const Rest rest = symbols.is_dict(terms.functor(term)) ? leaves.dicts : leaves.compounds;
    return rest == Rest::any || (rest == Rest::ground && terms.is_ground(term));
  }
  const ConstId constant = terms.constant(term);
  if (symbols.kind(constant) == ConstKind::integer) {
    return leaves.ints.contains(symbols.value(constant));
  }
  return leaves.has_all(symbols.kind(constant)) ||
         std::ranges::count(leaves.constants, constant) > 0;
}

bool RandomTypes::is_member(TermId term, TypeId type) {
  if (type == TypeId::any || is_leaf_member(term, types.leaves(type))) return true;
  if (terms.kind(term) != TermKind::compound) return false;
  for (const Alternative& alternative : types.alternatives(type)) {
    if (alternative.functor != terms.functor(term)) continue;
    for (size_t i = 0; i < alternative.children.size(); ++i) {
      if (!is_member(terms.args(term)[i], alternative.children[i])) return false;
    }
    return true;
  }
  return false;
}

bool RandomTypes::is_member(TermId term, const Draft& draft, Ref ref) {
  if (!is_node(ref)) return is_member(term, type_of(ref));
  if (is_leaf_member(term, types.automaton().leaves()[draft.leaves(node_of(ref))])) return true;
  if (terms.kind(term) != TermKind::compound) return false;
  for (const Draft::Edge& edge : draft.edges(node_of(ref))) {
    if (edge.functor != terms.functor(term)) continue;
    for (size_t i = 0; i < edge.arity; ++i) {
      if (!is_member(terms.args(term)[i], draft, draft.children(edge)[i])) return false;
    }
    return true;
  }
  return false;
}

}  // namespace pltypes
