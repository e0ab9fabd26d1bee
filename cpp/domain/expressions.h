// Canonical type expressions (docs/architecture.md), compiled so that equal ones have equal ids.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/tables.h"
#include "base/terms.h"
#include "domain/rulc/types.h"

namespace pltypes {

enum class ExpressionId : uint32_t {};

struct Expression {
  enum class Kind : uint8_t { type, parameter, term, either, both, named, constrained };

  Kind kind = Kind::type;
  uint32_t symbol = 0;  // The TypeId, the parameter's number, the FunctorId, or the key's ConstId.
  std::span<const ExpressionId> parts;
  uint64_t parameters = 0;  // A bit for each that occurs.
};

class Expressions {
 public:
  // A parameter with a higher number stands for `any`.
  static constexpr uint32_t kMostParameters = 64;

  Expressions(Terms& terms, Types& types) : terms_(&terms), types_(&types) {}

  // A term that is no type expression stands for `any`. Memoised.
  ExpressionId compile(TermId term);
  ExpressionId make(Expression::Kind kind, uint32_t symbol,
                    std::span<const ExpressionId> parts = {});
  Expression operator[](ExpressionId id) const { return expressions_[raw(id)]; }

 private:
  [[nodiscard]] std::vector<TermId> parts_of(TermId term) const;
  ExpressionId assemble(TermId term, std::span<const ExpressionId> parts);
  TypeId simple_type(TermId term);
  [[nodiscard]] IntSet range_of(TermId term) const;

  Terms* terms_;
  Types* types_;
  SequenceTable<ExpressionId> spellings_;  // The parts of each expression, its kind and its symbol.
  std::vector<Expression> expressions_;
  FlatMap<ExpressionId> compiled_;
};

}  // namespace pltypes
