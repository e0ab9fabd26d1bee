#include "walk/tables.h"

#include <algorithm>
#include <bit>

namespace pltypes {

const Tables::Answer& Tables::answer(PredId id, const Pattern& call) {
  const auto [place, added] = answers_.insert({id, {}, call});
  Answer& answer = place->second;
  if (!added) return answer;
  answer.objection = objection(program_[id], call);
  answer.success.assign(call.size(), TypeId::any);
  for (const Use& use : program_[id].table) {
    const std::optional<std::vector<TypeId>> success = apply(use, call);
    for (size_t i = 0; success && i < call.size(); ++i) {
      answer.success[i] = types_.meet(answer.success[i], (*success)[i]);
      answer.never_returns |= terms_.is(use.success[i], "none", 0);
    }
  }
  return answer;
}

std::optional<Tables::Objection> Tables::doubt(PredId id, const Pattern& call) {
  const Predicate& predicate = program_[id];
  const auto covers = [&](const std::vector<TermId>& safe) {
    return std::equal(call.begin(), call.end(), safe.begin(),
                      [&](const Slot& slot, TermId type) { return certainly_matches(slot, type); });
  };
  if (std::any_of(predicate.safe.begin(), predicate.safe.end(), covers)) return std::nullopt;
  for (const std::vector<TermId>& line : predicate.requirements) {
    for (size_t i = 0; i < call.size(); ++i) {
      if (terms_.args(line[i]).empty() || call[i].unbound) continue;
      const TypeId expected = definitions_.instantiate(terms_.args(line[i])[0]);
      if (!types_.includes(expected, call[i].type)) {
        return Objection{terms_.symbols().atom("type_error"), {i}, expected};
      }
    }
  }
  return std::nullopt;
}

std::optional<std::vector<TypeId>> Tables::trusted(PredId id, const Pattern& call) {
  std::optional<std::vector<TypeId>> certain;
  std::optional<std::vector<TypeId>> possible;
  const auto add = [&](auto& total, const std::vector<TypeId>& success, bool by_meet) {
    if (!total) total = success;
    for (size_t i = 0; i < success.size(); ++i) {
      TypeId& type = (*total)[i];
      type = by_meet ? types_.meet(type, success[i]) : types_.join(type, success[i]);
    }
  };
  for (const Use& use : program_[id].declarations) {
    if (use.kind != Use::Kind::trust || contradiction(use, call)) continue;
    if (const auto success = apply(use, call)) {
      add(certain, *success, true);
      continue;
    }
    std::vector<TypeId> success;
    success.reserve(use.success.size());
    for (const TermId type : use.success) success.push_back(definitions_.instantiate(type));
    add(possible, success, false);
  }
  return certain ? certain : possible;
}

std::optional<std::vector<TypeId>> Tables::apply(const Use& use, const Pattern& call) {
  uint64_t given = 0;
  for (const TermId type : use.call) given |= definitions_.parameters_in(type);
  std::vector<TypeId> parameters(std::bit_width(given), TypeId::any);
  for (size_t i = 0; i < parameters.size(); ++i) {
    if ((given >> i & 1U) != 0) parameters[i] = TypeId::none;
  }
  for (size_t i = 0; i < call.size(); ++i) {
    const bool holds = terms_.is(use.call[i], "var", 0)
                           ? call[i].is_plain_variable()
                           : definitions_.match(call[i].type, use.call[i], parameters);
    if (!holds) return std::nullopt;
  }
  std::vector<TypeId> success;
  success.reserve(call.size());
  for (const TermId type : use.success) {
    success.push_back(definitions_.instantiate(type, parameters));
  }
  return success;
}

std::optional<size_t> Tables::contradiction(const Use& use, const Pattern& call) {
  for (size_t i = 0; i < call.size(); ++i) {
    const TypeId declared = definitions_.instantiate(use.call[i]);
    bool possible = types_.overlap(declared, call[i].type);
    if (terms_.is(use.call[i], "var", 0)) {
      possible = types_.may_be_variable(call[i].type);
    } else if (call[i].unbound) {
      possible = possible && types_.may_be_variable(declared);
    }
    if (!possible) return i;
  }
  return std::nullopt;
}

bool Tables::is_undeclared(PredId id, const Pattern& call) {
  const std::vector<Use>& uses = program_[id].declarations;
  return program_[id].declares(Use::Kind::check) &&
         std::all_of(uses.begin(), uses.end(), [&](const Use& use) {
           return use.kind == Use::Kind::pldoc || contradiction(use, call);
         });
}

Pattern Tables::pattern_of(const std::vector<TermId>& call) {
  Pattern pattern;
  for (const TermId type : call) {
    pattern.push_back({definitions_.instantiate(type), terms_.is(type, "var", 0)});
  }
  return pattern;
}

std::optional<Tables::Objection> Tables::objection(const Predicate& predicate,
                                                   const Pattern& call) {
  Symbols& symbols = terms_.symbols();
  for (const std::vector<TermId>& line : predicate.requirements) {
    for (size_t i = 0; i < call.size(); ++i) {
      if (terms_.args(line[i]).empty()) continue;
      const TypeId expected = definitions_.instantiate(terms_.args(line[i])[0]);
      if (call[i].unbound && terms_.is(line[i], "bound", 1)) {
        return Objection{symbols.atom("instantiation_error"), {i}, expected};
      }
      const bool may_wait = terms_.is(line[i], "maybe", 1) && types_.may_be_variable(call[i].type);
      if (!may_wait && !types_.overlap(expected, call[i].type)) {
        return Objection{symbols.atom("type_error"), {i}, expected};
      }
    }
  }
  for (const Raises& line : predicate.raises) {
    Objection found{line.code, {}, std::nullopt};
    size_t i = 0;
    for (; i < call.size() && certainly_matches(call[i], line.patterns[i]); ++i) {
      TermId last = line.patterns[i];
      if (terms_.is(last, "and", 1)) last = terms_.elements(terms_.args(last)[0]).back();
      if (terms_.is(last, "not", 1)) {
        found.expected = definitions_.instantiate(terms_.args(last)[0]);
        found.arguments = {i};
      } else if (!found.expected && !terms_.is(line.patterns[i], "any", 0)) {
        found.arguments.push_back(i);
      }
    }
    if (i == call.size()) return found;
  }
  return std::nullopt;
}

bool Tables::certainly_matches(const Slot& slot, TermId pattern) {
  if (terms_.is(pattern, "var", 0)) return slot.is_plain_variable();
  if (terms_.is(pattern, "not", 1)) {
    return !types_.overlap(slot.type, definitions_.instantiate(terms_.args(pattern)[0]));
  }
  if (terms_.is(pattern, "and", 1)) {
    const std::vector<TermId> parts = terms_.elements(terms_.args(pattern)[0]);
    return std::all_of(parts.begin(), parts.end(),
                       [&](TermId part) { return certainly_matches(slot, part); });
  }
  return types_.includes(definitions_.instantiate(pattern), slot.type);
}

}  // namespace pltypes
