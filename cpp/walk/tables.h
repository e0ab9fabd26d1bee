// Answers calls from declarations: the spec tables, and the user's `trust pred` lines. A parametric
// declaration is instantiated by matching it against the call (paper 3, section 5.2).
#pragma once

#include <optional>
#include <vector>

#include "domain/definitions.h"
#include "program/program.h"
#include "walk/pattern.h"

namespace pltypes {

class Tables {
 public:
  Tables(Program& program, Types& types, Definitions& definitions)
      : program_(program), terms_(program.terms()), types_(types), definitions_(definitions) {}

  // A reason why a call certainly raises, or why it may.
  struct Objection {
    ConstId code{};
    std::vector<size_t> arguments;
    std::optional<TypeId> expected;
  };
  struct Answer {
    SmallVector<TypeId, 6> success;
    bool never_returns = false;  // It throws or halts.
    std::optional<Objection> objection;
  };
  const Answer& answer(PredId id, const Pattern& call);
  // Why the call is not known to be safe, unless it is.
  std::optional<Objection> doubt(PredId id, const Pattern& call);

  // What the `trust pred` lines promise, or nothing if the call contradicts them all.
  std::optional<std::vector<TypeId>> trusted(PredId id, const Pattern& call);

  // The success types of a use, if every call in the pattern lies within its call types.
  std::optional<std::vector<TypeId>> apply(const Use& use, const Pattern& call);
  // The first argument at which no call in the pattern lies within the call types of the use.
  std::optional<size_t> contradiction(const Use& use, const Pattern& call);
  // Whether the predicate has `pred` declarations, and the call contradicts them all.
  bool is_undeclared(PredId id, const Pattern& call);
  // The most general call within these call types.
  Pattern pattern_of(const std::vector<TermId>& call);

 private:
  std::optional<Objection> objection(const Predicate& predicate, const Pattern& call);
  bool certainly_matches(const Slot& slot, TermId pattern);

  Program& program_;
  Terms& terms_;
  Types& types_;
  Definitions& definitions_;
  StableMap<Call, Answer, CallHash> answers_;
};

}  // namespace pltypes
