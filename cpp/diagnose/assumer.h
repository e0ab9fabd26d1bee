// Runs clauses on the shared walk, with an oracle in place of the predicates that a specification
// covers. Built-ins answer as they always do, and library predicates are solved from their source.
#pragma once

#include <functional>
#include <memory>

#include "diagnose/specification.h"
#include "solver/solver.h"

namespace pltypes {

// A goal calls, retracts or asserts a predicate that the specification covers.
struct Encounter {
  AnswerSource::Access access;
  Call call;
  std::optional<TermId> site;  // The written goal that leads to it, perhaps through a library.
  GoalContext around;
  bool is_rehearsal;  // The walk only asks what the failure of a condition or a guard means.
};

class Assumer : public AnswerSource {
 public:
  using Oracle = std::function<std::optional<Pattern>(const Encounter&)>;
  Assumer(Context& context, Specification& specification, Oracle oracle);
  ~Assumer() override;

  Selection select(const Call& call);
  Trace run(const Clause& clause, const Call& call);

  Answer answer(const Call& call) override;
  bool assumes(PredId id) override { return specification_.covers(id); }
  const Pattern* assume(Access access, const Call& call) override;

 private:
  class Libraries;

  Context& context_;
  Specification& specification_;
  Oracle oracle_;
  Store store_;
  std::unique_ptr<Libraries> libraries_;
  const Walk* walk_ = nullptr;
  std::optional<Pattern> success_;  // The latest answer.
  size_t assumptions_ = 0;
};

}  // namespace pltypes
