#include "session/session.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "term_reader.h"

namespace pltypes {
namespace {

using Lines = std::vector<std::string>;

struct Cancelled {};

// A session with a section for each file, and a count of the times that it has polled.
class Editor {
 public:
  void open(uint32_t file) {
    file_ = file;
    session.open_section(file + 1);
    const std::string number = std::to_string(file);
    session.add(TermReader(session).term("file(" + number + ", f" + number + ", source)"), 0);
  }
  void clause(const std::string& head, TermReader::Texts goals = {}) {
    TermReader reader(session);
    const Session::Term item = reader.clause(file_, head, goals);
    session.add(item, reader.variable_count());
  }

  // top calls middle, which calls leaf.
  void three_files(const std::string& word) {
    open(0);
    clause("top(X)", {"middle(X)", "=(X, f(Y))"});
    open(1);
    clause("middle(f(X))", {"leaf(W)", "=(X, 1)"});
    edit_leaf(word);
  }
  void edit_leaf(const std::string& word) {
    open(2);
    clause("leaf(" + word + ")");
  }
  void long_chain(int length) {
    open(0);
    for (int i = 0; i < length; ++i) {
      clause("p" + std::to_string(i) + "(X)", {"p" + std::to_string(i + 1) + "(X)"});
    }
    clause("p" + std::to_string(length) + "(end)");
  }

  Lines shown(const std::vector<Session::Term>& terms, std::string_view prefix = {}) const {
    Lines lines;
    for (const Session::Term term : terms) lines.push_back(show(term));
    std::erase_if(lines, [&](const std::string& line) { return !line.starts_with(prefix); });
    return lines;
  }
  // Apart from which files were solved.
  Lines results() {
    Lines lines = shown(session.solve());
    std::erase_if(lines, [](const std::string& line) { return line.starts_with("solved("); });
    return lines;
  }
  Lines solved() { return shown(session.solve(), "solved("); }

  size_t polls = 0;
  size_t cancelled_poll = 0;
  Session session{{}, [this] {
                    if (++polls == cancelled_poll) throw Cancelled{};
                  }};

 private:
  [[nodiscard]] std::string show(Session::Term term) const {
    if (session.kind(term) == Session::Kind::variable) return "_";
    std::string text(session.text(session.name(term)));
    if (session.kind(term) != Session::Kind::compound) return text;
    for (size_t i = 0; i < session.arity(term); ++i) {
      text += (i == 0 ? "(" : ", ") + show(session.argument(term, i));
    }
    return text + ")";
  }

  uint32_t file_ = 0;
};

TEST(Session, SolvesNothingTwice) {
  Editor editor;
  editor.three_files("one");
  EXPECT_EQ(editor.solved(), (Lines{"solved(0)", "solved(1)", "solved(2)"}));
  editor.edit_leaf("one");
  EXPECT_EQ(editor.solved(), Lines{});
}

TEST(Session, StopsWhereAnAnswerComesOutTheSame) {
  Editor editor;
  editor.three_files("one");
  editor.solved();
  editor.edit_leaf("two");
  EXPECT_EQ(editor.solved(), (Lines{"solved(1)", "solved(2)"}));
}

TEST(Session, GivesTheResultsOfAFreshOneAfterAnEdit) {
  const auto break_middle = [](Editor& editor) {
    editor.open(1);
    editor.clause("middle(g(X))", {"leaf(X)"});
  };
  Editor edited;
  edited.three_files("one");
  const Lines before = edited.results();
  break_middle(edited);
  Editor fresh;
  fresh.three_files("one");
  break_middle(fresh);
  const Lines after = edited.results();
  EXPECT_EQ(after, fresh.results());
  EXPECT_EQ(edited.shown(edited.session.solve(), "finding(never_succeeds, span(0,").size(), 1);
  edited.three_files("one");
  EXPECT_EQ(edited.results(), before);
}

TEST(Session, ForgetsAPredicateThatIsRemoved) {
  Editor editor;
  editor.three_files("one");
  editor.solved();
  editor.open(2);
  EXPECT_EQ(editor.shown(editor.session.solve(), "finding(existence_error, span(1,").size(), 1);
}

TEST(Session, GoesOnAfterBeingCancelledAtAnyPoint) {
  Editor whole;
  whole.long_chain(3000);
  const size_t first = whole.polls + 1;
  const Lines expected = whole.results();
  ASSERT_GT(whole.polls, first + 4);
  for (size_t poll = first; poll < whole.polls; poll += 1 + (whole.polls - first) / 8) {
    Editor editor;
    editor.long_chain(3000);
    editor.cancelled_poll = poll;
    EXPECT_THROW(editor.session.solve(), Cancelled) << poll;
    ASSERT_TRUE(editor.session.recover()) << poll;
    EXPECT_EQ(editor.results(), expected) << poll;
  }
}

TEST(Session, KeepsFinishedSummariesWhenCancelled) {
  Editor editor;
  editor.long_chain(3000);
  editor.solved();
  editor.open(1);
  editor.clause("other(a)");
  editor.cancelled_poll = editor.polls + 2;
  EXPECT_THROW(editor.session.solve(), Cancelled);
  ASSERT_TRUE(editor.session.recover());
  EXPECT_EQ(editor.solved(), Lines{"solved(1)"});
}

TEST(Session, AnswersAboutOneFileWithoutSolvingTheRest) {
  Editor editor;
  editor.long_chain(20000);
  editor.open(1);
  editor.clause("other(X)", {"=(X, a)"});
  editor.session.types_at(1, 0, 100);  // It asks for the module.
  const size_t before = editor.polls;
  const Lines asked = editor.shown(editor.session.types_at(1, 0, 100), "clause_types(");
  const size_t for_one = editor.polls - before;
  editor.solved();
  ASSERT_EQ(asked.size(), 1);
  EXPECT_NE(asked[0].find("any, ^(a))"), std::string::npos) << asked[0];
  EXPECT_LT(10 * for_one, editor.polls - before);
}

class SavedSession : public testing::Test {
 protected:
  SavedSession() {
    Editor editor;
    editor.three_files("one");
    expected = editor.results();
    EXPECT_EQ(editor.session.save(path, "key", "notes"), std::nullopt);
  }
  ~SavedSession() override { std::filesystem::remove(path); }

  std::string path = testing::TempDir() + "pltypes-" +
                     testing::UnitTest::GetInstance()->current_test_info()->name();
  Lines expected;
};

TEST_F(SavedSession, NeedsNeitherReadingNorSolving) {
  Editor editor;
  EXPECT_EQ(editor.session.restore(path, "key"), "notes");
  EXPECT_EQ(editor.solved(), Lines{});
  EXPECT_EQ(editor.results(), expected);
}

TEST_F(SavedSession, IsEmptyUnderAnotherKey) {
  Editor editor;
  EXPECT_EQ(editor.session.restore(path, "other"), std::nullopt);
  editor.three_files("one");
  EXPECT_EQ(editor.solved().size(), 3);
}

TEST_F(SavedSession, GivesTheSameResultsWhateverIsCutOff) {
  for (auto size = std::filesystem::file_size(path); size > 0; size = size * 3 / 4) {
    std::filesystem::resize_file(path, size - 1);
    Editor editor;
    if (!editor.session.restore(path, "key")) editor.three_files("one");
    EXPECT_EQ(editor.results(), expected) << size;
  }
}

}  // namespace
}  // namespace pltypes
