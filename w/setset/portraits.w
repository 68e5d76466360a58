@q methods: fast @>
@* Our method: counting the classes without seeing them.
\label{traits}Must we really visit half a billion hands? The game's symmetries are not the only permutations of the
deck that keep its SETs. Add the shading digit of every card to its shape digit. No player would call the new hand the same
as the old, yet three cards that added up to~0 still do. The same goes for every {\it affine map\/} $x\mapsto Lx+b$ with
an invertible matrix~$L$. The real deck has 1,965,150,720 of them, 63,180 for each symmetry of the game, and under this
larger group the SET-free hands fall into just 9907 {\it affine classes}. Our plan is to visit those, and to work out how
many of the game's classes lie within each.
@^affine map@>

Finding them is another orderly generation, with a quick test for the larger group. It takes a tenth of a second, and it
is the subject of \bookfile{setset-all}. All that we take from there is one |AffineClass| for each class
(\secref{ties}), which tells us three things. Our example will be the class of three cards that are not a SET.

\bull A hand~$S$ of the class, written with as few digits as possible, say~$r$. Three cards lie in a plane, so here
$S=\{00,01,10\}$ and $r=2$.

\bull The {\it ties\/} of~$S$: the affine maps on cards of $r$ digits that take $S$ to itself. (They tie with the
identity in the contest for the smallest image.) Our three cards have six, one for each way to permute them.
@^tie@>

\bull The number of hands in the class, here 84,240. That is already half of the answer.

@ Now for the other half. Affine maps make all those 84,240 hands alike, but a player can tell them apart, by asking of
each attribute how it sorts the three cards. There are five possible answers. It may put them all together, which we
write as~0; it may set the first, the second or the third apart from the other two, which we call $X$, $Y$ and~$Z$; or
it may separate all three, which is~$W$ (\figref{game-figures-4}).

Take $\{0000,0001,0010\}$. Number and colour put the cards together, shading sets the third apart, and shape the second.
So the attributes answer 0, 0, $Z$,~$Y$. Renaming values changes no answer, and rearranging the attributes only shuffles
them. The unordered list $00YZ$ is thus all that the game's symmetries leave of the three cards. It does depend on which
card we call the first: in another order they give $00XY$ or $00XZ$.
\figure{game-figures-4}{Four ways for an attribute to tell three cards apart. Each sorts the nine cards of their
plane into three parallel lines, shown by three shades.}

@ \label{portraits}In general, the hands in the affine class of~$S$ are its images under the one-to-one maps
$x\mapsto Mx+b$ from the cards of $r$ digits into the deck, and such a map is just a
list of $d$ functions, one for each attribute:
$$x\;\mapsto\;(f_1\cdot x+b_1,\;\ldots,\;f_d\cdot x+b_d).$$
Here each $f_i$ is a vector of $r$ digits, and $f_i\cdot x$ is the sum of the products of corresponding digits; our hand
$\{0000,0001,0010\}$ came from the vectors 00, 00, 10 and~01. The map is one-to-one exactly when the $f_i$ span all
vectors of $r$ digits. What can a symmetry of the game do to this list? The six ways to rename 0, 1,~2 are the maps
$y\mapsto\pm y+b$. So it can change the constants~$b_i$ at will, and the signs of the~$f_i$; and it can change their
order. That is all.

So let us call a vector~$f$, taken up to sign, a {\it trait}. It sorts the cards into
three heaps, as an attribute does, without naming the heaps. (The zero trait puts them all in one heap.) For the hand
$\{00,01,10\}$, the vector 11 gives the values 0, 1,~1, so it is the trait~$X$, and so is~22; likewise $Y$, $Z$ and~$W$
are 01, 10 and~12. A {\it portrait\/} is an unordered choice of $d$ traits, repetitions allowed, that span. We have
just seen that portraits are the same thing as maps up to the game's symmetries. With $r=d=4$ there are 40 nonzero
traits and $40\cdot39\cdot36\cdot27/4!=63{,}180$ portraits.
@^trait@>
@^portrait@>

