#include "program/written_calls.h"

#include <algorithm>

#include "program/goal_arguments.h"
#include "program/grammar_rules.h"

namespace pltypes {
namespace {

class CallFinder {
 public:
  CallFinder(Program& program, Resolver& resolver)
      : program_(program), resolver_(resolver), terms_(program.terms()) {}

  std::vector<WrittenCall> run(const Clause& clause) {
    pending_.push_back({.term = clause.body, .module = clause.module});
    while (!pending_.empty()) {
      const Part part = pending_.back();
      pending_.pop_back();
      const auto first = static_cast<std::ptrdiff_t>(pending_.size());
      visit(part);
      std::reverse(pending_.begin() + first, pending_.end());
    }
    return std::move(calls_);
  }

 private:
  struct Part {
    TermId term{};
    ModuleId module{};
    uint32_t extra = 0;  // Arguments that are added to it.
    bool is_caught = false;
    bool is_indirect = false;
  };

  void add(Part outer, TermId term, uint32_t extra) {
    outer.term = term;
    outer.extra = extra;
    pending_.push_back(outer);
  }

  void visit(Part part) {
    const std::optional<FunctorId> written = callable_functor(terms_, part.term);
    if (!written) return;
    const auto args = terms_.args(part.term);
    if (terms_.is(part.term, ":", 2)) {
      if (terms_.kind(args[0]) != TermKind::constant) return;
      part.module = program_.module_named(terms_.constant(args[0]));
      return add(part, args[1], part.extra);
    }
    if (part.extra == 0 && terms_.is(part.term, ",", 2)) {
      add(part, args[0], 0);
      if (!terms_.is(args[0], "fail", 0) && !terms_.is(args[0], "false", 0)) add(part, args[1], 0);
      return;
    }
    if (part.extra == 0 && terms_.is(part.term, "^", 2)) return add(part, args[1], 0);
    if (terms_.is(part.term, ">>", 2)) return visit_lambda(part);

    Symbols& symbols = terms_.symbols();
    const FunctorId functor =
        part.extra == 0 ? *written
                        : symbols.functor(symbols.name(*written), args.size() + part.extra);
    const std::optional<PredId> callee = resolver_.resolve(part.module, functor);
    if (!callee) return;
    if (!terms_.extent(part.term).empty()) {
      calls_.push_back({part.term, *callee, part.is_caught, part.is_indirect});
    }
    const bool is_standard = part.extra == 0 && program_[program_[*callee].module].is_library;
    if (!is_standard || !visit_standard(part)) visit_declared(part, program_[*callee]);
  }

  void visit_lambda(const Part& part) {
    TermId parameters = terms_.args(part.term)[0];
    if (terms_.is(parameters, "/", 2)) parameters = terms_.args(parameters)[1];
    const bool is_nil = terms_.kind(parameters) == TermKind::constant &&
                        terms_.constant(parameters) == ConstId::nil;
    if (!is_nil && !terms_.is(parameters, "[|]", 2)) return;
    const size_t count = terms_.elements(parameters).size();
    if (count <= part.extra) add(part, terms_.args(part.term)[1], part.extra - count);
  }

  bool visit_standard(const Part& part) {
    const std::string_view kinds = goal_arguments(terms_, part.term);
    const auto args = terms_.args(part.term);
    for (size_t i = 0; i < kinds.size(); ++i) {
      Part inner = part;
      inner.is_caught |= i == 0 && terms_.name(part.term).starts_with("catch");
      if (kinds[i] == '0') add(inner, args[i], 0);
      if (kinds[i] == 'c') add(inner, args[i], closure_arguments(terms_, part.term));
      if (kinds[i] == 'g') add_nonterminal(inner, args[i]);
    }
    return !kinds.empty();
  }

  void visit_declared(Part part, const Predicate& callee) {
    part.is_indirect = true;
    const auto args = terms_.args(part.term);
    for (size_t i = 0; i < args.size(); ++i) {
      std::optional<TermId> mode;
      if (i < callee.meta.size()) {
        mode = callee.meta[i];
      } else if (!callee.table.empty() && terms_.is(callee.table.front().call[i], "closure", 1)) {
        mode = terms_.args(callee.table.front().call[i])[0];
      }
      if (!mode) continue;
      if (terms_.is(*mode, "^", 0)) add(part, args[i], 0);
      if (terms_.is(*mode, "//", 0)) add_nonterminal(part, args[i]);
      if (const auto extra = closure_mode(terms_, *mode)) add(part, args[i], *extra);
    }
  }

  void add_nonterminal(const Part& part, TermId body) {
    const TermId plain = terms_.is(body, ":", 2) ? terms_.args(body)[1] : body;
    if (!GrammarTranslator::is_composite(terms_, plain)) add(part, body, 2);
  }

  Program& program_;
  Resolver& resolver_;
  Terms& terms_;
  std::vector<Part> pending_;
  std::vector<WrittenCall> calls_;
};

}  // namespace

std::vector<WrittenCall> written_calls(Program& program, Resolver& resolver, const Clause& clause) {
  if (program.terms().is(clause.body, "true", 0)) return {};
  program.terms().symbols().heartbeat.beat();
  return CallFinder(program, resolver).run(clause);
}

}  // namespace pltypes
