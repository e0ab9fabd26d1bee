// One analysis, from items to results. This header is C++17, since the bridge to Prolog sees it.
// docs/architecture.md lists the items and the results.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/term_store.h"

namespace pltypes {

class Analysis : public TermStore {
 public:
  struct Options {
    bool polyvariant = true;
    bool findings = true;
    bool types = true;
    bool strict = false;
    bool call_sites = false;
    bool signatures = false;
    bool diagnose = false;
    bool defined_types = false;
    bool variable_types = false;
    bool top_down = false;
    bool from_above = false;

    // Takes an option as library(pltypes/session/native) writes it. Unknown ones are ignored.
    void set(std::string_view name, std::string_view value);
  };
  // `poll` is called now and then, and may throw. After any exception, destroy the analysis.
  Analysis(const Options& options, std::function<void()> poll);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  ~Analysis();

  void add(Term item, uint32_t variables);
  // Solves as far as it can, and tells what it needs to have read to go on.
  std::vector<Term> wanted();
  std::vector<Term> solve();

  // The cache is a file of pieces, each named by its digest. The core keeps its own results there,
  // and for the reader a journal, and tapes of the items that were added.
  static std::optional<std::string> file_bytes(const std::string& path);
  static std::optional<uint64_t> file_digest(const std::string& path);
  // Before any item. Gives the name of the journal. A file with another key counts as empty.
  uint64_t open_cache(const std::string& path, std::string_view key);
  std::optional<std::string_view> piece(uint64_t name);
  // Only the pieces that are added, kept or played are saved.
  uint64_t add_piece(std::string text);
  void keep_piece(uint64_t name);
  void start_tape();
  std::optional<uint64_t> end_tape();  // Nothing, if it is empty.
  bool play_tape(uint64_t name);       // If it fails, destroy the analysis.
  // After solve(). Gives the reason if it fails.
  std::optional<std::string> save_cache(const std::string& path, uint64_t journal);

 private:
  struct State;
  struct Cache;
  Cache& cache();
  std::unique_ptr<State> state_;
};

}  // namespace pltypes
