@q methods in setset: fast @>
@q methods in setset-all: all @>
@*1 The weight-first order.
\home{setset-all}\label{weight}Any order of the cards gives the same classes, but not the same canonical hands. So that our listing can be
compared with Knuth's, we now give up numerical order for the one in {\mc SETSET-ALL}.
The {\it weight\/} of a card is the sum of its digits. Light cards come first, and cards of equal weight
go by their numbers:
$$\underbrace{0000}_0,\ \underbrace{0001,\,0010,\,0100,\,1000}_1,\
\underbrace{0002,\,0011,\,0020,\,0101,\,0110,\,0200,\,1001,\,1010,\,1100,\,2000}_2,\
0012,\ \ldots,\ 2222.$$
@^weight-first order@>

@<Affine maps and frames@>=
int weight_of(int card)
{
  return card == 0 ? 0 : card % 3 + weight_of(card / 3);
}
@#
Hand cards_by_weight(const Deck& deck)
{
  Hand order(static_cast<std::size_t>(deck.size()));
  std::iota(order.begin(), order.end(), Card(0));
  std::ranges::stable_sort(order, std::ranges::less(), weight_of);
  return order;
}
