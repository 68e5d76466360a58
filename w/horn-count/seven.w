@q methods: fast @>
@* Seven points.
\label{seven}For seven points, formula~(2) is the sum of $s\bigl(h(F)\bigr)$,
where $F$ runs through 150~billion closed families on six points; and a table of~$s$ would fill 600~GB.
The way out is to split once more, by a second point, as in \figref{horn-figures-7}. Then $F$ has two halves $(A,B)$ on
five points, and so has the family of its partners, say $h(F)=(K,L)$. Think of the table as having a row for each~$K$,
in which $F$ looks up the entry $s(K,L)$. We call a row a {\it slice}. It fits in 11~MB, and it can be computed without
the other rows. So we make one slice, add up all the terms that need it, and throw it away.
@^slice@>
@^quarters@>

\figure{horn-figures-7}{A family on seven points has four quarters, each on five points. The
half $F=(A,B)$ determines its partners $(K,L)$, and the other half $(C,D)$ can be any Moore family
within those. We arrange the whole sum by~$K$.}

How is a slice computed? Which terms need it? And how many slices can we skip? The answers do not depend on the number
seven, and the program cuts in four whatever $n$ is; so our example will have four points, and every small case tests
this very code.

@*1 Computing a slice.
By rule~(1), the pair $(K,L)$ is a Moore family when $K$ is closed and $L$ is a Moore family within $h(K)$. So a slice
has one entry for each element of the lattice whose room is $h(K)$. That lattice lives on $n-2$ points, and is small
enough to build.

The entry $s(K,L)$ counts the Moore families $(C,D)$ within $(K,L)$. By rule~(1) again, $C\subseteq K$ is closed, and
$D$ is a Moore family within both $L$ and~$h(C)$. Choose $D$ first, and the number of~$C$'s that go with it does not
depend on~$L$:
$$s(K,L)\;=\;\sum_{D\subseteq L}u(D),\qquad
u(D)\;=\;\hbox{the number of closed $C\subseteq K$ with $h(C)\supseteq D$.}\eqno(3)$$
To find all the $u(D)$ at once, let each~$C$ drop a pebble on the largest~$D$ of the lattice that goes with it, namely
$h(C)\cap h(K)$. Then $u(D)$ is the number of pebbles at or above~$D$. So one sum from above and one from below give the
whole slice.

@ \label{pebbles}Take $n=4$, so that the quarters have two points, and let $K=\sets{0 1}$. Every set is a partner
of~$K$, so the lattice is that of \figref{horn-figures-6}. The family $C$ is empty, \sets{0}, \sets{1} or \sets{0 1}.
One of them, \sets{1}, has the partners \sets{1 3} and drops its pebble there; the other three have all sets for
partners.
\tabular{lccccccc}{$D$ or $L$&\sets{3}&\sets{2 3}&\sets{1 3}&\sets{0 3}&\sets{0 2 3}&\sets{0 1 3}&\sets{0 1 2 3}}{
pebbles&0&0&1&0&0&0&3\cr
$u(D)$, summed from above&4&3&4&3&3&3&3\cr
$s(K,L)$, summed from below&4&7&8&7&13&14&23\cr}

@<Counting by quarters@>=
Values slice_of(const Cube& cube, const Lattice& lattice, Family k)
{
  Values s(lattice.size(), 0);
  const Family room = cube.quotient(k, k);
  @<Drop the pebbles on |s|@>@;
  lattice.sum_from_above(s);
  @<Clear $u(D)$ if $D$ lacks a required set@>@;
  lattice.sum_from_below(s);
  return s;
}

@ Each drop waits for memory, so we gather the pebbles first; then the processor can wait for many at once.

@<Drop the pebbles...@>=
std::vector<Family> pebbles;
const auto gather = @[[&](const Closed& c) {
  if (includes(c.family, cube.required[1])) pebbles.push_back(c.partners & room);
}@+@];
each_closed(cube, k, gather);
for (@[const Family pebble @,:@, pebbles@]) ++s[lattice.number_of(pebble)];

