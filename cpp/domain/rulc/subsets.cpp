#include "domain/rulc/subsets.h"

#include <algorithm>
#include <vector>

#include "budgets.h"
#include "domain/rulc/interning.h"

namespace pltypes {
namespace {

class SubsetBuilder {
 public:
  SubsetBuilder(Automaton& automaton, const Draft& source)
      : automaton_(automaton), source_(source), visits_(source.size()) {}

  TypeId run(std::span<const Ref> roots) {
    members_.assign(roots.begin(), roots.end());
    if (const Ref root = close(); !is_node(root)) return type_of(root);
    while (result_.size() < sets_.size()) add_node(sets_[result_.size()]);
    return intern(automaton_, result_)[0];
  }

 private:
  // An alternative of a member, whether that is a type or a node.
  struct Branch {
    FunctorId functor;
    const TypeId* types;
    const Ref* refs;
    [[nodiscard]] Ref child(size_t i) const {
      return refs != nullptr ? refs[i] : type_ref(types[i]);
    }
  };

  // Whether the node holds anything that its kSubset edges do not.
  [[nodiscard]] bool adds_members(uint32_t node) const {
    return source_.leaves(node) != LeavesId::none ||
           std::ranges::any_of(source_.edges(node), [](const Draft::Edge& edge) {
             return edge.functor != Draft::kSubset;
           });
  }

  // The state for members_, and for what their kSubset edges lead to.
  Ref close() {
    ++visit_;
    for (size_t next = 0; next < members_.size(); ++next) {
      const Ref member = members_[next];
      if (!is_node(member) || std::exchange(visits_[node_of(member)], visit_) == visit_) continue;
      for (const Draft::Edge& edge : source_.edges(node_of(member))) {
        if (edge.functor == Draft::kSubset) members_.push_back(source_.children(edge)[0]);
      }
    }
    work_ += members_.size();
    sort_unique(members_);
    std::erase_if(members_, [&](Ref member) {
      return is_node(member) ? !adds_members(node_of(member)) : type_of(member) == TypeId::none;
    });
    if (members_.empty()) return type_ref(TypeId::none);
    const Ref first = members_[0];
    if (first == type_ref(TypeId::any) || (members_.size() == 1 && !is_node(first))) return first;
    if (work_ > kSubsetMembers && sets_.size() > 0 && !sets_.find(members_)) {
      automaton_.count_loss();
      const bool ground = std::ranges::all_of(members_, [&](Ref member) {
        return !is_node(member) && automaton_[type_of(member)].ground;
      });
      return type_ref(ground ? automaton_.ground() : TypeId::any);
    }
    return node_ref(sets_.intern(members_).first);
  }

  void add_node(std::span<const Ref> set) {
    leaves_.clear();
    branches_.clear();
    for (const Ref member : set) {
      if (is_node(member)) {
        leaves_.push_back(source_.leaves(node_of(member)));
        for (const Draft::Edge& edge : source_.edges(node_of(member))) {
          if (edge.functor == Draft::kSubset) continue;
          branches_.push_back({edge.functor, nullptr, source_.children(edge).data()});
        }
      } else {
        leaves_.push_back(automaton_[type_of(member)].leaves);
        for (const auto& [functor, children] : automaton_[type_of(member)].alternatives) {
          branches_.push_back({functor, children.data(), nullptr});
        }
      }
    }
    const LeavesId leaves = automaton_.leaves().join(leaves_);
    result_.add_node(leaves);
    std::ranges::sort(branches_, {}, &Branch::functor);
    for (auto first = branches_.begin(); first != branches_.end();) {
      const FunctorId functor = first->functor;
      const auto last = std::find_if(first, branches_.end(),
                                     [&](const Branch& other) { return other.functor != functor; });
      if (automaton_.leaves().rest(leaves, functor) != Rest::any) add_edge({first, last});
      first = last;
    }
  }

  void add_edge(std::span<const Branch> branches) {
    const FunctorId functor = branches[0].functor;
    result_.add_edge(functor);
    for (size_t i = 0; i < automaton_.symbols().arity(functor); ++i) {
      members_.clear();
      for (const Branch& branch : branches) members_.push_back(branch.child(i));
      result_.add_child(close());
    }
  }

  Automaton& automaton_;
  const Draft& source_;
  Draft result_;
  SequenceTable<Ref> sets_;       // By node of the result.
  std::vector<uint32_t> visits_;  // By node of the source: the last close() that came to it.
  uint32_t visit_ = 0;
  size_t work_ = 0;
  std::vector<Ref> members_;
  std::vector<LeavesId> leaves_;
  std::vector<Branch> branches_;
};

}  // namespace

TypeId determinise(Automaton& automaton, Draft& draft, std::span<const Ref> roots) {
  draft.drop_empty_edges();  // Or their other children would leak into the union.
  return SubsetBuilder(automaton, draft).run(roots);
}

}  // namespace pltypes
