// One clause laid flat: its goals in the order of running, and each occurrence of each term in
// them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "program/resolver.h"

namespace pltypes {

using PartId = uint16_t;
using LiteralId = uint16_t;
using ScopeId = uint16_t;
inline constexpr uint16_t kNowhere = UINT16_MAX;

// A goal within a control construct or a meta-call. The body is scope 0.
struct Scope {
  enum class Kind : uint8_t {
    body,
    arm,        // Of a choice.
    condition,  // Of an if-then.
    undone,     // A negation, or the goal of findall/3 and its kin.
    called,     // By any other meta-predicate.
    lambda
  };
  Kind kind = Kind::body;
  ScopeId parent = kNowhere;
  LiteralId first = 0;  // Its literals are those from here
  LiteralId end = 0;    // to before here.
  const CompiledGoal* goal = nullptr;
  const CompiledGoal* construct = nullptr;  // In which the goal stands.
};

struct Literal {
  enum class Role : uint8_t {
    head,
    call,
    closure,  // It lacks its last arguments, which its host supplies.
    stored,   // A fact that is asserted.
    other     // A goal that is not known, or the parameters of a lambda. It is its own argument.
  };
  Role role = Role::call;
  bool is_caught = false;
  ScopeId scope = 0;
  PartId arguments = 0;       // The first. The others follow it.
  uint16_t arity = 0;         // As written.
  LiteralId host = kNowhere;  // The meta-call that it is given to, which comes after it.
  ModuleId module{};          // In which it is resolved.
  TermId term{};
  std::optional<PredId> predicate;
};

// An argument of a literal, or a subterm of one. A goal that has literals of its own has no parts.
struct TermPart {
  TermId term{};
  LiteralId literal = 0;
  PartId parent = kNowhere;
  PartId arguments = kNowhere;
  PartId next = kNowhere;  // Of a variable: its next occurrence.
};

// Nothing for `_`, or for a variable that a translation has made.
std::optional<ConstId> variable_name(const Terms& terms, const Clause& clause, TermId variable);

class Outline {
 public:
  // That of a very large clause is empty.
  Outline(Program& program, Resolver& resolver, ClauseId id);

  const ClauseId id;
  const Clause& clause;
  std::vector<Scope> scopes;
  std::vector<Literal> literals;  // The head comes first.
  std::vector<TermPart> parts;

  [[nodiscard]] ScopeId scope_count() const { return static_cast<ScopeId>(scopes.size()); }
  [[nodiscard]] LiteralId literal_count() const { return static_cast<LiteralId>(literals.size()); }
  [[nodiscard]] PartId part_count() const { return static_cast<PartId>(parts.size()); }

  const TermPart& operator[](PartId part) const { return parts[part]; }
  [[nodiscard]] const Literal& literal_of(PartId part) const {
    return literals[parts[part].literal];
  }
  [[nodiscard]] bool is_argument(PartId part) const { return parts[part].parent == kNowhere; }
  [[nodiscard]] bool is_in_head(PartId part) const { return parts[part].literal == 0; }
  // Among the arguments of its parent, or else of its literal. From 0.
  [[nodiscard]] uint32_t position(PartId part) const {
    return part -
           (is_argument(part) ? literal_of(part).arguments : parts[parts[part].parent].arguments);
  }
  // The argument of a literal that holds the part.
  [[nodiscard]] PartId root(PartId part) const;
  [[nodiscard]] bool is_cell(PartId part) const {
    return parts[part].arguments != kNowhere && terms_.functor(parts[part].term) == FunctorId::cons;
  }
  [[nodiscard]] SmallVector<PartId, 8> elements(PartId list) const;

  [[nodiscard]] bool is_variable(PartId part) const {
    return terms_.kind(parts[part].term) == TermKind::variable;
  }
  [[nodiscard]] bool is_same_variable(PartId a, PartId b) const {
    return is_variable(a) && is_variable(b) && first(a) == first(b);
  }
  // These four take an occurrence of a variable.
  [[nodiscard]] PartId first(PartId part) const {
    return firsts_[terms_.variable(parts[part].term)];
  }
  [[nodiscard]] SmallVector<PartId, 8> occurrences(PartId part) const;
  [[nodiscard]] std::optional<ConstId> name(PartId part) const {
    return variable_name(terms_, clause, parts[part].term);
  }
  // Whether no goal before its own can have bound it. With `but_for_head`, the head may have.
  [[nodiscard]] bool is_fresh(PartId part, bool but_for_head = false) const;

  [[nodiscard]] bool holds(ScopeId scope, LiteralId literal) const {
    return scopes[scope].first <= literal && literal < scopes[scope].end;
  }
  // The innermost scope of this kind around a literal.
  [[nodiscard]] std::optional<ScopeId> around(LiteralId literal, Scope::Kind kind) const;
  // Whether they lie in different arms of one choice.
  [[nodiscard]] bool are_exclusive(LiteralId a, LiteralId b) const;
  // Whether the later one sees what the earlier one has bound.
  [[nodiscard]] bool is_seen_by(LiteralId earlier, LiteralId later) const;

 private:
  class Builder;

  const Terms& terms_;
  std::vector<PartId> firsts_;  // By variable.
};

}  // namespace pltypes
