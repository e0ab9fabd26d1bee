#include "usage/flow.h"

#include <deque>

#include "budgets.h"

namespace pltypes {

class Flow::Search {
 public:
  Search(Flow& flow, std::optional<GroupId> group, bool may_return)
      : flow_(flow),
        usage_(flow.usage_),
        program_(flow.context_.program),
        terms_(flow.context_.terms),
        group_(group),
        may_return_(may_return) {}

  Meeting run(Occurrence start, const FlowPath& path) {
    start_ = start.outline->position(start.part);
    pending_.push_back({start, path, 0});
    return finish();
  }
  Meeting run(LiteralSite call, uint32_t position, const FlowPath& path) {
    pass(call, position, path, 0);
    return finish();
  }

 private:
  // The term lies at the path within this part, and is about to leave its literal.
  struct Traveller {
    Occurrence at;
    FlowPath path;
    uint32_t frame;
  };
  // A call that the search has entered. Frame 0 stands for any caller.
  struct Frame {
    LiteralSite call;
    uint32_t outer = 0;
    uint32_t depth = 0;
  };

  Meeting finish() {
    for (; !pending_.empty() && spend(); pending_.pop_front()) leave(pending_.front());
    found_.is_open |= found_.is_cut_short;
    return std::move(found_);
  }

  bool spend() {
    terms_.symbols().heartbeat.beat();
    found_.is_cut_short = ++steps_ > kFlowSteps;
    return !found_.is_cut_short;
  }

  void leave(Traveller one) {
    const Outline& outline = *one.at.outline;
    for (; !outline.is_argument(one.at.part); one.at.part = outline[one.at.part].parent) {
      const FlowStep step{terms_.functor(outline[outline[one.at.part].parent].term),
                          outline.position(one.at.part)};
      if (step != FlowStep{FunctorId::cons, 1}) one.path.push_back(step);
    }
    const LiteralSite site = site_of(one.at);
    if (one.path.size() > kFlowNesting || !site->predicate) {
      found_.is_open = true;
    } else if (site->role == Literal::Role::head || site->role == Literal::Role::stored) {
      if (site->role == Literal::Role::stored) one.frame = 0;
      return_from(*site->predicate, outline.position(one.at.part), one);
    } else {
      enter(site, outline.position(one.at.part), one);
    }
  }

  void return_from(PredId id, uint32_t position, const Traveller& one) {
    const Frame frame = frames_[one.frame];
    const bool is_called = one.frame != 0 && frame.call->predicate == id;
    const bool leaves = !may_return_ && frame.depth <= 1;
    if (is_called && !leaves) pass(frame.call, position, one.path, frame.outer);
    found_.is_open |= leaves && (!is_called || position != start_);
    const Predicate& predicate = program_[id];
    if (is_called || !may_return_) {
      for (const ClauseId clause : predicate.clauses) {
        if (!program_[clause].is_fact() && spend()) return_to_self(clause, position, one);
      }
      return;
    }
    found_.is_open |= predicate.exported || predicate.is_public || predicate.multifile ||
                      usage_.uses_of(id).empty() || flow_.context_.mentions.is_data(id);
    for (const LiteralSite site : usage_.uses_of(id)) {
      if (site->role == Literal::Role::stored || usage_.group_of(site.outline->clause) != group_) {
        continue;
      }
      if (!spend()) return;
      pass(site, position, one.path, 0);
    }
  }

  void return_to_self(ClauseId clause, uint32_t position, const Traveller& one) {
    const Outline& outline = usage_.outline(clause);
    for (LiteralId at = 1; at < outline.literal_count(); ++at) {
      if (outline.literals[at].predicate == outline.clause.predicate) {
        pass({&outline, at}, position, one.path, one.frame);
      }
    }
  }

  // To an argument of a call, which for a closure may be one that its host supplies.
  void pass(LiteralSite call, uint32_t position, FlowPath path, uint32_t frame) {
    if (position < call->arity) return arrive(call.argument(position), path, frame);
    const std::optional<Port> port = supplier(call, position);
    if (!port) {
      found_.is_open = true;
      return;
    }
    path.insert(path.end(), port->path.begin(), port->path.end());
    arrive(LiteralSite{call.outline, call->host}.argument(port->position), path, frame);
  }

  std::optional<Port> supplier(LiteralSite closure, uint32_t position) {
    if (closure->host == kNowhere) return std::nullopt;
    const Literal& host = closure.outline->literals[closure->host];
    const std::string_view name = usage_.library_name(host);
    const uint32_t own = position - closure->arity + 1;
    const bool is_direct =
        name == "call" || name == "phrase" || (name == "foldl" && own + 2 >= host.arity);
    const bool is_mapped =
        is_among(name, {"maplist", "foldl", "include", "exclude", "partition", "convlist"});
    if (own >= host.arity || (!is_direct && !is_mapped)) return std::nullopt;
    return Port{own, is_direct ? FlowPath{} : FlowPath{kElement}};
  }