@ \label{portrait-theorem}Portraits are not yet classes, since $00YZ$ and $00XY$ describe the same hand.
Two maps into the deck give the same hand if and only if one
is a tie followed by the other. The tie $x\mapsto Lx+b$ turns the trait~$f$ into $L^{\rm T}\!f$, because $f\cdot Lx=L^{\rm T}\!f\cdot x$;
so it permutes the portraits.

\claim{The portrait theorem} The game's classes inside the affine class of~$S$ correspond to the orbits of the portraits
under the ties of~$S$. Their number is the average, over the ties, of the number of portraits that each one leaves
fixed.

\proof Two maps give hands of the same class exactly when one becomes the other if we put a tie before it and a symmetry
of the game after it. The symmetry can turn a map into any other with the same portrait. So the condition is just that a
tie takes one portrait to the other, and that proves the first sentence. The second is Burnside's lemma
(\secref{burnside}). \qed
@^Burnside's lemma@>
@^portrait theorem@>

\noindent Of the 9907 hands, 6866 have no tie but the identity. Then there is nothing to average, and if $r=4$ a single
visit has counted 63,180 classes.

@ \label{three-cards}Let us finish the three cards. They have $r=2$, six ties, and the five traits 0, $W$, $X$,
$Y$,~$Z$. Any two of the last four span. There are ${8\choose4}=70$ ways to choose four traits from five with
repetitions (arrange four counters and four dividers in a row), and $1+4\cdot4$ of them use at most one kind of nonzero
trait; so the identity fixes 53 portraits. Three ties exchange two cards. Such a tie exchanges, say, $Y$ with~$Z$, and
a portrait that it fixes must use them equally often. If twice, that is one portrait; if once, there are 6 ways to add
two of 0, $W$,~$X$; if never, there are 6 ways to add two of them to $WX$. That makes~13. The other two ties rotate the
three cards, and fix only $0XYZ$ and $WXYZ$. The average is
$$(53+3\cdot13+2\cdot2)/6=16,$$
and 16 is the number of cases that the primer found, the hard way, in \secref{too-slow}.

@*1 Fixed portraits.
The machine must do what we just did by hand. To know whether some traits span, we keep track of the {\it
subspace\/} that they span so far, the set of all their
sums. There are not many subspaces: 212 with four attributes and 2664 with five. We number them, with 0 for $\{0\}$,
and tabulate the result of joining a vector to each (\secref{subspace-table}). Vectors of
fewer than $d$ digits are cards too, so one table
serves for every~$r$.
@^subspace@>

@<Splitting an affine class by portraits@>=
class Subspaces {
  std::vector<PerCard<std::uint16_t> > joins;
 public:@/
  explicit Subspaces(const Deck& deck);
  std::size_t count() const @+{@+ return joins.size(); @+}
  std::size_t join(std::size_t space, Card v) const @+{@+ return joins[space][v]; @+}
};

@ What does a tie do to the traits? It comes to us as a |Frame|, the list of the images of 0 and of the unit cards; thus
$(01,00,10)$ is the tie that exchanges our first two cards. Subtracting the first image from the others gives the
columns of~$L$, here 02 and~12. We want $L^{\rm T}$, whose columns are the rows of~$L$, and we tabulate its $3^r$
values. A trait is represented by the smaller of $f$ and~$-f$.

@s LinearMap int
@<Splitting an affine class by portraits@>=
using LinearMap = @[std::vector<Card>@];
@#
Card trait_of(const Deck& deck, Card f)
{
  return std::min(f, deck.difference(0, f));
}
@#
LinearMap action_on_traits(const Deck& deck, const Frame& frame, int r)
{
  LinearMap table = {0};
  for (int i = 0; i < r; ++i) {
    int row = 0;
    for (int j = r; j > 0; --j) {
      const Card column = deck.difference(frame[static_cast<std::size_t>(j)], frame[0]);
      row = 3 * row + column / power_of_3(i) % 3;
    }
    widen(deck, table, static_cast<Card>(row));
  }
  return table;
}

