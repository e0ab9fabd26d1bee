// The code that backward analysis looks at: the predicates that the sources lead to, and a copy of
// a higher-order predicate for each closure that it is given.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>
#include <vector>

#include "backward/open_predicates.h"
#include "backward/steps.h"

namespace pltypes {

struct Procedure {
  // An argument that is part of the copy. The variables of all closures are numbered together from
  // 0, and are passed after the arguments of the predicate.
  struct Closure {
    uint32_t position;
    TermId term;
  };

  PredId predicate{};
  uint32_t arity = 0;
  std::vector<Closure> closures{};
  size_t generation = 0;  // How many copies led to this one.

  bool uses_clauses = false;
  std::string_view blocked{};  // Why nothing is known of it, if neither clauses nor lines tell.
  std::vector<Body> bodies{};  // One for each clause.
  uint32_t steps = 0;
  std::vector<std::vector<uint32_t>> selections{{}};  // Of bodies. The first stands for all.
};

class Procedures {
 public:
  explicit Procedures(Context& context);
  [[nodiscard]] Context& context() const { return context_; }

  // Lowers the predicates of the sources and all that they call, as far as it has been read.
  void lower_all();

  const Procedure& operator[](ProcedureId id) const { return procedures_[raw(id)]; }
  [[nodiscard]] size_t size() const { return procedures_.size(); }
  ProcedureId plain(PredId id);
  step::Call call(PredId id, ModuleId caller, std::vector<TermId> args, size_t generation);
  // The strongly connected components, each sorted, and each after those that it calls.
  [[nodiscard]] std::vector<std::vector<ProcedureId>> components() const;

  // The module of the helpers in specs/unfoldings.rules, and the rules that stand for a predicate.
  [[nodiscard]] ModuleId helpers() const { return helpers_; }
  [[nodiscard]] std::span<const ClauseId> unfoldings(PredId id) const;
  [[nodiscard]] bool redefines_format() const { return redefines_format_; }
  // Whether the argument arrives with a module in front.
  [[nodiscard]] bool is_qualified(PredId id, size_t position) const;
  TermId qualified(TermId term, ModuleId module);

 private:
  ProcedureId add(PredId id);
  [[nodiscard]] std::string_view why_blocked(PredId id) const;
  [[nodiscard]] const std::vector<ClauseId>& clauses_of(PredId id) const;
  std::optional<ProcedureId> specialised(PredId id, ModuleId caller, std::vector<TermId>& args,
                                         size_t generation);
  uint32_t selection(Procedure& procedure, std::span<const TermId> args);
  const std::vector<bool>& called_arguments(PredId id, size_t distance);
  Variables called_variables(const Clause& clause, size_t distance);

  Context& context_;
  Program& program_;
  Terms& terms_;
  OpenPredicates open_;
  ModuleId helpers_;
  bool redefines_format_ = false;
  std::deque<Procedure> procedures_;
  std::unordered_map<PredId, ProcedureId> plain_;
  std::map<std::vector<uint64_t>, ProcedureId> copies_;
  std::unordered_map<PredId, std::vector<ClauseId>> unfoldings_;
  std::unordered_map<PredId, std::vector<bool>> called_;
};

// Whether the term is a control construct in which some goal is a variable, or is not callable.
bool hides_unknown_goal(const Terms& terms, TermId term);

}  // namespace pltypes
