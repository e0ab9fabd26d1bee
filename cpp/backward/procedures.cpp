#include "backward/procedures.h"

#include <algorithm>

#include "backward/lowering.h"
#include "backward/substitution.h"
#include "budgets.h"

namespace pltypes {

Procedures::Procedures(Context& context)
    : context_(context),
      program_(context.program),
      terms_(context.terms),
      open_(context),
      helpers_(program_.module_named(context.symbols.atom("$unfoldings"))) {
  redefines_format_ = context.mentions.has_name("format_predicate");
  const PredId rules = program_.predicate_in(helpers_, context.symbols.functor("unfold", 2));
  for (const ClauseId id : program_[rules].models) {
    const auto head = terms_.args(program_[id].head);
    if (const auto functor = callable_functor(terms_, head[1])) {
      const ModuleId module = program_.module_named(terms_.constant(head[0]));
      unfoldings_[program_.predicate_in(module, *functor)].push_back(id);
    }
  }
}

void Procedures::lower_all() {
  for (const PredId id : program_.sources()) {
    if (!program_[id].is_directive) plain(id);
  }
  for (size_t i = 0; i < procedures_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows.
    Procedure& procedure = procedures_[i];
    if (!procedure.uses_clauses) continue;
    for (const ClauseId id : clauses_of(procedure.predicate)) {
      context_.symbols.heartbeat.beat();
      procedure.bodies.push_back(Lowering(*this, procedure, id).run(procedure.steps));
    }
  }
}

const std::vector<ClauseId>& Procedures::clauses_of(PredId id) const {
  return program_[id].module == helpers_ ? program_[id].models : program_[id].clauses;
}

std::span<const ClauseId> Procedures::unfoldings(PredId id) const {
  const auto found = unfoldings_.find(id);
  return found == unfoldings_.end() ? std::span<const ClauseId>() : found->second;
}

// Why the clauses of a predicate do not tell what it does. It is empty if they do.
std::string_view Procedures::why_blocked(PredId id) const {
  const Predicate& predicate = program_[id];
  if (predicate.module == helpers_) return {};
  if (predicate.declares(Use::Kind::trust)) return "declared";
  if (!program_.is_defined(id)) return "undefined";
  const bool is_builtin = predicate.module == program_.system() && predicate.clauses.empty();
  if (is_builtin || (program_.is_specified(id) && !predicate.in_sources)) return "no_safe_line";
  if (predicate.multifile) return "multifile";
  if (open_.may_run_unknown(id)) return predicate.dynamic ? "dynamic" : "unread";
  if (predicate.clauses.empty() && !predicate.dynamic) return "unread";
  const bool aggregates = std::ranges::any_of(predicate.table_modes, [&](TermId mode) {
    return terms_.kind(mode) == TermKind::compound || terms_.is(mode, "sum", 0);
  });
  return aggregates ? "aggregates" : "";
}

ProcedureId Procedures::add(PredId id) {
  Procedure& added = procedures_.emplace_back(Procedure{id, program_.arity(id)});
  added.blocked = why_blocked(id);
  added.uses_clauses = added.blocked.empty();
  return ProcedureId(procedures_.size() - 1);
}

ProcedureId Procedures::plain(PredId id) {
  const auto known = plain_.find(id);
  return known != plain_.end() ? known->second : plain_[id] = add(id);
}

step::Call Procedures::call(PredId id, ModuleId caller, std::vector<TermId> args,
                            size_t generation) {
  ProcedureId callee = plain(id);
  if (!(*this)[callee].uses_clauses) return {callee, 0, std::move(args)};
  callee = specialised(id, caller, args, generation).value_or(callee);
  const uint32_t selected = selection(procedures_[raw(callee)], args);
  return {callee, selected, std::move(args)};
}

uint32_t Procedures::selection(Procedure& procedure, std::span<const TermId> args) {
  const std::vector<ClauseId>& clauses = clauses_of(procedure.predicate);
  std::vector<size_t> known;
  for (uint32_t i = 0; i < program_.arity(procedure.predicate); ++i) {
    const bool is_closure =
        std::ranges::count(procedure.closures, i, &Procedure::Closure::position) > 0;
    if (terms_.kind(args[i]) != TermKind::variable && !is_closure &&
        !is_qualified(procedure.predicate, i))
      known.push_back(i);
  }
  if (known.empty() || clauses.size() < 2 || clauses.size() > kComparedClauses) return 0;
  std::vector<uint32_t> matching;
  for (uint32_t k = 0; k < clauses.size(); ++k) {
    const auto head = terms_.args(program_[clauses[k]].head);
    const auto may_match = [&](size_t i) {
      return equations_of(terms_, args[i], head[i]).has_value();
    };
    if (std::ranges::all_of(known, may_match)) matching.push_back(k);
  }
  auto& selections = procedure.selections;
  if (matching.size() == clauses.size()) return 0;
  const size_t index =
      std::find(selections.begin() + 1, selections.end(), matching) - selections.begin();
  if (index >= kSelections) return 0;
  if (index == selections.size()) selections.push_back(std::move(matching));
  return static_cast<uint32_t>(index);
}

// Tarjan's algorithm.
std::vector<std::vector<ProcedureId>> Procedures::components() const {
  struct Visit {
    uint32_t vertex;
    size_t height;  // Its place on the stack, counted from 1.
    std::vector<uint32_t> callees{};
  };
  constexpr size_t kDone = SIZE_MAX;
  std::vector<size_t> lowest(size());
  std::vector<ProcedureId> stack;
  std::vector<Visit> path;
  const auto enter = [&](uint32_t vertex) {
    stack.push_back(ProcedureId(vertex));
    Visit& visit = path.emplace_back(Visit{vertex, lowest[vertex] = stack.size()});
    for (const Body& body : procedures_[vertex].bodies) {
      for_steps(body.steps, [&](const Step& step) {
        if (const auto* call = std::get_if<step::Call>(&step.action))
          visit.callees.push_back(raw(call->procedure));
      });
    }
  };
  std::vector<std::vector<ProcedureId>> found;
  for (uint32_t start = 0; start < size(); ++start) {
    if (lowest[start] == 0) enter(start);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.callees.empty()) {
        if (lowest[visit.vertex] == visit.height) {
          std::vector<ProcedureId>& members = found.emplace_back();
          for (; stack.size() >= visit.height; stack.pop_back()) members.push_back(stack.back());
          for (const ProcedureId member : members) lowest[raw(member)] = kDone;
          std::ranges::sort(members);
        }
        path.pop_back();
      } else if (const uint32_t callee = visit.callees.back(); lowest[callee] == 0) {
        enter(callee);
      } else {
        lowest[visit.vertex] = std::min(lowest[visit.vertex], lowest[callee]);
        visit.callees.pop_back();
      }
    }
  }
  return found;
}

}  // namespace pltypes
