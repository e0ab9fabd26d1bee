// Named and parametric types, written as canonical type expressions (docs/architecture.md).
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/tables.h"
#include "base/terms.h"
#include "domain/expressions.h"
#include "domain/rulc/types.h"

namespace pltypes {

struct Typedef {
  ConstId key;
  ConstId name;
  uint32_t arity;
  ExpressionId body;
  bool by_user;
  std::optional<ConstId> module;  // That declares it, unless a spec file or a table does.
};

class Definitions {
 public:
  Definitions(Terms& terms, Types& types);

  // Takes typedef(Key, Name, ParamCount, Body, Origin). Origin is table, user or module(Name).
  void add(TermId item);
  // A name, as of a table, for a type that exists.
  void add(ConstId key, TypeId type);
  [[nodiscard]] std::span<const Typedef> typedefs() const { return typedefs_; }
  [[nodiscard]] const Typedef* find(ConstId key) const;

  // The least type that holds what the expression denotes. A parameter that is not given is `any`,
  // and so are var, closure(_), escapes, not(_) and an unknown key. and(_) is understood only as
  // the whole expression. Memoised.
  TypeId instantiate(TermId expression, std::span<const TypeId> parameters = {}) {
    return instantiate(expressions_.compile(expression), parameters);
  }
  TypeId instantiate(ExpressionId expression, std::span<const TypeId> parameters = {});
  TypeId named(std::string_view key);

  // Paper 3, section 5.2. Tells whether `type` lies in the expression for some values of its
  // parameters, and if so joins the least such values into `parameters`. Memoised.
  bool match(TypeId type, TermId expression, std::span<TypeId> parameters) {
    return match(type, expressions_.compile(expression), parameters);
  }
  bool match(TypeId type, ExpressionId expression, std::span<TypeId> parameters);

  // Which parameters occur in the expression, a bit for each.
  uint64_t parameters_in(TermId expression) {
    return expressions_[expressions_.compile(expression)].parameters;
  }
  // Whether one of them may stand within constrained(_), here or in a typedef that is used.
  bool constrains_parameter(TermId expression);
  ExpressionId compile(TermId expression) { return expressions_.compile(expression); }
  [[nodiscard]] const Expressions& expressions() const { return expressions_; }

 private:
  // What is remembered, until another typedef is added.
  struct Memo {
    FlatMap<TypeId> closed;         // Instances, by expression, where no parameter is given.
    SequenceTable<TypeId> keys;     // The parameters that an expression uses, then the expression.
    std::vector<TypeId> instances;  // By key.
    FlatMap<std::span<const TypeId>> matches;  // By type and expression: a value per parameter.
  };

  TypeId build(ExpressionId expression, std::span<const TypeId> parameters);

  Terms* terms_;
  Types* types_;
  Expressions expressions_;
  std::vector<Typedef> typedefs_;
  FlatMap<uint32_t> by_key_;
  Memo memo_;
  Arena<TypeId> values_;
  std::vector<TypeId> key_;
};

}  // namespace pltypes
