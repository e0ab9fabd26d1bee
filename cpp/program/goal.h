// The one form in which every pass reads the goals that a clause has in its text.
#pragma once

#include <span>
#include <variant>

#include "program/meta_predicates.h"

namespace pltypes {

enum class ModuleId : uint32_t {};

struct CompiledGoal {
  using Goals = std::span<const CompiledGoal>;

  struct Conjunction {
    Goals parts;
  };
  // An arm that is a Conditional is tried only if the conditions before it have failed.
  struct Choice {
    Goals arms;
  };
  struct Conditional {
    const CompiledGoal* condition;
    const CompiledGoal* then;
  };
  struct Negation {
    const CompiledGoal* goal;
  };
  struct Cut {};
  struct Truth {};
  struct Falsity {};
  struct Unification {};
  struct Call {};
  // Of a standard meta-predicate, unless the program defines its own. It has a goal for each
  // argument that is called.
  struct MetaCall {
    Goals goals;
  };
  // `Parameters>>Body` or `Variable^Goal`: it stands for the goal in it.
  struct Wrapper {
    const CompiledGoal* goal;
  };
  // A variable, or a term that takes a run to understand.
  struct Unknown {};

  TermId written{};     // With the modules in front of it.
  TermId term{};        // Without them.
  ModuleId module{};    // In which it is resolved.
  FunctorId functor{};  // Under which it is called, with the arguments that a closure gets.
  MetaArgument as{};    // Of a goal that a meta-predicate is given.
  std::variant<Unknown, Conjunction, Choice, Conditional, Negation, Cut, Truth, Falsity,
               Unification, Call, MetaCall, Wrapper>
      form{};

  template <typename... Forms>
  [[nodiscard]] bool is() const {
    return (std::holds_alternative<Forms>(form) || ...);
  }
  // The goals in it, in the order of writing.
  [[nodiscard]] Goals parts() const;
};

// A function object that is all of these.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

// The goal that one certainly runs first, and whose exception it lets through.
const CompiledGoal& first_goal(const CompiledGoal& goal);

}  // namespace pltypes