@ A portrait is fixed when it is made of whole cycles of traits, any cycle being used any number of times. In our
example the exchange has the cycles $(0)$, $(W)$, $(X)$ and $(Y\,Z)$. Counting such portraits is like counting the ways
to change a coin: the cycles are the denominations, their lengths must add up to~$d$, and we must remember the span as
well. After some of the cycles have been offered, |ways[n][space]| is the number of choices of $n$ traits, made of
those cycles, that span exactly |space|. Here is how the example goes. Each entry shows the choices that span the plane, out
of all choices; the last is the 13 that we found before.
\tabular{lccccc}{After the cycle&$n=0$&$n=1$&$n=2$&$n=3$&$n=4$}{%
$(0)$&0 of 1&0 of 1&0 of 1&0 of 1&0 of 1\cr
$(W)$&0 of 1&0 of 2&0 of 3&0 of 4&0 of 5\cr
$(X)$&0 of 1&0 of 3&1 of 6&3 of 10&6 of 15\cr
$(Y\,Z)$&0 of 1&0 of 3&2 of 7&6 of 13&13 of 22\cr}
Even with five attributes, where there are 122 traits, no entry reaches $2^{28}$.
@^overflow@>

@<Splitting an affine class by portraits@>=
std::uint64_t fixed_portraits(const Deck& deck, const Subspaces& spaces, @|const LinearMap& action)
{
  const auto d = static_cast<std::size_t>(deck.dimension());
  std::vector<std::vector<std::uint64_t> > ways(d + 1, std::vector<std::uint64_t>(spaces.count()));
  ways[0][0] = 1;
  const auto vectors = static_cast<Card>(action.size());
  std::size_t whole = 0; // the span of the traits seen so far; in the end, of all
  CardSet seen;
  for (Card f = 0; f < vectors; ++f) {
    whole = spaces.join(whole, f);
    @<Let |cycle| be the cycle of the trait |f|, unless it has been |seen|@>@;
    if (!cycle.empty()) {
      @<Offer |cycle|@>@;
    }
  }
  return ways[d][whole];
}

@ @<Let |cycle| be...@>=
std::vector<Card> cycle;
for (Card g = trait_of(deck, f); !seen[g]; g = trait_of(deck, action[g])) {
  cycle.push_back(g);
  seen[g] = true;
}

@ Because $n$ runs upward, a choice that has just taken the cycle gets the chance to take it again.

@<Offer |cycle|@>=
for (std::size_t n = 0; n + cycle.size() <= d; ++n)
  for (std::size_t space = 0; space < spaces.count(); ++space) {
    if (ways[n][space] == 0) continue;
    std::size_t wider = space;
    for (@[const Card g @,:@, cycle@]) wider = spaces.join(wider, g);
    ways[n + cycle.size()][wider] += ways[n][space];
  }

@ A |Splitter| applies the portrait theorem. Its |fixed_by| is |fixed_portraits| with a memory, so that ties which act alike
are worked out only once (\secref{memory}).

@s Splitter int
@<Splitting an affine class by portraits@>=
class Splitter {
  const Deck& deck;
  std::vector<std::uint64_t> portraits; // for each $r$
  std::map<LinearMap, std::uint64_t> known;
  std::mutex lock;
  std::uint64_t fixed_by(const Frame& tie, int r);
 public:@/
  const Subspaces spaces;
  explicit Splitter(const Deck& cards);
  std::uint64_t game_classes(const AffineClass& found);
};

@ Burnside's average must be a whole number. That is a sharp test of everything in this chapter, and of the ties that
the affine search has handed us. A tie is settled by the images of $r+1$ cards of the hand (that number is the |rank|);
so there are fewer than $60^6<2^{36}$ ties, and the sum fits in 64~bits.
@^overflow@>
@^self-check@>

@<Splitting an affine class by portraits@>=
std::uint64_t Splitter::game_classes(const AffineClass& found)
{
  const int r = static_cast<int>(found.rank) - 1;
  if (found.ties.size() == 1) return portraits[static_cast<std::size_t>(r)];
  std::uint64_t sum = 0;
  for (@[const Frame& tie @,:@, found.ties@]) sum += fixed_by(tie, r);
  if (sum % found.ties.size() != 0) self_check_failed("Burnside's average is not a whole number");
  return sum / found.ties.size();
}
