@q methods in setset: classic @>
@q methods in setset-all: all @>
@*1 A question of your own.
\home{setset-all}\label{question}Suppose that you want only the hands with no symmetry, or want them sorted by their
number of automorphisms. A change file for either SET program can put a function in place of one |nullptr| below
(\bookref{common}{question}). It is shown only canonical hands, so its answer must be the same throughout a class.
@^change file@>

@s Class int
@c
struct Class {
  const Deck& deck;
  const Hand& cards;
  std::uint64_t automorphisms, hands;
};
@#
Question<Class> own_question()
{
  Question<Class> question;
  question.only = nullptr; // count only those that ...
  question.by = nullptr; // count them by ...
  return question;
}

@ The number that |by| returns is the {\it kind\/} of the class. Each kind has its own tally, with |width| places for
each size of hand.

@c
bool is_wanted(const Request& request, const Question<Class>& question, const Class& one, @| std::size_t width)
{
  if (!question.admits(one)) return false;
  if (question.by) add_to_kind(request, question.by(one), width * (one.cards.size() - 1), {to_count(one.hands), 1});
  return true;
}

@ For a kind we print only the sizes that occur.

@c
Report kind_report(const Tally& tally, std::size_t width)
{
  Report report = {"", {{"totals", Json::array()}}};
  for (std::size_t k = 0; k < tally.size(); k += width) {
    if (tally[k] == 0) continue;
    report.text += fmt::format("{} SETless {}-sets ({} cases)\n", tally[k], k / width + 1, tally.at(k + 1));
    report.facts["totals"].push_back({{"size", k / width + 1}, {"hands", tally[k]}, {"classes", tally[k + 1]}});
  }
  return report;
}
