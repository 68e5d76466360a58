@q methods: fast @>
@* The fast check.
\label{edges}%
The classic check is not much faster than Knuth's program, for it still undoes $2n$ steps for each string. How could it
do less, if every string is to come back? Two observations remove nearly all of that work.
@^fast method@>

The first is that strings can share the way back, as well as the way forward. Arrange all their beginnings in a tree,
as in \figref{kepler-figures-5}, with the empty one at the root and the whole strings at the leaves.
Each edge is a step, and each node has a
place and an unfinished tower.

\claim{Principle} {\sl Suppose that on every edge of the tree, |step_back| names the step of that
edge and restores exactly the place and the tower from which |step_forward| set out. Then every
string comes back from its tower.}

\smallskip\noindent This is plain induction: |step_back| sees only the place and the tower, so from a leaf it must
return edge by edge to the root. (At a leaf the tower tells the place: height~0, in the outermost wall.) And the tree
is small. It has about five edges for each leaf (exercise~4), where a string of order~17 has 34 steps. We can search
it depth first, with |step_back| itself as the means of backing up.

\figure{kepler-figures-5}{The tree for $n=4$. The root is at the left; a rise leads up and a fall leads down. The
dashed line cuts every string in half. The two large nodes have the same place, so the same edges follow them.}

