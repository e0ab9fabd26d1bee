// Type rules for terms that have no typedef, read off the way the clauses use them.
//
// Terms that unification or a call may bring together fall in one class, and a class has all their
// constructors. That makes `void ; t(_, T, T)` of the clauses that walk a tree. A rule is only a
// guess at which types are worth trying, so nothing here bears on soundness.
#pragma once

#include <map>
#include <span>
#include <unordered_map>
#include <vector>

#include "backward/steps.h"

namespace pltypes {

class Shapes {
 public:
  Shapes(Terms& terms, Types& types) : terms_(terms), types_(types) {}

  struct Member {
    ProcedureId id;
    size_t arity;
    std::span<const Body> bodies;
  };
  // Takes procedures that call each other, after all the others that they call.
  void add_component(std::span<const Member> members);

  // The rule of the class of a term in a clause, with `any` for the arguments that do not recur.
  // It is `none` if the term is unknown, or if every constructor of the class recurs.
  TypeId rule_of(TermId term);
  // The same with `atomic` to end the recursion.
  TypeId rule_with_base(TermId term);

 private:
  using Node = uint32_t;
  struct Class {
    Node parent = 0;
    LeavesId leaves = LeavesId::none;
    std::map<FunctorId, std::vector<Node>> constructors{};
  };

  Node add();
  Node find(Node node);
  void unite(Node a, Node b);
  void add_leaves(Node node, TypeId type);
  Node node_of_variable(uint32_t variable);
  Node node_of_term(TermId term, size_t depth = 0);
  void add_step(const Step& step, std::span<const Member> members);
  std::vector<Node> copy(std::span<const Node> roots);
  std::vector<Node> recursive_with(Node root);
  TypeId rule(TermId term, bool with_base);

  Terms& terms_;
  Types& types_;
  std::vector<Class> classes_;
  std::unordered_map<ProcedureId, std::vector<Node>> parameters_;
  std::unordered_map<uint32_t, Node> variables_;  // Of the clause that is being added.
  FlatMap<Node> terms_seen_;
  FlatMap<TypeId> rules_;
};

}  // namespace pltypes
