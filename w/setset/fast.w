@q methods: fast @>
@*1 The fast method.
\home{setset}\label{fast}Here it is, complete. The function |survey| finds the affine classes, on as many threads as the
user's |request| allows, and shows each to |visit|, which adds two numbers to the totals for its size. The hands of
twenty cards are put aside, for we have a further use for them.

@<The fast method@>=
struct AffineHarvest {
  Totals totals;
  std::vector<AffineClass> large;
  void operator+=(const AffineHarvest& more)
  {
    totals += more.totals;
    large.insert(large.end(), more.large.begin(), more.large.end());
  }
};
@#
AffineHarvest split_affine_classes(const Request& request, const Deck& deck, @|std::size_t max_size)
{
  Splitter splitter(deck);
  const auto visit = @[[&](const AffineClass& found, AffineHarvest& own, const Sink&) {
    SizeTotal& total = own.totals[found.cards.size()];
    total.hands += found.hands;
    total.classes += splitter.game_classes(found);
    if (found.cards.size() >= large_hand) own.large.push_back(found);
  }@+@];
  AffineHarvest harvest;
  survey(request, AffineSearch(deck), affine_cut, max_size, harvest, visit, @[[](std::string_view) @+{}@+@]);
  return harvest;
}
