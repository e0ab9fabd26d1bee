// What the definition of a predicate and its calls have in each argument: which names, which
// constructors, which sorts, and whether it is bound.
#pragma once

#include <array>

#include "usage/profiles.h"

namespace pltypes {

// A bit for each argument.
using ArgumentSet = uint32_t;

class Habits {
 public:
  enum class Trait : uint8_t {
    // In its heads and its mode lines.
    parameter,
    parameter_stem,
    parameter_word,
    pattern,
    // In its calls.
    stem,
    constructor,
    sort,  // Of a term that is written out. All of those count under the sort 0 too.
    direction
  };

  Habits(Context& context, Profiles& profiles)
      : context_(context), terms_(context.terms), profiles_(profiles) {}

  // Forgets the predicate before.
  void learn(PredId id, std::span<const LiteralSite> calls);
  // With a step of -1 it leaves one of those calls out, and with 1 it takes it in again.
  void count(size_t call, int step);

  [[nodiscard]] uint32_t arity() const { return arity_; }
  // The arguments that have the trait with this value at least so often.
  [[nodiscard]] ArgumentSet having(Trait trait, Digest value, int least = 1) const;
  // What a term that is no variable counts as. All numbers are alike, and so are all templates.
  std::optional<Digest> constructor_of(TermId term);

 private:
  using Counts = std::array<int32_t, kComparedArguments>;

  void note(Trait trait, Digest value, uint32_t position);
  void note_parameter(ConstId name, uint32_t position);
  void learn_from_head(const Clause& clause);
  void learn_from_call(LiteralSite call);

  Context& context_;
  const Terms& terms_;
  Profiles& profiles_;
  uint32_t arity_ = 0;
  FlatMap<uint32_t> rows_;  // By trait and value.
  std::vector<Counts> counts_;
  // Each row and position that has been counted, and where those of each call start.
  std::vector<std::pair<uint32_t, uint32_t>> notes_;
  std::vector<size_t> starts_;
};

}  // namespace pltypes
