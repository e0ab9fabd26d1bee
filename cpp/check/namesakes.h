// What the author of a call of an undefined predicate may have meant.
#pragma once

#include <map>
#include <unordered_map>
#include <vector>

#include "base/spelling.h"
#include "walk/context.h"

namespace pltypes {

struct Namesakes {
  std::vector<PredId> arities;     // Visible predicates of the same name.
  std::optional<PredId> spelling;  // A visible predicate whose name is almost the same.
  Likeness likeness = Likeness::none;
  std::optional<PredId> hidden;  // It has that name and arity, but its module does not export it.
};

class NameIndex {
 public:
  explicit NameIndex(Context& context) : context_(context) {}

  // This may leave requests with the resolver. It is complete once they have been met.
  const Namesakes& namesakes_of(PredId undefined);

 private:
  struct Name {
    std::string_view text;
    FunctorId functor;
  };
  void fill();
  void find_spelling(const Predicate& wanted, Namesakes& found);

  Context& context_;
  FlatMap<std::vector<Name>> names_;  // By arity and length.
  bool is_filled_ = false;
  std::unordered_map<PredId, Namesakes> known_;
};

}  // namespace pltypes