  void enter(LiteralSite call, uint32_t position, const Traveller& one) {
    const PredId id = *call->predicate;
    const Predicate& callee = program_[id];
    if (program_.is_specified(id)) return cross(call, position, one);
    if (callee.open || callee.multifile || (callee.clauses.empty() && !callee.asserted)) {
      found_.is_open = true;
      if (position < call->arity) found_.outlets.push_back({call.argument(position), one.path});
    }
    const uint32_t frame = id == call.outline->clause.predicate ? one.frame : push(call, one.frame);
    for (const ClauseId clause : callee.clauses) {
      // Which other modules add clauses to a hook has no bearing on this one.
      const std::optional<GroupId> group = usage_.group_of(program_[clause]);
      if (callee.multifile && group != group_) continue;
      if (!spend()) return;
      const Outline& outline = usage_.outline(clause);
      found_.is_open |= outline.literals.empty();
      if (!outline.literals.empty())
        arrive(LiteralSite{&outline, 0}.argument(position), one.path, frame);
    }
    for (const LiteralSite site :
         callee.asserted ? usage_.uses_of(id) : std::span<const LiteralSite>()) {
      if (site->role == Literal::Role::stored && spend())
        arrive(site.argument(position), one.path, 0);
    }
  }

  uint32_t push(LiteralSite call, uint32_t outer) {
    if (frames_[outer].depth == kFlowCalls) {
      found_.is_open = true;
      return outer;
    }
    const auto [known, is_new] =
        frame_ids_.insert(combined(raw(call.outline->id), call.index, outer) >> 1U,
                          static_cast<uint32_t>(frames_.size()));
    if (is_new) frames_.push_back({call, outer, frames_[outer].depth + 1});
    return *known;
  }

  // Through a built-in, to its other arguments and to its closure.
  void cross(LiteralSite call, uint32_t position, const Traveller& one) {
    if (position >= call->arity) {
      found_.is_open = true;
      return;
    }
    const Occurrence argument = call.argument(position);
    if (const auto other = usage_.compared_with(argument))
      return arrive(*other, one.path, one.frame);
    found_.outlets.push_back({argument, one.path});
    for (const auto& [from, to] : flow_.links_of(*call->predicate)) {
      std::optional<FlowPath> path = beyond(one.path, from.path);
      if (from.position != position || !path) continue;
      path->insert(path->end(), to.path.begin(), to.path.end());
      pass(call, to.position, *path, one.frame);
    }
    for (LiteralId inner = call.index;
         inner-- > 0 && call.outline->literals[inner].host <= call.index;) {
      const LiteralSite closure{call.outline, inner};
      if (closure->host != call.index || closure->role != Literal::Role::closure ||
          !closure->predicate) {
        continue;
      }
      const uint32_t supplied = closure->arity + position - 1;
      if (position == 0 || supplied >= program_.arity(*closure->predicate)) continue;
      const std::optional<Port> port = supplier(closure, supplied);
      const std::optional<FlowPath> path = port ? beyond(one.path, port->path) : std::nullopt;
      if (path) enter(closure, supplied, {argument, *path, one.frame});
    }
  }

  // What is left of a path, if it starts with these steps.
  static std::optional<FlowPath> beyond(FlowPath path, const FlowPath& start) {
    if (path.size() < start.size() || !std::equal(start.rbegin(), start.rend(), path.rbegin())) {
      return std::nullopt;
    }
    path.resize(path.size() - start.size());
    return path;
  }

  // The term meets what is written at the path within this part.
  void arrive(Occurrence at, FlowPath path, uint32_t frame) {
    const Outline& outline = *at.outline;
    while (!outline.is_variable(at.part) && !path.empty()) {
      const TermPart& part = outline[at.part];
      const FlowStep step = path.back();
      if (part.arguments == kNowhere) return;
      if (terms_.functor(part.term) != step.functor) {
        // A meta-argument arrives with its module.
        if (terms_.functor(part.term) != flow_.context_.colon || !outline.is_in_head(at.part))
          return;
        at = at.with(part.arguments + 1);
        continue;
      }
      path.pop_back();
      if (step != kElement) {
        at = at.with(part.arguments + step.position);
        continue;
      }
      arrive(at.with(part.arguments), path, frame);
      path.push_back(step);
      at = at.with(part.arguments + 1);
    }
    if (!is_new(arrivals_, at, path, outline.is_variable(at.part) ? frame : 0)) return;
    if (!outline.is_variable(at.part)) return found_.terms.push_back(at);
    for (const PartId other : outline.occurrences(at.part)) {
      if (other == at.part ||
          outline.are_exclusive(outline[other].literal, outline[at.part].literal)) {
        continue;
      }
      if (is_new(departures_, at.with(other), path, frame))
        pending_.push_back({at.with(other), path, frame});
    }
  }

