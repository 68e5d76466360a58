@q methods: fast nonatomic:classic @>
@* Halves.
\label{halves}Seven points have $2.8\times10^{15}$ classes. Our search, at twenty million a second, would need more than
four years to visit them, so we must learn to count without visiting. For three chapters let us forget the classes, and
count just the families. And from here on nothing is left out: a Moore family is written with its full set, and a closed
family may have that set or lack it.

We split a family~$F$ by its last point. Let $A$ consist of the members without that point, and $B$ of the members with
it, the point itself being erased. Both {\it halves\/} are families on $n-1$ points, and we write $F=(A,B)$. For
instance, the last of four points adds~\hex{8} to a set, so \sets{0 1 3 9 d f} has the halves $A=\sets{0 1 3}$ and
$B=\sets{1 5 7}$.
@^halves@>

@ \label{quotient}When is $(A,B)$ closed? An intersection contains the point only if both sets do. So $A$ and~$B$ must
be closed, and a member of~$B$ must meet each member of~$A$ in a member of~$A$. Call a set that does so a {\it
partner\/} of~$A$, and let $h(A)$ be the family of all partners; \figref{horn-figures-5} shows those of our example.
Then
$$\hbox{$(A,B)$ is closed if and only if $A$ and $B$ are closed and $B\subseteq h(A)$.}\eqno(1)$$
Later we shall test sets against one family and look for the intersections in another, so we define the {\it quotient\/}
$$A:B\;=\;\{\,x\mid x\cap y\in A\hbox{ for all }y\in B\,\},\qquad\hbox{so that}\qquad h(A)\;=\;A:A.$$
@^quotient@>
@^partners@>

\figure{horn-figures-5}{A Moore family on four points, split by the last point. The half~$B$ may use
only the partners of~$A$, which are ringed. The set \hex{6}, for one, is no partner, since it meets
\hex{3} in~\hex{2}.}

@ We shall need three facts about partners.
\bull A family~$A$ is closed just when $A\subseteq h(A)$. That is the definition over again.
\bull The partners of any family form a Moore family. For the full set is clearly a partner; and if $x$
and~$x'$ are partners and $y\in A$, then $x'\cap y$ is in~$A$, and therefore so is $x\cap x'\cap y$.
\bull If $A$ is itself a Moore family then $h(A)=A$. For a partner meets the full set in itself, and so is a member.

@ \label{formula}Now $(A,B)$ contains the full set just when $B$ does. So, once $A$ is chosen, $B$ can be any Moore
family within $h(A)$. Let $s(H)$ be the number of Moore families within~$H$; such an~$H$ we call their {\it room}. Then
the number of Moore families on $n$ points is
@^room@>
$$\sum_A s\bigl(h(A)\bigr),\eqno(2)$$
summed over the closed families~$A$ on $n-1$ points. When $n=2$, the half~$A$ is empty or
\sets{0} or \sets{1} or \sets{0 1}. If $A=\sets{1}$ then $h(A)=\sets{1}$, and $B$ has to be \sets{1} too. In the other
three cases $h(A)=\sets{0 1}$, and $B$ can be \sets{1} or \sets{0 1}. So there are $1+3\cdot2=7$ Moore families.

For six points the sum has fewer than three million terms, although it counts 76~billion families. We
need two tools to evaluate it: a quick walk through the families~$A$ that knows their partners, and a table of~$s$.

@*1 Partners by multiplication.
The quotient $A:B$ is the intersection of the families $A:[y]$ for $y\in B$. Take two points, with $A=\sets{1 2}$ and
$y=\hex{1}$. The only member of~$A$ within~$y$ is~\hex{1}, and we may add to it anything outside~$y$, that is, \hex{0}
or~\hex{2}. So $A:[y]=\sets{1 3}$. As a word, that is $2^1+2^3=2^1\cdot(2^0+2^2)$.

This is always so. A set belongs to $A:[y]$ just when it is the union of a member $u\subseteq y$ of~$A$ and a set~$v$
outside~$y$. Since $u$ and~$v$ are disjoint, their union is the number $u+v$, and its bit is $2^u\cdot2^v$. So the whole
family is a {\it product\/} of two words,
$$A:[y]\;=\;\Bigl(\sum_{u\in A,\;u\subseteq y}2^u\Bigr)\Bigl(\sum_{v\cap y=\emptyset}2^v\Bigr).$$
No carries occur, because no two pairs $(u,v)$ have the same union.
@^multiplication, quotient by@>

@ A |Cube| holds the tables for the points that remain after splitting. The first factor is $A$ masked by |inside[y]|,
and the second is |outside[y]|.

The code is a little more general than our story. In \secref{orbits} sets will have to join a family in bundles called
{\it orbits}, each named by its {\it leader}. Until then {\it an orbit is a single set, and every set is a leader}; and
the |required| sets can wait until \secref{shares}.

@s CycleType int
@s Cube int
@<Halves and their partners@>=
struct Cube {
  Permutation p;
  Family all = 0, top = 0; // every set; the full set alone
  Family leaders = 0;
  std::array<Family, word_sets> inside = @[{}@], outside = @[{}@], orbit = @[{}@];
  std::array<Family, 3> required = @[{}@]; // of a piece from whose sets 0, 1 or 2 points were erased
  Cube(const CycleType& type, unsigned small);
  Family quotient_by(Family a, Set y) const @+{@+ return (a & inside[y]) * outside[y]; @+}
  Family quotient(Family a, Family b) const;
};
@#
Family Cube::quotient(Family a, Family b) const
{
  Family result = all;
  for (; b != 0; b = rest_of(b)) result &= quotient_by(a, first_of(b));
  return result;
}

@*1 A walk that knows its partners.
The family $F:[y]$ depends only on which subsets of~$y$ are in~$F$. If we build $F$ in numerical
order, those are all settled when $y$ arrives. So $h(F)$ can be kept up to date with one multiplication for each new
member.

@<Halves and their partners@>=
struct Closed {
  Family family; // $F$
  Family partners; // $h(F)$
};
@#
inline Closed with_orbit(const Cube& cube, Closed f, Set leader)
{
  f.family |= cube.orbit[leader];
  for (Family rest = cube.orbit[leader]; rest != 0; rest = rest_of(rest))
    f.partners &= cube.quotient_by(f.family, first_of(rest));
  return f;
}

@ \label{walk}So the partners only shrink as $F$ grows at its end. And they tell us which sets can come next: a new
set is no subset of an old one, so it keeps the family closed just when it is a partner. The walk keeps in |open| the
later sets that pass this test. (Its second test of each child matters only for larger orbits.)

We take the children from the last to the first. That way the rows of bits $f_0f_1f_2\ldots$ of the families are visited
in dictionary order, which will help in \secref{merge}. The function |each_closed| visits every closed family within a
|room|; it begins with the empty one, of which every set is a partner.

@<Halves and their partners@>=
constexpr Set last_of(Family family)
{
  return word_sets - 1 - static_cast<Set>(std::countl_zero(family));
}
@#
template <typename Visit> void walk(const Cube& cube, const Closed& parent, @| Family open, const Visit& visit)
{
  visit(parent);
  for (Family later = 0; later != open;) {
    const Set leader = last_of(open & ~later);
    const Closed child = with_orbit(cube, parent, leader);
    if (includes(child.partners, child.family)) walk(cube, child, later & child.partners, visit);
    later |= only(leader);
  }
}
@#
template <typename Visit> void each_closed(const Cube& cube, Family room, const Visit& visit)
{
  walk(cube, {0, cube.all}, room & cube.leaders, visit);
}
