// Items as bytes, so that a file which has not changed need not be read again.
#pragma once

#include <functional>

#include "base/terms.h"
#include "cache/symbol_codec.h"

namespace pltypes {

class Tape {
 public:
  explicit Tape(const Terms& terms) : terms_(terms), out_(terms.symbols()) {}
  void record(TermId item);
  [[nodiscard]] const std::string& bytes() const { return out_.bytes(); }

 private:
  void write(TermId term);

  const Terms& terms_;
  SymbolWriter out_;
  uint32_t offset_ = 0;
};

// Calls `add` with each item and the number of its variables.
void play_tape(std::string_view bytes, Terms& terms,
               const std::function<void(TermId, uint32_t)>& add);

}  // namespace pltypes
