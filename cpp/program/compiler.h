// Turns terms into compiled goals, which last as long as the compiler.
#pragma once

#include <map>

#include "program/goal.h"

namespace pltypes {

class Program;

class Compiler {
 public:
  explicit Compiler(Program& program) : program_(program) {}

  // One goal for each conjunct.
  CompiledGoal::Goals body(TermId term, ModuleId module);
  CompiledGoal goal(TermId term, ModuleId module) { return compile(term, module, {}, 0); }
  // An argument that a declaration says is called. Memoised.
  const CompiledGoal& argument(TermId term, ModuleId module, MetaArgument as);

 private:
  CompiledGoal compile(TermId written, ModuleId module, MetaArgument as, size_t depth);
  CompiledGoal::Goals each(std::span<const TermId> terms, ModuleId module, size_t depth);
  void compile_plain(CompiledGoal& goal, size_t depth);
  void compile_lambda(CompiledGoal& goal, size_t depth);

  Program& program_;
  Arena<CompiledGoal> goals_;
  std::map<std::tuple<TermId, MetaArgument::Role, uint8_t>, const CompiledGoal*> arguments_;
};

}  // namespace pltypes
