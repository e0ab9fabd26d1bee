#include "diagnose/influence.h"

#include <algorithm>
#include <numeric>

namespace pltypes {
namespace {

bool holds_term(const Terms& terms, TermId whole, TermId wanted) {
  bool found = false;
  for_subterms(terms, whole, [&](TermId part) {
    found = found || part == wanted;
    return !found;
  });
  return found;
}

bool is_implication(const Terms& terms, TermId goal) {
  return terms.is(goal, "->", 2) || terms.is(goal, "*->", 2);
}

// The goals that run on the way to a site, and the outermost goal around it that is no control.
struct Approach {
  std::vector<TermId> before;
  TermId goal;
};

Approach approach(const Terms& terms, TermId body, TermId site) {
  Approach way{{}, body};
  for (;;) {
    const auto parts = terms.args(way.goal);
    const bool is_choice = terms.is(way.goal, ";", 2) || terms.is(way.goal, "|", 2);
    const bool is_sequence = terms.is(way.goal, ",", 2) || is_implication(terms, way.goal);
    if (!is_choice && !is_sequence && !terms.is(way.goal, "\\+", 1)) return way;
    if (parts.size() == 1 || holds_term(terms, parts[0], site)) {
      way.goal = parts[0];
      continue;
    }
    if (is_sequence) {
      const std::vector<TermId> goals = conjuncts(terms, parts[0]);
      way.before.insert(way.before.end(), goals.begin(), goals.end());
    } else if (is_implication(terms, parts[0])) {
      way.before.push_back(terms.args(parts[0])[0]);
    }
    way.goal = parts[1];
  }
}

}  // namespace

Influence::Influence(const Terms& terms, const Clause& clause, std::optional<TermId> site,
                     FunctorId target, const std::function<bool(TermId)>& is_insulating)
    : terms_(terms), clause_(clause), parents_(clause.variables) {
  std::iota(parents_.begin(), parents_.end(), 0);
  Approach way{{}, clause.body};
  if (site == clause.head) {
    way = {clause.goals, clause.head};
  } else if (site) {
    way = approach(terms, clause.body, *site);
  }
  for (const TermId goal : way.before) {
    if (!is_insulating(goal)) add_unit(goal);
  }
  if (way.goal == site && callable_functor(terms, way.goal) == target) {
    for (const TermId arg : terms.args(way.goal)) arguments_.push_back(classes_of(arg));
  } else {
    arguments_.assign(terms.symbols().arity(target), {root(add_unit(way.goal))});
  }
}

bool Influence::flows(std::optional<TermId> source, size_t argument) {
  if (!source) return true;
  std::vector<size_t> classes;
  if (source == clause_.head) {
    classes = classes_of(*source);
  } else if (const auto unit = units_.find(*source); unit != units_.end()) {
    classes = {root(unit->second)};
  }
  return std::ranges::find_first_of(classes, arguments_[argument]) != classes.end();
}

// Within a unit, anything may influence anything.
size_t Influence::add_unit(TermId goal) {
  const size_t unit = parents_.size();
  parents_.push_back(unit);
  for_subterms(terms_, goal, [&](TermId part) {
    units_[part] = unit;
    if (terms_.kind(part) == TermKind::variable) parents_[root(terms_.variable(part))] = unit;
    return true;
  });
  return unit;
}

std::vector<size_t> Influence::classes_of(TermId term) {
  std::vector<size_t> classes;
  for_subterms(terms_, term, [&](TermId part) {
    if (terms_.kind(part) == TermKind::variable) classes.push_back(root(terms_.variable(part)));
    return !terms_.is_ground(part);
  });
  return classes;
}

size_t Influence::root(size_t node) {
  while (parents_[node] != node) node = parents_[node] = parents_[parents_[node]];
  return node;
}

}  // namespace pltypes
