#include "backward/shapes.h"

#include <algorithm>

#include "budgets.h"
#include "domain/rulc/draft.h"
#include "domain/rulc/interning.h"

namespace pltypes {

void Shapes::add_component(std::span<const Member> members) {
  for (const Member& member : members) {
    if (member.bodies.empty()) continue;
    std::vector<Node>& parameters = parameters_[member.id];
    while (parameters.size() < member.arity) parameters.push_back(add());
  }
  for (const Member& member : members) {
    for (const Body& body : member.bodies) {
      variables_.clear();
      for (size_t i = 0; i < member.arity; ++i)
        unite(parameters_[member.id][i], node_of_term(body.head[i]));
      for_steps(body.steps, [&](const Step& step) { add_step(step, members); });
    }
  }
}

void Shapes::add_step(const Step& step, std::span<const Member> members) {
  if (const auto* unify = std::get_if<step::Unify>(&step.action)) {
    unite(node_of_variable(unify->equation.variable), node_of_term(unify->equation.term));
  } else if (const auto* test = std::get_if<step::Test>(&step.action)) {
    if (test->type != kFresh && types_.includes(types_.basic(Basic::atomic), test->type))
      add_leaves(node_of_variable(test->variable), test->type);
  } else if (std::holds_alternative<step::Evaluate>(step.action) ||
             std::holds_alternative<step::Compare>(step.action)) {
    for (const uint32_t variable : step.variables)
      add_leaves(node_of_variable(variable), types_.basic(Basic::num));
  } else if (const auto* copied = std::get_if<step::Copy>(&step.action)) {
    unite(node_of_variable(copied->from), node_of_variable(copied->to));
  } else if (const auto* call = std::get_if<step::Call>(&step.action)) {
    const auto known = parameters_.find(call->procedure);
    if (known == parameters_.end()) return;
    // Each call of a finished procedure has classes of its own, as a polymorphic type would.
    const bool recurs = std::ranges::binary_search(members, call->procedure, {}, &Member::id);
    const std::vector<Node> parameters = recurs ? known->second : copy(known->second);
    for (size_t i = 0; i < parameters.size(); ++i)
      unite(parameters[i], node_of_term(call->args[i]));
  }
}

Shapes::Node Shapes::add() {
  const auto node = static_cast<Node>(classes_.size());
  classes_.push_back({node});
  return node;
}

Shapes::Node Shapes::find(Node node) {
  while (classes_[node].parent != node) {
    node = classes_[node].parent = classes_[classes_[node].parent].parent;
  }
  return node;
}

void Shapes::unite(Node a, Node b) {
  for (std::vector<std::pair<Node, Node>> pending{{a, b}}; !pending.empty();) {
    const Node kept = find(pending.back().first);
    const Node gone = find(pending.back().second);
    pending.pop_back();
    if (kept == gone) continue;
    classes_[gone].parent = kept;
    add_leaves(kept, types_.automaton().make(classes_[gone].leaves));
    auto& constructors = classes_[kept].constructors;
    for (auto& [functor, children] : std::exchange(classes_[gone].constructors, {})) {
      if (const auto same = constructors.find(functor); same != constructors.end()) {
        for (size_t i = 0; i < children.size(); ++i)
          pending.emplace_back(same->second[i], children[i]);
      } else if (constructors.size() < kShapeConstructors) {
        constructors.emplace(functor, std::move(children));
      }
    }
  }
}

void Shapes::add_leaves(Node node, TypeId type) {
  LeavesTable& table = types_.automaton().leaves();
  LeavesId& leaves = classes_[find(node)].leaves;
  if (table[leaves].constants.size() + table[leaves].ints.intervals().size() < kShapeConstructors)
    leaves = table.join(leaves, types_.automaton()[type].leaves);
}

Shapes::Node Shapes::node_of_variable(uint32_t variable) {
  const auto [place, added] = variables_.try_emplace(variable);
  if (added) place->second = add();
  return place->second;
}

Shapes::Node Shapes::node_of_term(TermId term, size_t depth) {
  if (terms_.kind(term) == TermKind::variable) return node_of_variable(terms_.variable(term));
  const Node node = terms_seen_[raw(term)] = add();
  if (terms_.kind(term) == TermKind::constant) {
    add_leaves(node, types_.constant(terms_.constant(term)));
  } else if (depth < kShapeDepth && !terms_.symbols().is_dict(terms_.functor(term))) {
    std::vector<Node> children;
    for (const TermId arg : terms_.args(term)) children.push_back(node_of_term(arg, depth + 1));
    classes_[node].constructors.emplace(terms_.functor(term), std::move(children));
  }
  return node;
}

std::vector<Shapes::Node> Shapes::copy(std::span<const Node> roots) {
  std::vector<std::pair<Node, Node>> images;
  const auto image = [&](Node original) {
    original = find(original);
    const auto known = std::ranges::find(images, original, &std::pair<Node, Node>::first);
    return known != images.end() ? known->second : images.emplace_back(original, add()).second;
  };
  std::vector<Node> copies(roots.size());
  std::ranges::transform(roots, copies.begin(), image);
  for (size_t i = 0; i < images.size() && images.size() < roots.size() + kImportedShapes; ++i) {
    const auto [original, fresh] = images[i];
    Class copied = classes_[original];
    copied.parent = fresh;
    for (auto& [functor, children] : copied.constructors)
      std::ranges::transform(children, children.begin(), image);
    classes_[fresh] = std::move(copied);
  }
  return copies;
}

// The root, then the classes near it that lead back to it.
std::vector<Shapes::Node> Shapes::recursive_with(Node root) {
  const auto leads_to = [&](Node node, const std::vector<Node>& targets) {
    return std::ranges::any_of(classes_[node].constructors, [&](const auto& constructor) {
      return std::ranges::any_of(constructor.second, [&](Node child) {
        return std::ranges::count(targets, find(child)) > 0;
      });
    });
  };
  std::vector<Node> near{root};
  for (size_t i = 0; i < near.size() && near.size() < kImportedShapes; ++i) {
    for (const auto& [functor, children] : classes_[near[i]].constructors) {
      for (const Node child : children) {
        const Node next = find(child);
        if (!classes_[next].constructors.empty() && std::ranges::count(near, next) == 0)
          near.push_back(next);
      }
    }
  }
  std::vector<Node> recursive{root};
  for (size_t before = 0; before != recursive.size();) {
    before = recursive.size();
    for (const Node node : near) {
      if (recursive.size() < kRecursiveShapes && std::ranges::count(recursive, node) == 0 &&
          leads_to(node, recursive))
        recursive.push_back(node);
    }
  }
  return recursive;
}

TypeId Shapes::rule_of(TermId term) { return rule(term, false); }

TypeId Shapes::rule_with_base(TermId term) { return rule(term, true); }

TypeId Shapes::rule(TermId term, bool with_base) {
  const Node* seen = terms_seen_.find(raw(term));
  if (seen == nullptr) return TypeId::none;
  const Node root = find(*seen);
  if (const TypeId* known = rules_.find(pair_key(root, with_base))) return *known;

  Automaton& automaton = types_.automaton();
  const std::vector<Node> recursive = recursive_with(root);
  Draft draft;
  for (const Node node : recursive) {
    const Class& own = classes_[node];
    TypeId base = TypeId::none;
    if (own.constructors.contains(FunctorId::cons)) base = types_.constant(ConstId::nil);
    if (with_base && node == root) base = types_.basic(Basic::atomic);
    draft.add_node(automaton.leaves().join(own.leaves, automaton[base].leaves));
    for (const auto& [functor, children] : own.constructors) {
      draft.add_edge(functor);
      for (const Node child : children) {
        const size_t index = std::ranges::find(recursive, find(child)) - recursive.begin();
        draft.add_child(index < recursive.size() ? node_ref(index) : type_ref(TypeId::any));
      }
    }
  }
  return rules_[pair_key(root, with_base)] = intern(automaton, draft)[0];
}

}  // namespace pltypes
