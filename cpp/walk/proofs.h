// Proves that the clauses of a predicate succeed as a `pred` declaration says, whatever its
// parameters stand for, and answers calls from what is proved (paper 3, sections 5.2 and 5.3).
//
// Each proof has a solver of its own. It records no effect and relies on none, so it depends on
// the clauses and the `trust` declarations that it reaches and on nothing else.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "walk/trace.h"

namespace pltypes {

struct Context;

struct Proof {
  // Why it is not known to hold for every value of the parameters.
  struct Doubt {
    enum class Reason : uint8_t { stray_terms, other_parameter, assignment, too_large };
    Reason reason = Reason::too_large;
    size_t argument = 0;
    TypeId terms = TypeId::none;
  };
  std::optional<Doubt> doubt;
  bool holds_for_any = false;      // It holds where each parameter is `any`.
  std::optional<Pattern> success;  // Of that call.
  bool is_self_contained = false;  // The call has no effect, and reaches nothing of the sources.

  [[nodiscard]] bool holds() const { return holds_for_any && !doubt; }
};

class Proofs {
 public:
  explicit Proofs(Context& context) : context_(context) {}

  // Whether it promises a parameter of the call for the success.
  bool is_parametric(const Use& use);
  // Gives null if more of the program has to be read first. Memoised.
  const Proof* prove(PredId id, const Use& use);

  // All that the callers of a predicate rely on, besides the text of its declarations.
  struct Guarantee {
    const Use* use;
    const Pattern* success;  // Of the declared call, with `any` for each parameter.
    bool is_self_contained;
  };
  // Gives nothing if more of the program has to be read first.
  std::optional<std::vector<Guarantee>> guarantees(PredId id);

  // What the proved declarations that cover a call say of it.
  struct Promise {
    std::vector<TypeId> success{};  // Empty if there is no such declaration.
    bool replaces_clauses = false;  // Nothing would be lost by not solving them.
    bool must_wait = false;         // For the reader.
  };
  Promise promise(const Call& call);

 private:
  Context& context_;
  std::map<std::pair<PredId, size_t>, Proof> proofs_;  // By the position of the declaration.
};

}  // namespace pltypes
