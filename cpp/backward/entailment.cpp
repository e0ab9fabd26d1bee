// The profile of a term is the set of the disjuncts whose type for its variable holds it. A state
// escapes the conclusion just if the profiles of its terms have no disjunct in common. Smaller
// profiles escape more easily, so only the minimal ones are kept.
#include "backward/entailment.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <set>

#include "domain/rulc/too_large.h"

namespace pltypes {
namespace {

using Profile = std::vector<uint32_t>;  // Sorted.
using Profiles = std::vector<Profile>;  // None includes another.

class Escapes {
 public:
  Escapes(Types& types, const Dvt& conclusion) : types_(types), conclusion_(conclusion) {
    for (const Conjunct& conjunct : conclusion) {
      for (const Constraint& constraint : conjunct.constraints)
        variables_.insert(constraint.variable);
    }
  }

  bool exist_in(const Conjunct& premise) {
    Profiles common{Profile(conclusion_.size())};
    std::iota(common[0].begin(), common[0].end(), 0);
    for (const uint32_t variable : variables_) {
      std::vector<TypeId> key;
      for (const Conjunct& conjunct : conclusion_) key.push_back(conjunct[variable]);
      key.push_back(premise[variable]);
      const uint32_t root = keys_.intern(key).first;
      solve();
      common = intersections(common, nodes_[root].profiles);
    }
    return common[0].empty();
  }

 private:
  struct Branch {
    Profile holders;  // Of the functor.
    std::vector<uint32_t> children;
  };
  // Its key is a type for each disjunct, and last the type whose terms it has the profiles of.
  struct Node {
    Profiles profiles;
    std::vector<Branch> branches;
  };
  using Outers = std::span<const TypeId>;

  void spend(size_t steps) {
    types_.symbols().heartbeat.beat();
    steps_ += steps;
    if (steps_ > kEntailmentSteps) throw TooLarge();
  }

  bool add(Profiles& profiles, Profile profile) {
    spend((1 + profiles.size()) * (1 + profile.size()));
    const auto is_below = [&](const Profile& old) { return std::ranges::includes(profile, old); };
    if (std::ranges::any_of(profiles, is_below)) return false;
    std::erase_if(profiles,
                  [&](const Profile& old) { return std::ranges::includes(old, profile); });
    profiles.push_back(std::move(profile));
    return true;
  }

  Profiles intersections(const Profiles& left, const Profiles& right) {
    Profiles all;
    for (const Profile& a : left) {
      for (const Profile& b : right) {
        Profile both;
        std::ranges::set_intersection(a, b, std::back_inserter(both));
        add(all, std::move(both));
      }
    }
    return all;
  }

  template <typename Test>
  Profile holders(Outers outers, const Test& holds) {
    spend(outers.size());
    Profile profile;
    for (uint32_t i = 0; i < outers.size(); ++i) {
      if (outers[i] == TypeId::any || holds(outers[i])) profile.push_back(i);
    }
    return profile;
  }

  void solve() {
    const size_t first = nodes_.size();
    while (nodes_.size() < keys_.size()) {
      const Outers key = keys_[nodes_.size()];
      nodes_.push_back(expand(key.back(), key.first(key.size() - 1)));
    }
    for (bool grew = true; grew;) {
      grew = false;
      for (size_t i = nodes_.size(); i-- > first;) grew |= update(nodes_[i]);
    }
  }

  bool update(Node& node) {
    bool grew = false;
    for (const Branch& branch : node.branches) {
      Profiles found{branch.holders};
      for (const uint32_t child : branch.children) {
        found = intersections(found, nodes_[child].profiles);
      }
      for (Profile& profile : found) grew |= add(node.profiles, std::move(profile));
    }
    return grew;
  }

  Node expand(TypeId inner, Outers outers) {
    Node node;
    if (inner == TypeId::any) {
      node.profiles = {holders(outers, [](TypeId) { return false; })};
      return node;
    }
    for (Leaves& piece : pieces(types_.leaves(inner), outers)) {
      const TypeId part = types_.leaves_only(std::move(piece));
      if (part == TypeId::none) continue;
      const Automaton& automaton = types_.automaton();
      add(node.profiles, holders(outers, [&](TypeId outer) {
            return automaton.leaves().includes(automaton[outer].leaves, automaton[part].leaves);
          }));
    }
    for (const Alternative& alternative : types_.alternatives(inner)) {
      node.branches.push_back(branch(alternative, outers));
    }
    return node;
  }

  Branch branch(const Alternative& alternative, Outers outers) {
    const auto arguments = [&](TypeId outer) {
      return types_.arguments(outer, alternative.functor);
    };
    Branch result{holders(outers, [&](TypeId outer) { return arguments(outer).has_value(); }), {}};
    for (size_t i = 0; i < alternative.children.size(); ++i) {
      spend(outers.size());
      std::vector<TypeId> key;
      for (const TypeId outer : outers) {
        const auto children = arguments(outer);
        key.push_back(children ? (*children)[i] : TypeId::none);
      }
      key.push_back(alternative.children[i]);
      result.children.push_back(keys_.intern(key).first);
    }
    return result;
  }

  // Each piece has a member that lies only in those of the outer types that hold all the piece.
  std::vector<Leaves> pieces(const Leaves& leaves, Outers outers) {
    std::vector<Leaves> all(4);
    all[0].bound = leaves.bound;
    all[1].fd = leaves.fd;
    all[2].compounds = leaves.compounds;
    all[3].dicts = leaves.dicts;
    for (uint32_t kind = 0; kind < raw(ConstKind::integer); ++kind) {
      all.emplace_back().all = leaves.all & kind_bit(static_cast<ConstKind>(kind));
    }
    for (const ConstId constant : leaves.constants) all.emplace_back().constants = {constant};
    for (IntSet& values : integer_pieces(leaves.ints, outers)) {
      all.emplace_back().ints = std::move(values);
    }
    return all;
  }

  std::vector<IntSet> integer_pieces(const IntSet& values, Outers outers) {
    std::vector<IntSet> all{values};
    for (const TypeId outer : outers) {
      spend(all.size());
      const IntSet& held = types_.leaves(outer).ints;
      std::vector<IntSet> finer;
      for (const IntSet& piece : all) {
        for (const IntSet& half : {piece & held, piece - held}) {
          if (!half.empty()) finer.push_back(half);
        }
      }
      all = std::move(finer);
    }
    return all;
  }

  Types& types_;
  const Dvt& conclusion_;
  std::set<uint32_t> variables_;
  SequenceTable<TypeId> keys_;  // By node.
  std::vector<Node> nodes_;
  size_t steps_ = 0;
};

}  // namespace

bool entails(Types& types, const Dvt& premise, const Dvt& conclusion) {
  Domain domain(types);
  Escapes escapes(types, conclusion);
  return std::ranges::all_of(premise, [&](const Conjunct& conjunct) {
    return domain.includes(conclusion, Dvt{conjunct}) || !escapes.exist_in(conjunct);
  });
}

}  // namespace pltypes
