// A program that stays in memory while it is edited, from items to results. This header is C++17,
// since the bridge to Prolog sees it. docs/architecture.md lists the items and the results.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/term_store.h"
#include "session/options.h"

namespace pltypes {

class Session : public TermStore {
 public:
  // `poll` is called now and then, and may throw to cancel the work in hand.
  Session(const Options& options, std::function<void()> poll);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  // The program is the items of all sections, in the order of their numbers. This empties a
  // section, and has the next items go there.
  void open_section(uint64_t number);
  void add(Term item, uint32_t variables);
  void clear();

  // Solves as far as it can, and tells what it needs to have read to go on.
  std::vector<Term> wanted();
  std::vector<Term> solve();
  // The types of the variables in the clauses around a place, from their summaries alone.
  std::vector<Term> types_at(uint32_t file, uint32_t from, uint32_t to);

  // After an exception: whether the session can go on. If so, it has lost no finished summary.
  bool recover();
  // Whether it holds so much from earlier versions that a new session should take its place.
  [[nodiscard]] bool is_bloated() const;

  // saving.cpp. The notes are the reader's. Gives the reason if it fails.
  std::optional<std::string> save(const std::string& path, std::string_view key,
                                  std::string_view notes);
  // Before any item. Takes what is intact, if the file has this key. Gives the notes if it has the
  // items too.
  std::optional<std::string> restore(const std::string& path, std::string_view key);
  static std::optional<uint64_t> file_digest(const std::string& path);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace pltypes
