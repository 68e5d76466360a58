@q methods: count:fast @>
@* Counting without building.
\label{counting}%
No check will ever reach order~100. But to know {\it how many\/} towers have $n$ bricks and $w$ walls, we need not build
any. The theorem lets us count either the towers or the strings ``with $w$ walls,'' those of the right height. We shall
do both, without using the bijection. One count ends in a sum of binomial coefficients and the other in a quotient of
polynomials, and nothing in their looks suggests that they are equal. So their agreement tests the theorem, at sizes
that no search could reach. The answers have up to $2n$ bits; a |Count| is an integer of any size.

@*1 Strings, by reflection.
Let $B(j)={2n\choose n+j}$. This is the number of ways to get from height~$2j$ to height~0 in $2n$ steps, if we may go
as high or low as we like: we have only to choose which $n+j$ of the steps are falls.

Take $n=3$, and let us count the strings with one wall. They are the paths from 0 to~0 that touch neither height~$-1$
nor height~3. Put mirrors at those two heights, as in \figref{kepler-figures-7}. If a path touches a mirror, reflect
the part before the first touch; we get a path that starts at an image of~0, either $-2$ or~6. So from all
$B(0)=20$ paths we take away the $B(-1)=15$ that start at~$-2$ and the $B(3)=1$ that starts at~6, and 4 remain. A
longer path could touch both mirrors and be taken away twice. The images of the images put that right.
@^reflection principle@>

\figure{kepler-figures-7}{The mirrors at heights $-1$ and $r-1$, where $r=4$ belongs to the first wall that must not
be begun, and the images of the starting point with their signs. The string
\str{((()))} touches the upper mirror, and is cancelled by the path that falls from height~6.}

@ In general, to count the strings that never begin the wall with $r$ segments, we put the mirrors at heights $-1$ and
$r-1$. The starting point has images at all the heights $2kr$, which we count as positive, and $2kr-2$, which we count
as negative. Let paths set out from all of them at once, ignoring the mirrors, and let $P_t(h)$ be the number of
positive ones less the number of negative ones that are at height~$h$ after $t$ steps.

Each mirror reflects the positive starting points onto the negative ones, so $P_t$ is always zero on a mirror. Between
the mirrors, $P_0$ is 1 at height~0 and zero elsewhere, and $P_{t+1}(h)=P_t(h-1)+P_t(h+1)$. But the number of paths
from~0 that touch no mirror obeys these same three rules, and the rules determine it step by step. So the two numbers
are equal, and the nested strings of height less than $r-1$ number $P_{2n}(0)$, which is
$$\sum_{k=-\infty}^\infty\bigl(B(kr)-B(kr-1)\bigr).$$
When $r$ is very large, only the term $B(0)-B(-1)$ is left; so that term counts all the strings, and is the Catalan
number. The others, with $k$ and $-k$ taken together, must then subtract the strings of height $r-1$ or more. Since
$B(-j)=B(j)$, those number
$$D(r)+D(2r)+D(3r)+\cdots,\qquad\hbox{where}\quad D(j)=B(j-1)-2B(j)+B(j+1).$$
For exactly $w$ walls we take this sum with $r=2^w$ and remove the one with $r=2^{w+1}$. The odd
multiples of $2^w$ remain. In other words, {\it the strings with $w$ walls number the sum of $D(j)$ over all $j$ that
end in exactly $w$ zeros in binary}.

When $n=3$, the values $B(1)$, \dots,~$B(5)$ are 15, 6, 1, 0,~0. So $D(2)=15-12+1=4$ strings have one
wall, as we found, and $D(4)=1$ has two.

@ One pass along a row of Pascal's triangle does it all, since each binomial coefficient is a small
multiple of the one before, exactly divided by a small number.

@<Two formulas for the totals@>=
Tally count_strings(size_t n)
{
  Tally tally(std::bit_width(n + 1) - 1);
  Count above = 0, here = 0, below = 1; // $B(j+1)$, $B(j)$, $B(j-1)$
  for (size_t j = n + 1; j >= 2; --j) {
    if (j % 2 == 0) tally[std::countr_zero(j) - 1] += below - 2 * here + above;
    above.swap(here);
    here.swap(below);
    below = here * (n + j - 1) / (n - j + 2);
  }
  return tally;
}
