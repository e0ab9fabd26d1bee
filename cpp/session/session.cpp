#include "session/state.h"

namespace pltypes {
namespace {

std::vector<Session::Term> handed_back(const std::vector<TermId>& terms) {
  std::vector<Session::Term> all;
  all.reserve(terms.size());
  for (const TermId term : terms) all.push_back(raw(term));
  return all;
}

size_t size_of(Universe& universe) {
  return universe.terms.size() + universe.types.automaton().size();
}

}  // namespace

Analysis& Session::State::analysis() {
  if (current) return *current;
  auto fresh = std::make_unique<Analysis>(memory, answered);
  for (const auto& [number, items] : sections) {
    for (const Item& item : items) {
      if (item.term) {
        fresh->add(*item.term, item.variables);
      } else {
        fresh->link();
      }
    }
  }
  return *(current = std::move(fresh));
}

Session::Session(const Options& options, std::function<void()> poll)
    : state_(std::make_unique<State>(options)) {
  keep_terms_in(state_->memory.universe.terms);
  state_->memory.universe.symbols.heartbeat.listen(std::move(poll), true);
  state_->analysis();
}

Session::~Session() = default;

void Session::open_section(uint64_t number) {
  if (number <= state_->sections.rbegin()->first) state_->current.reset();
  state_->sections[state_->section = number].clear();
}

void Session::add(Term item, uint32_t variables) {
  if (state_->current) state_->current->add(TermId{item}, variables);
  state_->sections[state_->section].push_back({TermId{item}, variables});
}

void Session::clear() {
  state_->current.reset();
  state_->sections = {{state_->section = 0, {}}};
  state_->answered = {};
}

std::vector<Session::Term> Session::wanted() {
  Analysis& analysis = state_->analysis();
  std::vector<Item>& last = state_->sections.rbegin()->second;
  if (analysis.link()) last.push_back({});
  const std::vector<TermId> wanted = analysis.wanted();
  state_->memory.universe.symbols.heartbeat.pause();
  if (wanted.empty()) state_->answered = analysis.answered();
  return handed_back(wanted);
}

std::vector<Session::Term> Session::solve() {
  const std::vector<TermId> results = state_->analysis().solve();
  Memory& memory = state_->memory;
  memory.universe.symbols.heartbeat.pause();
  // The checkers have asked questions of their own, so a further run starts from the items.
  state_->current.reset();
  memory.summaries.prune();
  if (!state_->initial_size) state_->initial_size = size_of(memory.universe);
  return handed_back(results);
}

std::vector<Session::Term> Session::types_at(uint32_t file, uint32_t from, uint32_t to) {
  Analysis& analysis = state_->analysis();
  if (analysis.link()) state_->sections.rbegin()->second.push_back({});
  const std::vector<TermId> results = analysis.types_at({file, {from, to}});
  state_->memory.universe.symbols.heartbeat.pause();
  return handed_back(results);
}

bool Session::recover() {
  state_->current.reset();
  return state_->memory.universe.symbols.heartbeat.has_ended_cleanly();
}

bool Session::is_bloated() const {
  return state_->initial_size &&
         size_of(state_->memory.universe) > 2 * *state_->initial_size + kSessionSlack;
}

}  // namespace pltypes
