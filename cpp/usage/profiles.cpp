#include "usage/profiles.h"

#include <algorithm>

namespace pltypes {
namespace {

uint64_t profile_key(PredId id, uint32_t position, size_t depth) {
  return pair_key(id, position * (kProfileDepth + 1) + depth);
}

// The direction on which all the signs that say something agree.
class Vote {
 public:
  void add(Direction sign) { signs_ |= 1U << raw(sign); }
  [[nodiscard]] bool has(Direction sign) const { return (signs_ >> raw(sign) & 1U) != 0; }
  [[nodiscard]] Direction result() const {
    if (has(Direction::in) == has(Direction::out)) return Direction::unknown;
    return has(Direction::in) ? Direction::in : Direction::out;
  }

 private:
  uint32_t signs_ = 0;
};

}  // namespace

const VariableName* Profiles::name_of(Occurrence at) {
  if (!at.outline->is_variable(at.part)) return nullptr;
  const std::optional<ConstId> name = at.outline->name(at.part);
  return name ? &names[*name] : nullptr;
}

Sorts Profiles::stated_sorts(PredId id, uint32_t position) {
  const auto [known, is_new] = stated_.insert(pair_key(id, position));
  if (is_new) *known = find_stated_sorts(id, position);
  return *known;
}

Sorts Profiles::find_stated_sorts(PredId id, uint32_t position) {
  const Predicate& predicate = program_[id];
  const auto of = [&](TermId type) {
    return sorts_of(context_.types, context_.definitions.instantiate(type));
  };
  if (position < predicate.arguments.size() && predicate.arguments[position].is_called()) {
    const bool is_grammar = predicate.arguments[position].role == MetaArgument::Role::grammar;
    return kAtom | kCompound | (is_grammar ? kList | kString : 0);
  }
  Sorts found = 0;
  for (const Use& use : predicate.declarations) found |= of(use.success[position]);
  if (!program_.is_specified(id)) return found == 0 ? kAllSorts : found;

  found = kAllSorts;
  const auto is_any = [&](TermId type) { return context_.terms.is(type, "any", 0); };
  for (const Use& line : predicate.table) {
    if (std::ranges::all_of(line.call, is_any)) found &= of(line.success[position]);
  }
  for (const std::vector<TermId>& line : predicate.requirements) {
    if (!is_any(line[position])) found &= of(context_.terms.args(line[position])[0]);
  }
  // The tables allow for what is merely tolerated, such as a number for a list of codes.
  for (const ModeLine& line : predicate.mode_lines) {
    const std::optional<ConstId> name = line.parameters[position].name;
    if (!line.span && name && (found & names[*name].sorts) != 0) found &= names[*name].sorts;
  }
  return found == 0 ? kAllSorts : found;
}

Sorts Profiles::sorts(PredId id, uint32_t position, size_t depth) {
  if (const Sorts* known = sorts_.find(profile_key(id, position, depth))) return *known;
  Sorts found = stated_sorts(id, position);
  if (found == kAllSorts && depth > 0 && !program_.is_specified(id)) {
    const std::vector<ClauseId>& clauses = program_[id].clauses;
    Sorts seen = 0;
    bool is_open = program_[id].multifile || program_[id].dynamic;
    for (size_t i = 0; i < std::min(clauses.size(), kProfiledClauses) && !program_[id].multifile;
         ++i) {
      const Outline& outline = usage_.outline(clauses[i]);
      if (outline.literals.empty()) continue;
      const Sorts own = sorts(LiteralSite{&outline, 0}.argument(position), depth - 1);
      is_open |= own == kAllSorts;
      if (own != kAllSorts) seen |= own;
    }
    // Beside a clause for anything, one for a special case says little, unless it is for a list.
    if (seen != 0 && (!is_open || seen == kList || seen == kNumber)) found = seen;
  }
  return sorts_[profile_key(id, position, depth)] = found;
}

Sorts Profiles::sorts(Occurrence at, size_t depth) {
  const Outline& outline = *at.outline;
  if (!outline.is_variable(at.part)) {
    const Sorts own = sorts_of(context_.terms, at.term());
    const bool may_be_macro =
        own == kCompound && (program_[outline.clause.module].rewritable ||
                             context_.terms.functor(at.term()) == context_.colon);
    return may_be_macro ? kAllSorts : own;
  }
  const LiteralId own = outline[at.part].literal;
  Sorts found = kAllSorts;
  for (const PartId other : outline.occurrences(at.part)) {
    const LiteralId there = outline[other].literal;
    if (other == at.part || (there == own && own != 0) || outline.are_exclusive(own, there))
      continue;
    // What one arm does with a term is not all that it may be.
    const std::optional<ScopeId> arm = outline.around(there, Scope::Kind::arm);
    const Sorts shown = sorts_at(at.with(other), depth);
    if (shown == kList || !arm || outline.holds(*arm, own)) found &= shown;
  }
  return found == 0 ? kAllSorts : found;
}

Sorts Profiles::sorts_at(Occurrence variable, size_t depth) {
  const Outline& outline = *variable.outline;
  const Literal& literal = variable.literal();
  const uint32_t position = outline.position(variable.part);
  if (is_evaluated(variable)) return kNumber;
  if (!outline.is_argument(variable.part)) {
    return outline.is_cell(outline[variable.part].parent) && position == 1 ? kList : kAllSorts;
  }
  if (!literal.predicate) return kAllSorts;
  if (const auto other = usage_.compared_with(variable)) {
    const Sorts shown = sorts_of(context_.terms, other->term());
    return shown == kList || usage_.library_name(literal) == "=" ? shown : kAllSorts;
  }
  if (literal.role != Literal::Role::head) return sorts(*literal.predicate, position, depth);
  const Sorts stated = stated_sorts(*literal.predicate, position);
  if (stated != kAllSorts || depth < kProfileDepth) return stated;
  const std::vector<ClauseId>& clauses = program_[*literal.predicate].clauses;
  Sorts seen = 0;
  for (size_t i = 0; i < std::min(clauses.size(), kProfiledClauses); ++i) {
    const Sorts own =
        sorts_of(context_.terms, context_.terms.args(program_[clauses[i]].head)[position]);
    if (own != kAllSorts) seen |= own;
  }
  return seen == kList && !program_[*literal.predicate].multifile ? kList : kAllSorts;
}

bool Profiles::is_evaluated(Occurrence at) {
  const Outline& outline = *at.outline;
  if (at.literal().arity != 2 ||
      !is_among(usage_.library_name(at.literal()), {"is", "<", ">", "=<", ">=", "=:=", "=\\="})) {
    return false;
  }
  return outline.is_argument(at.part) || !outline.is_cell(outline[at.part].parent);
}

bool Profiles::is_required(PredId id, uint32_t position) {
  return std::ranges::any_of(program_[id].requirements, [&](const std::vector<TermId>& line) {
    return context_.terms.is(line[position], "bound", 1);
  });
}

Direction Profiles::stated_direction(PredId id, uint32_t position) {
  const Predicate& predicate = program_[id];
  Vote vote;
  for (const ModeLine& line : predicate.mode_lines) {
    const char mode = line.parameters[position].mode;
    vote.add(mode == '-' ? Direction::out : mode == '?' ? Direction::unknown : Direction::in);
  }
  if (!predicate.mode_lines.empty())
    return vote.has(Direction::unknown) ? Direction::unknown : vote.result();
  const bool is_called =
      position < predicate.arguments.size() && predicate.arguments[position].is_called();
  return is_required(id, position) || is_called ? Direction::in : Direction::unknown;
}

Direction Profiles::inner_direction(PredId id, uint32_t position, size_t depth) {
  if (const Direction* known = inner_.find(profile_key(id, position, depth))) return *known;
  Vote vote;
  const Predicate& predicate = program_[id];
  const bool is_read = depth > 0 && !program_.is_specified(id) && !predicate.multifile;
  for (size_t i = 0; is_read && i < std::min(predicate.clauses.size(), kProfiledClauses); ++i) {
    const Outline& outline = usage_.outline(predicate.clauses[i]);
    if (outline.literals.size() < 2) continue;
    std::vector<PartId> pending{LiteralSite{&outline, 0}.argument(position).part};
    while (!pending.empty()) {
      const Occurrence at{&outline, pending.back()};
      pending.pop_back();
      if (outline.is_variable(at.part)) {
        if (usage_.is_tested_for_binding(at) && outline.is_argument(at.part))
          vote.add(Direction::in);
        vote.add(first_use(at, depth - 1));
      }
      for (size_t k = 0; k < context_.terms.args(at.term()).size(); ++k) {
        pending.push_back(static_cast<PartId>(outline[at.part].arguments + k));
      }
    }
  }
  return inner_[profile_key(id, position, depth)] = vote.result();
}

// Of a variable that occurs once in the head.
Direction Profiles::first_use(Occurrence parameter, size_t depth) {
  const Outline& outline = *parameter.outline;
  const PartId next = outline[parameter.part].next;
  if (outline.first(parameter.part) != parameter.part || next == kNowhere ||
      outline.is_in_head(next)) {
    return Direction::unknown;
  }
  const Occurrence use = parameter.with(next);
  const Literal& literal = use.literal();
  if (!literal.predicate || literal.predicate == outline.clause.predicate)
    return Direction::unknown;
  const uint32_t position = outline.position(outline.root(next));
  const bool is_test = outline.around(outline[next].literal, Scope::Kind::condition).has_value();
  if (is_evaluated(use)) {
    return usage_.library_name(literal) == "is" && position == 0 ? Direction::out : Direction::in;
  }
  if (!outline.is_argument(next)) return Direction::unknown;
  Direction found = stated_direction(*literal.predicate, position);
  if (found == Direction::unknown) found = inner_direction(*literal.predicate, position, depth);
  return found == Direction::out && is_test ? Direction::unknown : found;
}

Direction Profiles::called_direction(PredId id, uint32_t position) {
  if (const Direction* known = called_.find(pair_key(id, position))) return *known;
  Vote vote;
  const Predicate& predicate = program_[id];
  if (context_.mentions.groups().of(predicate.module) && !program_.is_specified(id) &&
      !predicate.multifile) {
    for (const LiteralSite site : usage_.uses_of(id)) {
      if (site->role == Literal::Role::stored || position >= site->arity) continue;
      if (site.outline->clause.predicate != id)
        vote.add(written_direction(site.argument(position)));
    }
  }
  return called_[pair_key(id, position)] = vote.result();
}

Direction Profiles::direction(PredId id, uint32_t position) {
  Direction found = stated_direction(id, position);
  if (found == Direction::unknown) found = called_direction(id, position);
  return found == Direction::unknown ? inner_direction(id, position) : found;
}

Direction Profiles::written_direction(Occurrence argument) {
  const Outline& outline = *argument.outline;
  if (!outline.is_variable(argument.part)) {
    return context_.terms.is_ground(argument.term()) ? Direction::in : Direction::unknown;
  }
  if (outline.is_fresh(argument.part)) return Direction::out;
  return outline.is_fresh(argument.part, true) ? Direction::unknown : Direction::in;
}

Direction Profiles::direction(Occurrence argument) {
  const Outline& outline = *argument.outline;
  const Direction written = written_direction(argument);
  if (written != Direction::unknown || !outline.is_variable(argument.part)) return written;
  Vote vote;
  for (PartId at = outline.first(argument.part); outline.is_in_head(at); at = outline[at].next) {
    const PredId own = outline.clause.predicate;
    const uint32_t position = outline.position(outline.root(at));
    const Direction stated = stated_direction(own, position);
    vote.add(stated != Direction::unknown ? stated : called_direction(own, position));
  }
  if (vote.has(Direction::in)) return Direction::in;
  return vote.has(Direction::unknown) ? Direction::unknown : vote.result();
}

}  // namespace pltypes