@*1 The terms that need a slice.
They are the terms whose family $F=(A,B)$ has partners $(K,L)$ with this particular~$K$. One of them, in our example, is
$A=\sets{0}$, $B=\sets{2}$. That is the family \sets{0 6} on three points, whose partners are \sets{0 1 6 7}; so
$K=\sets{0 1}$ and $L=\sets{2 3}$, and the term is~7. To find them all we need a rule.

\claim{Lemma 4} If $(A,B)$ is closed, its partners are $(K,L)$, where $K=h(A)\cap(A:B)$ and $L=h(K)\cap h(B)$.

\proof Let $F=(A,B)$. A set without the splitting point meets every member of~$F$ in a set without it. So it is a
partner of~$F$ just when it meets the members of both $A$ and~$B$ in members of~$A$; that gives~$K$. A set with the
point must meet the members of~$A$ in members of~$A$, and those of~$B$, which have the point too, in members of~$B$; so
$L=h(A)\cap h(B)$.

It remains to replace $h(A)$ by $h(K)$. Since $h(F)$ is closed, rule~(1) gives $L\subseteq h(K)$; so it is enough to
show that $h(K)\subseteq h(A)$. Since $F$ is closed it lies within $h(F)$, so $A\subseteq K\subseteq h(A)$. Now let
$x\in h(K)$ and $y\in A$. Then $y\in K$, so $x\cap y$ is in~$K$ and is therefore a partner of~$A$. It meets~$y$ in
$x\cap y$, which must then be in~$A$.\qed

The beauty of this is that $L$ does not depend on~$A$: within a slice, $B$ alone picks the entry.

@ We must run the lemma backwards, from $K$ to all its pairs $(A,B)$. Since $B\subseteq L\subseteq h(K)$, the
quarter~$B$ is either an element of our lattice or the twin of one.
\bull If $B$ contains the full set, then $F$ is a Moore family and equals $h(F)$. So $A=K$ and $B=L$, and these terms
use each entry of the slice exactly once.
\bull If $B$ is a twin, then $L=h(K)\cap h(B)$, which the lattice has noted in |twin_partners|. We have only to find the
closed families $A\subseteq K$ for which $h(A)\cap(A:B)=K$. Every such pair $(A,B)$ is closed: we have $A\subseteq
K\subseteq h(A)$ again, and so $B\subseteq h(K)\subseteq h(A)$ as in the proof.

@ \label{slice-example}Let us finish the example of \secref{pebbles}, where $K=\sets{0 1}$. The terms in which $B$ has
the full set add up to $4+7+8+7+13+14+23=76$. For the twins we try each $A\subseteq K$.
\tabular{lpl}{$A$&the twins $B$ for which $h(A)\cap(A:B)=K$&their terms}{
empty&none: the quotient is everything if $B$ is empty, and otherwise nothing\cr
\sets{1}&none: the set \hex{0} of $K$ is no partner of $A$\cr
\sets{0}&\sets{2} and \sets{0 2}; a $B$ with the member \hex{1} would drive \hex{1} out of the quotient&$7+23$\cr
\sets{0 1}&\sets{2}, \sets{0 2} and \sets{0 1 2}; without the member \hex{2} the quotient is too large&$7+23+23$\cr}
The twin \sets{2} has the partners \sets{2 3}, whose entry is~7, and the other two have all sets. So this slice accounts
for $76+30+53=159$ of the 2480 Moore families on four points.

@ The program does just what we did, for the slice of~|k| and the |lattice| whose room is $h(K)$. All the slices
together have at most $2^{64}$ terms, each less than~$2^{63}$, so 128~bits are enough.
@^overflow@>

@<Counting by quarters@>=
Wide count_by_quarters(const Cube& cube, const Lattice& lattice, Family k)
{
  const Values s = slice_of(cube, lattice, k);
  Wide sum = 0;
  Values twin_terms(lattice.size(), 0); // the term for each twin $B$, whatever $A$ may be
  @<Add to |sum| the terms in which $B$ has the full set, and fill |twin_terms|@>@;
  const auto try_quarter = @[[&](const Closed& a) {
    @<Find the |widest| $B$ that can go with |a|, or return if there is none@>@;
    @<Tabulate what each orbit of |widest| does to the quotient@>@;
    @<Add to |sum| the terms of the twins that go with |a|@>@;
  }@+@];
  each_closed(cube, k, try_quarter);
  return sum;
}

