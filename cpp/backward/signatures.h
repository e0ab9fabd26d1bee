// Backward analysis from the program to its results, which docs/signatures.md lists.
#pragma once

#include <memory>
#include <vector>

#include "walk/context.h"

namespace pltypes {

class Procedures;

class Signatures {
 public:
  explicit Signatures(Context& context);
  Signatures(const Signatures&) = delete;
  Signatures& operator=(const Signatures&) = delete;
  ~Signatures();

  // Follows the calls of the sources, which makes the resolver ask for what has not been read.
  void gather();
  // Takes each entry of the program as a demand: its types are those wanted on success.
  std::vector<TermId> solve();

 private:
  Context& context_;
  std::unique_ptr<Procedures> procedures_;  // Unless more had to be read.
};

}  // namespace pltypes