@ \label{lanes}For the second observation, look at the two large nodes of \figref{kepler-figures-5}. The beginnings
\str{(()(} and \str{()((} have built different towers, \tower{1; 1} and \tower{1; 2}, but both end at height~2 with one wall.
So they have the same three endings, and each ending does the same to both: in \str{))()}, for instance, the first fall
drops a brick into segment~1, and on the way back both must find a free brick there.

In general {\it the place alone decides which steps may follow, and which piles they touch}. So cut each string after $n$
steps, and take many first halves that end at the same place. We can put their towers side by side, in {\it lanes}, say 256
of them, and search the subtree once for all of them. The few decisions are then shared by all the lanes, and the work on
the bricks is the same for each, which suits the processor's {\it vector instructions}. (They apply one operation to several
words at once.) Won't the lanes part company on the way back, where the bricks decide? No: a look for a free brick reveals
the last step, and that was the same in every lane. If the lanes ever disagree, we have found a fault.
@^lanes@>

@*1 Piles as words.
\label{words}%
A pile fits in one word if we give it a bit for each level. The trick is to lay the pile on its side, with its top to
the right: the floor is the leading bit, and a brick at level~$l$ is $l$ bits to the right of it. The highest brick is
then the {\it rightmost\/} 1, which two's complement arithmetic finds without a loop or a branch, as $x\AND(-x)$:
negating a word flips just the bits to the left of its rightmost~1. Our searches stop at order~25, so 32 bits leave room
to spare.
@^rightmost bit@>
@^overflow@>

Take the tower of \secref{example} just before step~12, and look at segment~3 of wall~2, with five bits to a
word. That pile is empty, and so is segment~4; but segment~2 has a brick at level~1.
$$\vbox{\halign{#\hfil\quad&\tt#\cr
the three piles and the floor, merged with {\mc OR}&11000\cr
the rightmost 1 of that&01000\cr
moved one bit right, the new brick&00100\cr}}$$
So the brick lands at level~2. To lift, we find the rightmost~1 of the three piles in the same way,
and keep it only if it belongs to the middle one. That gives the free brick, or zero.

@ \label{column}None of this needs a branch, so all the lanes can do it together. A |Column| holds one pile for all the
lanes, a word for each, and three functions work on a column and its two neighbours. The first drops a brick in every
lane (\secref{drop-lanes}); the second lifts a free brick wherever there is one, and tells where that was
(\secref{lift-lanes}); the third tests rules 2 and~3 (\secref{lawful-lanes}).

@(columns.h@>=
#pragma once
#include <array>
#include <cstdint>
#include "common.h"
inline constexpr std::size_t lanes = 256;
inline constexpr std::uint32_t floor_bit = 0x80000000; // a brick at level $l$ is |floor_bit >> l|
typedef std::array<std::uint32_t, lanes> Column;
enum class Found { nowhere, everywhere, here_and_there };
@#
void drop_in_lanes(Column& pile, const Column& left, const Column& right);
Found lift_in_lanes(Column& pile, const Column& left, const Column& right);
bool lawful_in_lanes(const Column& pile, const Column& left, const Column& right);

@*1 A site with lanes.
A |Terrace| is a site with a tower in every lane, and it is suspicious of them all. The principle
asks that towers be restored exactly, but to copy and compare them whole at every edge would be slow. A step changes
one column at most. So we save just that column, on a stack called the {\it journal}, and strike it off only when a
lift has restored it. Then {\it when the journal is back to an earlier length, and has not been shorter in between,
the towers are exactly what they were then}.
@^journal@>

Four walls have piles numbered below~32. The journal has an entry for each brick dropped in the second half of a
string, at most~25, so 32 entries are enough.

@s Terrace int
@<The fast check@>=
class Terrace {
  alignas(64) std::array<Column, 32> columns, journal;
  std::array<size_t, 32> saved_pile;
  size_t entries = 0; // in |journal| and |saved_pile|
 public:@/
  bool sound = true; // has every check succeeded?
  size_t journal_length() const @+{@+ return entries; @+}
  void load(size_t lane, const Piles& piles, size_t segments);
  void inspect(Pile pile);
  void drop(Pile pile);
  bool lift(Pile pile);
};

@ A new brick can break a rule only in its own pile, so that is the one we inspect. A fault is remembered in |sound|.

@<The fast check@>=
void Terrace::inspect(Pile pile)
{
  if (!lawful_in_lanes(columns[pile.number], columns[pile.left()], columns[pile.right()])) sound = false;
}
@#
void Terrace::drop(Pile pile)
{
  saved_pile[entries] = pile.number;
  journal[entries++] = columns[pile.number];
  drop_in_lanes(columns[pile.number], columns[pile.left()], columns[pile.right()]);
  inspect(pile);
}

@ A lift may find nothing. But if it finds a brick in any lane, it must find one in all; the pile must be the one last
saved; and it must now be again as it was.

@<The fast check@>=
bool Terrace::lift(Pile pile)
{
  const Found found = lift_in_lanes(columns[pile.number], columns[pile.left()], columns[pile.right()]);
  if (found == Found::nowhere) return false;
  const bool expected = found == Found::everywhere && @| entries > 0 && saved_pile[entries - 1] == pile.number;
  if (expected && journal[entries - 1] == columns[pile.number]) --entries;
  else sound = false;
  return true;
}

@ A tower enters its lane by being copied from |Piles|. The walls that it has not begun yet must be
empty, and they are: a terrace starts out zeroed, and serves only one batch of halves.

@<The fast check@>=
void Terrace::load(size_t lane, const Piles& piles, size_t segments)
{
  for (size_t number = 2; number < 2 * segments; ++number)
    for (@[const size_t level @,:@, piles.levels({number})@]) columns[number][lane] |= floor_bit >> level;
}

@*1 The search.
A |Batch| is up to 256 first halves that end at one place. A |Search| puts their towers into a terrace, and explores the
subtree that they have in common. A leaf of it is one ending, and so stands for as many strings as the batch has halves.

@s Search int
@s Batch int
@<The fast check@>=
struct Batch {
  Place place;
  std::vector<std::uint32_t> halves;
};
@#
struct Search {
  Terrace terrace;
  Place place;
  std::array<std::uint64_t, 5> leaves; // by number of walls
  void enter(const Batch& batch, size_t n);
  void explore(size_t steps);
  void try_edge(char step, size_t steps);
};
@#
void Search::explore(size_t steps)
{
  if (steps == 0) ++leaves[place.walls()];
  if (place.height < steps) try_edge('(', steps);
  if (place.height > 0) try_edge(')', steps);
}

@ For each edge we check just what the principle asks. Note that |step_back| is not told the step. Unlike the classic
check, this one does not count bricks or compare heights with walls. Those depend only on the places along the path,
and for them we rely on the proof in \secref{theorem}.

@<The fast check@>=
void Search::try_edge(char step, size_t steps)
{
  const Place before = place;
  const size_t length = terrace.journal_length();
  step_forward(terrace, place, step);
  if (terrace.sound) explore(steps - 1);
  const bool undone = step_back(terrace, place) == step && place == before;
  if (undone && terrace.sound && terrace.journal_length() == length) return;
  self_check_failed(fmt::format(@|"the step '{}' from height {}, {} from the end, goes wrong in wall {}", @|
                                step, before.height, steps, before.walls()));
}

@ That leaves the edges of the first halves. They are so few that we can afford to take each half forward and back by
itself, on the same |Piles| that |encode| and |decode| use. In between, we copy its tower into a lane. If the batch is
not full, the spare lanes repeat some of its halves; they are checked, but not counted.

@<The fast check@>=
void Search::enter(const Batch& batch, size_t n)
{
  Piles piles(n);
  Path half(n, ' ');
  for (size_t k = 0; k < batch.halves.size(); ++k) {
    @<Unpack |batch.halves[k]| into |half|, and build its tower on |piles|@>@;
    for (size_t lane = k; lane < lanes; lane += batch.halves.size()) terrace.load(lane, piles, place.segments);
    @<Take |half| back, and see that |piles| is empty again@>@;
  }
  place = batch.place;
  for (size_t number = 2; number < 2 * place.segments; ++number) terrace.inspect({number});
  if (!terrace.sound) self_check_failed("a first half gives no lawful tower");
}

@ Bit~$j$ of a packed half is set if step~$j+1$ is a rise.

@<Unpack |batch.halves[k]|...@>=
for (size_t j = 0; j < n; ++j) half[j] = (batch.halves[k] >> j & 1) != 0 ? '(' : ')';
place = Place();
for (@[const char step @,:@, half@]) step_forward(piles, place, step);

@ Taking the half back is its test, and also clears the site for the next one.

@<Take |half| back...@>=
bool undone = true;
for (size_t j = n; undone && j > 0; --j) undone = step_back(piles, place) == half[j - 1];
for (size_t number = 2; number < 2 * batch.place.segments; ++number)
  if (!piles.levels({number}).empty()) undone = false;
if (!undone || place != Place()) self_check_failed(half + " does not come back from its tower");
