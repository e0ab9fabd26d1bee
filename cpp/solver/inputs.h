// What a summary can read of the program, apart from other summaries. The value of an input is a
// digest that leaves out places, and that means the same in every run.
#pragma once

#include <span>
#include <vector>

#include "base/bytes.h"
#include "walk/context.h"

namespace pltypes {

struct Input {
  enum class Kind : uint8_t {
    hidden,     // What the calls of a module that are not followed may assign.
    data,       // The functors that a library module writes.
    callee,     // What a goal calls in a module, as far as its caller sees that.
    name,       // The same for a predicate that is only looked at.
    definition  // The clauses of a predicate, written or asserted.
  };
  Kind kind = Kind::hidden;
  ModuleId module{};
  FunctorId functor{};
  PredId predicate{};
};

enum class InputId : uint32_t {};

// Of type expressions, with the definitions of the types that they name.
Digest types_digest(Program& program, std::span<const TermId> types);

class Inputs {
 public:
  // The values are those of this version of the program from now on.
  void begin(Context& context);
  // Its effects have grown.
  void refresh();

  InputId intern(Input input);
  const Input& operator[](InputId id) const { return rows_[raw(id)].input; }
  [[nodiscard]] size_t size() const { return rows_.size(); }

  // What every summary depends on.
  [[nodiscard]] Digest setting() const { return setting_; }
  // It does not depend on their order.
  Digest digest_of(std::span<const InputId> inputs);
  Digest digest_of(const Call& call);
  // Whether one of them, which all have a value, may get another as the effects grow.
  [[nodiscard]] bool may_grow(std::span<const InputId> inputs) const;

 private:
  struct Row {
    Input input;
    Digest value = 0;  // 0 until it is known.
    bool may_grow = false;
  };

  Digest value_of(InputId id);
  Digest of_setting();
  Digest of_data(ModuleId module);
  Digest of_name(Row& row);
  Digest of_definition(Row& row);
  Digest of_interface(PredId id);
  Digest of_guarantees(PredId id);
  Digest of_uses(const Predicate& predicate);
  Digest of_types(std::span<const TermId> types) { return types_digest(context_->program, types); }
  Digest of(ModuleId module) { return context_->symbols.digest(context_->program[module].name); }
  Digest of(const Pattern& pattern);
  Digest of(AssignedId set);

  Context* context_ = nullptr;
  Digest setting_ = 0;
  std::vector<Row> rows_;
  FlatMap<InputId> ids_;
  std::vector<InputId> growing_;
  FlatMap<Digest> interfaces_;  // By predicate.
  FlatMap<Digest> types_;
  FlatMap<Digest> assigned_;
};

}  // namespace pltypes
