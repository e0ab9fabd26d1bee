#include "session/report.h"

#include <algorithm>
#include <map>
#include <set>

#include "program/places.h"

namespace pltypes {
namespace {

struct Line {
  Pattern call;
  std::optional<Pattern> success;
  bool is_inner;
  AssignedId assigned;
};

void absorb(Context& context, Line& line, const Line& other) {
  Types& types = context.types;
  line.assigned = context.assignments.join(line.assigned, other.assigned);
  line.call = join(types, std::vector{line.call, other.call});
  if (line.success && other.success) {
    line.success = join(types, std::vector{*line.success, *other.success});
  } else if (other.success) {
    line.success = other.success;
  }
  line.is_inner = line.is_inner && other.is_inner;
}

void add_line(Context& context, const Solution& solver, std::vector<Line>& lines, Line line) {
  for (Slot& slot : line.call) slot.unbound = slot.is_plain_variable();
  const auto same =
      solver.is_polyvariant() ? std::ranges::find(lines, line.call, &Line::call) : lines.begin();
  if (same == lines.end()) {
    lines.push_back(std::move(line));
  } else {
    absorb(context, *same, line);
  }
}

// Each line holds for every call within its pattern. So one that only a recursive call made can be
// left out where another covers it. This stops once there are too many.
std::vector<Line> lines_of(Context& context, const Solution& solver,
                           const std::vector<EntryId>& entries) {
  Types& types = context.types;
  std::vector<Line> lines;
  for (const EntryId id : entries) {
    add_line(
        context, solver, lines,
        {solver[id].call.pattern, solver[id].success, solver[id].is_inner, solver[id].assigned});
    if (std::cmp_greater(std::ranges::count(lines, false, &Line::is_inner), kReportedPatterns))
      return lines;
  }
  std::vector<Line> kept;
  std::copy_if(lines.begin(), lines.end(), std::back_inserter(kept), [&](const Line& line) {
    return !line.is_inner || std::none_of(lines.begin(), lines.end(), [&](const Line& other) {
      return &other != &line && includes(types, other.call, line.call);
    });
  });
  return kept;
}

// Too many lines give way to one for each mode. That is solved anew, since it holds further calls.
std::vector<Line> fewer_lines(Context& context, Solution& solver, std::span<const EntryId> entries,
                              AssignedId nearby) {
  std::vector<Line> lines;
  for (std::vector<EntryId> rest(entries.begin(), entries.end()); !rest.empty();) {
    Call call = solver[rest.front()].call;
    std::vector<Pattern> patterns;
    std::erase_if(rest, [&](EntryId id) {
      const Call& other = solver[id].call;
      if (other.caller != call.caller || !same_mode(other.pattern, call.pattern)) return false;
      patterns.push_back(other.pattern);
      return true;
    });
    call.pattern = join(context.types, patterns);
    for (Slot& slot : call.pattern) slot.type = context.types.limit(slot.type);
    if (context.defined != nullptr) call = context.defined->closest(call);
    // To follow all the closures of a meta-predicate at once would be to solve the program again.
    const bool is_meta = context.program[call.predicate].is_meta;
    const Entry& entry =
        solver[solver.probe(is_meta ? most_general(context.program, call.predicate) : call)];
    Line line{call.pattern, entry.success, false, is_meta ? nearby : entry.assigned};
    for (size_t i = 0; line.success && i < line.call.size(); ++i) {
      (*line.success)[i].type = context.assignments.loosen(line.assigned, (*line.success)[i].type);
    }
    add_line(context, solver, lines, std::move(line));
  }
  return lines;
}

TermId pred_term(Context& context, Namer& namer, PredId id, const Line& line, AssignedId nearby) {
  Terms& terms = context.terms;
  std::vector<TermId> call;
  for (const Slot& slot : line.call) {
    if (slot.unbound) {
      call.push_back(terms.make("var"));
    } else if (context.defined != nullptr) {
      call.push_back(namer.describe(context.defined->of_call(id, call.size(), slot.type)));
    } else {
      call.push_back(namer.describe(slot.type));
    }
  }
  std::vector<TypeId> met;
  for (size_t i = 0; line.success && i < call.size(); ++i) {
    met.push_back(context.types.meet((*line.success)[i].type,
                                     context.assignments.loosen(line.assigned, line.call[i].type)));
  }
  const bool succeeds =
      line.success && std::find(met.begin(), met.end(), TypeId::none) == met.end();
  std::vector<TermId> success;
  for (size_t i = 0; succeeds && i < met.size(); ++i) {
    const TypeId type = context.assignments.loosen_for_retry(nearby, met[i]);
    success.push_back(context.defined != nullptr ? namer.describe(context.defined->of_success(
                                                       id, i, line.call[i].type, type))
                                                 : namer.describe(type));
  }
  return terms.make("pred", {context.program.indicator(id), terms.make_list(call),
                             succeeds ? terms.make_list(success) : terms.make("none")});
}

}  // namespace

std::vector<TermId> report_types(Context& context, Solution& solver, const Inference& inference,
                                 Namer& namer) {
  Program& program = context.program;
  std::map<PredId, std::vector<EntryId>> entries;
  for (const EntryId id : inference.live()) entries[solver[id].call.predicate].push_back(id);
  std::vector<PredId> reported(program.sources().begin(), program.sources().end());
  for (const auto& [id, unused] : entries) {
    const Predicate& predicate = program[id];
    if (predicate.dynamic && predicate.clauses.empty() && program[predicate.module].in_sources) {
      reported.push_back(id);
    }
  }
  std::ranges::sort(std::span(reported).subspan(program.sources().size()), {},
                    [&](PredId id) { return program.name_of(id); });

  std::vector<TermId> results;
  for (const PredId id : reported) {
    if (program[id].is_directive) continue;
    const TermId indicator = program.indicator(id);
    results.push_back(
        context.terms.make("defined", {indicator, first_head(context.terms, program, id)}));
    std::vector<Line> lines = lines_of(context, solver, entries[id]);
    if (lines.size() > kReportedPatterns)
      lines = fewer_lines(context, solver, entries[id], inference.assigned_near(id));
    for (const Line& line : lines) {
      results.push_back(pred_term(context, namer, id, line, inference.assigned_near(id)));
    }
  }
  const std::vector<TermId> typedefs = namer.typedefs();
  results.insert(results.end(), typedefs.begin(), typedefs.end());
  return results;
}

std::vector<TermId> report_entries(Context& context) {
  Terms& terms = context.terms;
  std::vector<TermId> results;
  for (const EntryDeclaration& entry : context.program.entries()) {
    if (context.program.is_defined(entry.predicate)) continue;
    const TermId unknown =
        terms.make("unknown_entry", {context.program.indicator(entry.predicate)});
    results.push_back(entry.span ? terms.make("finding", {terms.make("bad_declaration"),
                                                          span_term(terms, *entry.span),
                                                          terms.make_list({&unknown, 1})})
                                 : unknown);
  }
  return results;
}

std::vector<TermId> report_call_sites(Context& context) {
  Program& program = context.program;
  std::map<PredId, int64_t> counts;
  for (size_t i = 0; i < program.clause_count(); ++i) {
    const Clause& clause = program[ClauseId(i)];
    std::vector<WrittenCall> calls;
    if (clause.in_sources) add_written_calls(program, context.resolver, clause, calls);
    for (const WrittenCall& call : calls) {
      const ModuleId home = program[call.callee].module;
      if (program[home].is_library && program.is_defined(call.callee) && home != clause.module) {
        ++counts[call.callee];
      }
    }
  }
  std::vector<TermId> results;
  for (const auto& [id, count] : counts) {
    const Predicate& predicate = program[id];
    std::string_view kind = predicate.table.empty() ? "missing" : "table";
    if (predicate.intrinsic || !predicate.models.empty()) kind = "computed";
    results.push_back(context.terms.make(
        "call_site",
        {program.indicator(id), context.terms.make_integer(count), context.terms.make(kind)}));
  }
  return results;
}

}  // namespace pltypes
