#include "analysis/report.h"
#include "program/places.h"

#include <algorithm>
#include <map>
#include <set>

namespace pltypes {
namespace {

struct Line {
  Pattern call;
  std::optional<Pattern> success;
  bool is_inner;
};

void absorb(Types& types, Line& line, const Line& other) {
  line.call = join(types, std::vector{line.call, other.call});
  if (line.success && other.success) {
    line.success = join(types, std::vector{*line.success, *other.success});
  } else if (other.success) {
    line.success = other.success;
  }
  line.is_inner = line.is_inner && other.is_inner;
}

// Each line holds for every call within its pattern. So one that only a recursive call made can be
// left out where another covers it.
std::vector<Line> lines_of(Types& types, const Solver& solver,
                           const std::vector<EntryId>& entries) {
  std::vector<Line> lines;
  for (const EntryId id : entries) {
    Line line{solver[id].call.pattern, solver[id].success, solver[id].is_inner};
    for (Slot& slot : line.call) slot.unbound = slot.is_plain_variable();
    const auto same = std::find_if(lines.begin(), lines.end(), [&](const Line& known) {
      return known.call == line.call || !solver.is_polyvariant();
    });
    if (same == lines.end()) {
      lines.push_back(std::move(line));
    } else {
      absorb(types, *same, line);
    }
  }
  std::vector<Line> kept;
  std::copy_if(lines.begin(), lines.end(), std::back_inserter(kept), [&](const Line& line) {
    return !line.is_inner || std::none_of(lines.begin(), lines.end(), [&](const Line& other) {
      return &other != &line && includes(types, other.call, line.call);
    });
  });
  return kept;
}

TermId pred_term(Context& context, Namer& namer, PredId id, const Line& line, bool is_changed) {
  const bool may_assign = context.program[id].may_assign;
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
    met.push_back(context.types.meet(
        (*line.success)[i].type,
        may_assign ? context.assignments.loosen(line.call[i].type) : line.call[i].type));
  }
  const bool succeeds =
      line.success && std::find(met.begin(), met.end(), TypeId::none) == met.end();
  std::vector<TermId> success;
  for (size_t i = 0; succeeds && i < met.size(); ++i) {
    const TypeId type = is_changed ? context.assignments.loosen_for_retry(met[i]) : met[i];
    success.push_back(context.defined != nullptr ? namer.describe(context.defined->of_success(
                                                       id, i, line.call[i].type, type))
                                                 : namer.describe(type));
  }
  return terms.make("pred", {context.program.indicator(id), terms.make_list(call),
                             succeeds ? terms.make_list(success) : terms.make("none")});
}

}  // namespace

std::vector<TermId> report_types(Context& context, const Solver& solver, const Inference& inference,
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

  // Only its own group can change what a predicate has answered.
  const auto group_of = [&](PredId id) { return context.mentions.groups().of(program[id].module); };
  std::set<std::optional<GroupId>> assigning{std::nullopt};
  for (const auto& [id, unused] : entries) {
    if (program[id].may_assign) assigning.insert(group_of(id));
  }

  std::vector<TermId> results;
  for (const PredId id : reported) {
    if (program[id].is_directive) continue;
    const TermId indicator = program.indicator(id);
    results.push_back(
        context.terms.make("defined", {indicator, first_head(context.terms, program, id)}));
    for (const Line& line : lines_of(context.types, solver, entries[id])) {
      results.push_back(pred_term(context, namer, id, line, assigning.contains(group_of(id))));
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

std::vector<TermId> report_files(Context& context, const std::vector<FileId>& files) {
  std::vector<TermId> results;
  results.reserve(files.size());
  for (const FileId file : files)
    results.push_back(context.terms.make("solved", {context.terms.make_integer(file)}));
  return results;
}

std::vector<TermId> report_call_sites(Context& context) {
  Program& program = context.program;
  std::map<PredId, int64_t> counts;
  for (const Mentions::Call& call : context.mentions.calls()) {
    const std::optional<PredId> id = context.resolver.resolve(call.module, call.functor);
    if (id && program[program[*id].module].is_library && program.is_defined(*id) &&
        program[*id].module != call.module) {
      ++counts[*id];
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
