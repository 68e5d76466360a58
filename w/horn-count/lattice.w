@q methods: fast nonatomic:classic @>
@* Summing over a lattice.
\label{zeta}Our second tool is the table of~$s$. The left of \figref{horn-figures-6} shows the seven Moore families on
two points, with a line wherever one has a set more than another. There $s(H)$ is the number of families at or below~$H$.
We could compare every pair, but five points have over a million families, and there is a much quicker way.

Write a~1 on every family. Go through the lines that add the set~\hex{0}, and along each add the lower number to the
upper. Then do the same for~\hex{1}, and then for~\hex{2}. Watch \sets{0 1 3}. In the first round it collects \sets{1 3}.
In the second it collects \sets{0 3}, which by then stands for \sets{3} as well. That makes~4, and nobody has been counted
twice or missed.

\figure{horn-figures-6}{The seven Moore families on two points, and their values after each sweep, starting from all~1s.
The arrows are the steps, and the last picture shows~$s$. In the sweep for~\hex{0} nothing reaches the top,
because \sets{1 2 3} is not closed.}

The same can be done with the Moore families within any room that is itself a Moore family, as $h(A)$ is. We call them a
lattice, since the intersection of two of them is another. We make one {\it sweep\/} for each set~$x$ but the full one.
Whenever $H$ contains~$x$, and $H-x$ is still closed, a {\it step\/} of that sweep adds the value of $H-x$ to that
of~$H$. The values need not begin as~1s.
@^sweep@>
@^step@>

\claim{Lemma 3} If the sweeps are made in numerical order, then in the end each family holds the sum of the
original values of all the families at or below it. (These sums are known as the {\it zeta transform}.)
@^zeta transform@>

\proof We claim that after the sweep for~$x$, a family~$H$ holds the sum over those $G\subseteq H$
that agree with~$H$ on all sets after~$x$. After the last sweep, that is the lemma. Before the sweep for~$x$, by
induction, $H$ holds the sum over those that agree with it on~$x$ as well; at the very start that means $H$ alone. So
this sweep must bring in the ones that lack~$x$ while $H$ has it. If $H-x$ is closed, it holds exactly their sum
already. If it is not, then $x$ is the intersection of two larger members of~$H$. Those come later,
so $G$ contains them too, and cannot lack~$x$; there is nothing to bring in.\qed

@ \label{twins}Let us use this table in~(2), for three points. Each Moore family~$H$ has a {\it twin}, the same family
without its full set, and every closed family is either a Moore family or a twin. The first is its own family of
partners, so its term is $s(H)$; the twin's term is in the last line.
\tabular{lccccccc}{$H$&\sets{3}&\sets{2 3}&\sets{1 3}&\sets{0 3}&\sets{0 2 3}&\sets{0 1 3}&\sets{0 1 2 3}}{
$s(H)$&1&2&2&2&4&4&7\cr
partners of the twin&all&\sets{2 3}&\sets{1 3}&all&all&all&all\cr
their $s$&7&2&2&7&7&7&7\cr}
The two lines of numbers add up to $22+39=61$ Moore families on three points.
@^twin@>

@ \label{members}The walk of \secref{walk}, if we deny it the full set, visits the twins. We number them in that order,
which is the order of the table above. Then the descendants of a twin in the walk's tree come right after it, and we can
jump over them if we know where they |end| (\figref{horn-figures-12}).

\figure{horn-figures-12}{The twins on two points, in the order of the walk. A line joins each to its parent, and a bar
runs over each twin and its descendants.}

@s Twin int
@<Sums over a lattice@>=
struct Twin {
  std::uint32_t end; // the first number after its descendants
  std::uint8_t depth, last; // how many orbits it has, and the leader of the last
};

@ We shall sweep the same lattice many times, so a |Lattice| numbers its families and writes down the steps once and for
all (\secref{building}). None has more than four million families, so 32~bits hold their numbers; and a value counts
Moore families on at most six points, so 64~bits hold it.
@^overflow@>

@s Lattice int
@s Step int
@<Sums over a lattice@>=
typedef std::vector<std::uint64_t> Values; // one for each family of a lattice
@#
class Lattice {
  struct Step {
    std::uint32_t lower, upper; // the numbers of $H-X$ and $H$
  };
  std::array<std::vector<Step>, word_sets> sweeps; // by leader
  @<The hash table of a |Lattice|@>@;
 public:@/
  std::vector<Family> families; // with their full sets
  std::vector<Twin> twins;
  std::vector<std::uint32_t> twin_partners; // for each twin, the number of its partners within the room
  Lattice(const Cube& cube, Family room);
  std::size_t size() const @+{@+ return families.size(); @+}
  std::uint32_t number_of(Family family) const @+{@+ return slots[slot_for(family)]; @+}
  void sum_from_below(Values& values) const;
  void sum_from_above(Values& values) const;
};

@ With the steps on paper, the sums take two lines. And we get a second kind for nothing. Lemma~3 says that whenever
$G\subseteq H$ there is exactly one path of steps from~$G$ up to~$H$ that takes the sweeps in order. Run the film
backwards, and the same steps give each family the sum of the values at or {\it above\/} it. The next chapter needs that.

@<Sums over a lattice@>=
void Lattice::sum_from_below(Values& values) const
{
  for (Set x = 0; x < word_sets; ++x)
    for (@[const Step& step @,:@, sweeps[x]@]) values[step.upper] += values[step.lower];
}
@#
void Lattice::sum_from_above(Values& values) const
{
  for (Set x = word_sets; x-- > 0;)
    for (@[const Step& step @,:@, sweeps[x]@]) values[step.lower] += values[step.upper];
}

@ Now we can evaluate~(2), as in \secref{twins}, with the |lattice| of all Moore families on $n-1$ points. There are at
most $2^{64}$ terms, so the 128~bits of a |Wide| hold the sum.

@<Sums over a lattice@>=
Wide count_by_halves(const Cube& cube, const Lattice& lattice)
{
  Values s;
  for (@[const Family b @,:@, lattice.families@]) s.push_back(includes(b, cube.required[1]) ? 1 : 0);
  lattice.sum_from_below(s);
  Wide sum = 0;
  for (std::size_t j = 0; j < lattice.size(); ++j) {
    const Family a = lattice.families[j];
    if (includes(a, cube.required[0])) sum += s[j];
    if (includes(a & ~cube.top, cube.required[0])) sum += s[lattice.twin_partners[j]];
  }
  return sum;
}
