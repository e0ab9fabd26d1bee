// The analysis of one version of a program, and what is kept from one version to the next.
#pragma once

#include <memory>
#include <vector>

#include "backward/signatures.h"
#include "program/loader.h"
#include "session/options.h"
#include "solver/inference.h"
#include "solver/solver.h"
#include "solver/summaries.h"

namespace pltypes {

struct Memory {
  explicit Memory(const Options& given) : options(given), universe(given.defined_types) {}

  const Options options;
  Universe universe;
  CompiledClauses clauses;
  Summaries summaries{universe};
};

class Analysis {
 public:
  // There is one at a time for a memory. The reader has already met the `answered` requests.
  Analysis(Memory& memory, const Resolver::Requests& answered);

  void add(TermId item, uint32_t variables);
  // Ends a round of reading. Tells whether it had any item.
  bool link();

  std::vector<TermId> wanted();
  [[nodiscard]] const Resolver::Requests& answered() const { return context_.resolver.requests(); }
  std::vector<TermId> solve();
  std::vector<TermId> types_at(Span place);

 private:
  bool explore();
  void infer();
  std::vector<TermId> requests();
  Solution& solution();
  std::vector<TermId> solved_files();

  Memory& memory_;
  const Options& options_;
  Context context_;
  Loader loader_;
  DefinedPatterns defined_;
  Signatures signatures_{context_};
  // Under the options that summaries cannot serve, one table holds the whole program.
  std::unique_ptr<Solver> table_;
  std::unique_ptr<Inference> inference_;  // Unless an item has come since.
  bool is_linked_ = true;
  bool has_explored_ = false;
  bool is_outdated_ = false;  // The graph knows only some of the rounds.
};

}  // namespace pltypes
