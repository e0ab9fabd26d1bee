// Takes the steps of one clause from right to left, from a post-condition to a pre-condition.
#pragma once

#include <functional>
#include <span>

#include "backward/arithmetic.h"
#include "backward/type_rules.h"
#include "walk/context.h"

namespace pltypes {

// The paper's demand, taken apart. A pre-condition for several types is the meet of one for each,
// and of one for safety, so each demand is about one of those.
struct Demand {
  static constexpr uint32_t kSafety = UINT32_MAX;

  ProcedureId procedure{};
  uint32_t selection = 0;
  uint32_t position = kSafety;  // The argument that is to have the type on success.
  TypeId type = TypeId::any;
  auto operator<=>(const Demand& other) const = default;
};

// What the walks of all clauses share.
struct Backdrop {
  Context& context;
  Domain& domain;
  TypeRules& rules;
  Arithmetic& arithmetic;
  std::function<Dvt(const Demand&)> answer;
};

class Preconditions {
 public:
  // The steps with a number below `checked` have to be safe. The others may raise.
  Preconditions(Backdrop& backdrop, uint32_t checked, size_t fuel)
      : backdrop_(backdrop),
        terms_(backdrop.context.terms),
        domain_(backdrop.domain),
        rules_(backdrop.rules),
        types_(domain_.types()),
        checked_(checked),
        fuel_(fuel) {}

  // States from which the steps are safe, and can only succeed in `after`.
  Dvt before(std::span<const Step> steps, Dvt after);
  // States from which they do not fail: they succeed in `after` at the first try, raise or loop.
  Dvt certain(std::span<const Step> steps, Dvt after);

 private:
  // The ways in which a step can give a variable a type, as states before it.
  using Establish = std::function<Dvt(Constraint)>;

  Dvt through(const Step& step, const Dvt& after);
  Dvt back(const Step& step, const step::Fail& fail, const Dvt& after);
  Dvt back(const Step& step, const step::Cut& cut, const Dvt& after);
  Dvt back(const Step& step, const step::Unify& unify, const Dvt& after);
  Dvt back(const Step& step, const step::Recall& recall, const Dvt& after);
  Dvt back(const Step& step, const step::Test& test, const Dvt& after);
  Dvt back(const Step& step, const step::Evaluate& evaluate, const Dvt& after);
  Dvt back(const Step& step, const step::Compare& compare, const Dvt& after);
  Dvt back(const Step& step, const step::Need& need, const Dvt& after);
  Dvt back(const Step& step, const step::Call& call, const Dvt& after);
  Dvt back(const Step& step, const step::Touch& touch, const Dvt& after);
  Dvt back(const Step& step, const step::Copy& copy, const Dvt& after);
  Dvt back(const Step& step, const step::Blocked& blocked, const Dvt& after);
  Dvt back(const Step& step, const step::Choice& choice, const Dvt& after);
  Dvt back(const Step& step, const step::Conditional& conditional, const Dvt& after);
  Dvt back(const Step& step, const step::Collect& collect, const Dvt& after);

  Dvt binding(const Step& step, const Dvt& after, const Dvt& safe, const Establish& establish);
  Dvt at_call(const Step& step, const step::Call& call, const Dvt& of_positions);
  Dvt succeeds(const Step& step);
  Dvt failing(const step::Test& test);
  [[nodiscard]] bool is_checked(const Step& step) const {
    return step.number < checked_ && !step.is_caught;
  }

  Backdrop& backdrop_;
  Terms& terms_;
  Domain& domain_;
  TypeRules& rules_;
  Types& types_;
  uint32_t checked_;
  size_t fuel_;
};

// Whether the steps look at the type or the mode of a variable.
bool has_type_test(std::span<const Step> steps);

}  // namespace pltypes