@ @<Add to |sum| the terms in which...@>=
for (std::size_t j = 0; j < lattice.size(); ++j) {
  const Family b = lattice.families[j];
  if (includes(b, cube.required[1])) sum += s[j];
  if (includes(b & ~cube.top, cube.required[1])) twin_terms[j] = s[lattice.twin_partners[j]];
}

@ Lemma~4 demands that $K\subseteq h(A)$. It also demands that $K\subseteq A:B$, which says that members of $K$ and~$B$
meet in~$A$, and so is the same as $B\subseteq A:K$. That confines $B$ to a family that we call |widest|.

Within that bound, $h(A)\cap(A:B)$ contains~$K$ but may be too large. It shrinks as $B$ grows; so if it is
too large even for |widest|, we can forget this~$A$. Nearly every $A$ fails one of these tests.

@<Find the |widest|...@>=
if (!includes(a.partners, k) || !includes(a.family, cube.required[0])) return;
const Family widest = cube.quotient(a.family, k) & ~cube.top;
if ((a.partners & cube.quotient(a.family, widest)) != k) return;

@ For the few that pass, we go through the lattice and watch the quotient shrink. We turn back when not even all the
remaining orbits of |widest| could bring it down to~$K$.

@<Tabulate what each...@>=
std::array<Family, word_sets> by_orbit = @[{}@], by_rest = @[{}@]; // $A$ divided by one orbit, and by all from there on
Family shrunk = cube.all;
for (Family rest = widest & cube.leaders; rest != 0; rest &= ~only(last_of(rest))) {
  const Set y = last_of(rest);
  by_orbit[y] = cube.quotient(a.family, cube.orbit[y]);
  by_rest[y] = shrunk &= by_orbit[y];
}

@ \label{scan}The innermost loop scans the lattice from left to right, jumping over a twin and all its descendants if it
is hopeless. Each twin has one orbit more than its parent, which is the latest twin of the depth before. (One~$A$ has
fewer than $2^{21}$ terms, each less than $2^{37}$, so a word holds their sum.)

@<Add to |sum| the terms of the twins...@>=
std::array<Family, word_sets> left = {a.partners}; // $h(A)\cap(A:B)$, for the latest $B$ of each depth
std::uint64_t terms = a.partners == k ? twin_terms[0] : 0; // for the empty twin
for (std::size_t j = 1; j < lattice.size();) {
  const Twin b = lattice.twins[j];
  const Family parent = left[b.depth - 1];
  if (has(widest, b.last) && (parent & by_rest[b.last]) == k) {
    left[b.depth] = parent & by_orbit[b.last];
    terms += left[b.depth] == k ? twin_terms[j] : 0;
    ++j;
  }
  else j = b.end;
}
sum += terms;

@*1 Slices that look alike.
\label{alike}Exchange the two points of our example, and $K=\sets{0 1}$ becomes $\sets{0 2}$, whose slice must account for 159
families too. Any renaming of the $n-2$ points carries the terms of one slice to equal terms of another. So we need only
one slice from each class, and multiply its sum by the size of the class. For seven points that leaves 29,328 slices out
of 2,771,104, with about $10^9$ entries in all.

@<Counting by quarters@>=
Family image_of(Family family, const Permutation& q)
{
  Family image = 0;
  for (; family != 0; family = rest_of(family)) image |= only(q[first_of(family)]);
  return image;
}

@ Building a lattice costs more than using it, so we would like many slices to have the same $h(K)$. We
therefore let a class be represented by the~$K$ whose pair of words $\bigl(h(K),K\bigr)$ is smallest. Then lattices that
look alike are the very same lattice. A representative gets the size of its class, and any other~|k| gets zero.

@<Counting by quarters@>=
std::size_t copies_of(const Closed& k, const std::vector<Permutation>& group)
{
  std::size_t automorphisms = 1; // the identity, which comes first
  for (@[const Permutation& q @,:@, std::span(group).subspan(1)@]) {
    const Family partners = image_of(k.partners, q);
    if (partners < k.partners) return 0;
    if (partners > k.partners) continue;
    const Family family = image_of(k.family, q);
    if (family < k.family) return 0;
    if (family == k.family) ++automorphisms;
  }
  return group.size() / automorphisms;
}