  static bool is_new(FlatMap<bool>& seen, Occurrence at, const FlowPath& path, uint32_t frame) {
    Digest key = combined(raw(at.outline->id), at.part, frame);
    for (const FlowStep step : path) key = hash_mix(key, pair_key(step.functor, step.position));
    return seen.insert(key >> 1U).second;
  }

  Flow& flow_;
  Usage& usage_;
  Program& program_;
  const Terms& terms_;
  std::optional<GroupId> group_;
  bool may_return_;     // To the clause in which it has started.
  uint32_t start_ = 0;  // The position there.
  Meeting found_;
  std::deque<Traveller> pending_;
  std::vector<Frame> frames_{Frame()};
  FlatMap<uint32_t> frame_ids_;
  FlatMap<bool> arrivals_;
  FlatMap<bool> departures_;
  size_t steps_ = 0;
};

Meeting Flow::meeting(Occurrence start, const FlowPath& path) {
  return Search(*this, usage_.group_of(start.outline->clause), true).run(start, path);
}

Meeting Flow::meeting_in_callee(Occurrence argument, const FlowPath& path) {
  return Search(*this, usage_.group_of(argument.outline->clause), false).run(argument, path);
}

Meeting Flow::meeting_at(LiteralSite call, uint32_t position, const FlowPath& path) {
  return Search(*this, usage_.group_of(call.outline->clause), true).run(call, position, path);
}

// The places at which a line of its table has the same parameter.
const Flow::Links& Flow::links_of(PredId id) {
  const auto [place, is_new] = links_.try_emplace(id);
  Links& links = place->second;
  if (!is_new) return links;
  const Terms& terms = context_.terms;
  Symbols& symbols = context_.symbols;
  const auto link = [&](const Port& a, const Port& b) {
    for (const auto& pair : {std::pair(a, b), std::pair(b, a)}) {
      if (a.position != b.position && std::ranges::count(links, pair) == 0) links.push_back(pair);
    }
  };
  const std::string_view name = symbols.text(symbols.name(context_.program[id].functor));
  if (is_among(name, {"findall", "bagof", "setof"})) link({0, {}}, {2, {kElement}});
  if (is_among(name, {"option", "select_option", "memberchk"})) link({0, {}}, {1, {kElement}});
  if (is_among(name, {"include", "exclude", "partition", "meta_options", "predsort"})) {
    link({1, {kElement}}, {2, {kElement}});
  }
  if (name == "merge_options") {
    for (const uint32_t given : {0, 1}) link({given, {kElement}}, {2, {kElement}});
  }
  if (name == "strip_module") link({0, {}}, {2, {}});
  if (name == "copy_term") link({0, {}}, {1, {}});

  for (const Use& line : context_.program[id].table) {
    std::vector<std::pair<ConstId, Port>> ports;
    std::vector<std::pair<TermId, Port>> pending;
    for (uint32_t i = 0; i < line.success.size(); ++i)
      pending.push_back({line.success[i], {i, {}}});
    while (!pending.empty()) {
      const auto [type, port] = pending.back();
      pending.pop_back();
      if (terms.is(type, "param", 1)) ports.emplace_back(terms.constant(terms.args(type)[0]), port);
      if (!terms.is(type, "named", 2) && !terms.is(type, "term", 2)) continue;
      const std::vector<TermId> parts = terms.elements(terms.args(type)[1]);
      const std::string_view key = terms.name(terms.args(type)[0]);
      const FunctorId functor = (key == "list" || key.starts_with("nonempty_list"))
                                    ? FunctorId::cons
                                    : symbols.functor(key, static_cast<uint32_t>(parts.size()));
      for (uint32_t i = 0; i < parts.size(); ++i) {
        Port inner = port;
        if (functor != FunctorId::cons || i == 0)
          inner.path.insert(inner.path.begin(), {functor, i});
        pending.emplace_back(parts[i], inner);
      }
    }
    for (const auto& [parameter, from] : ports) {
      for (const auto& [other, to] : ports) {
        if (parameter == other) link(from, to);
      }
    }
  }
  return links;
}

}  // namespace pltypes
