@q methods: fast @>
@* Affine maps and frames.
\home{setset-all}\label{affine}An affine map $f(x)=Lx+t$ sends SETs to SETs because $f(x)+f(y)+f(z)=L(x+y+z)+3t$ and
$3t=0$. Could some still stranger renaming do so too? No. For if $f$ preserves SETs, we may subtract $f(0)$ and suppose
that $f(0)=0$. Third cards go to third
cards, so $f(-x-y)=-f(x)-f(y)$. Putting $y=0$ gives $f(-x)=-f(x)$, and hence $f(x+y)=f(x)+f(y)$. As the only
multipliers are 0, 1 and~$-1$, this makes $f$ linear. The affine maps form the group AGL$(4,3)$, and we call its classes
{\it affine}.
@^affine map@>

@ \label{frames}Let us put frames into formulas, for a deck with $d$ attributes. Write $e_0=0000$, $e_1=0001$,
$e_2=0010$, and so on. These are the {\it unit cards}, and a card is
$c_1e_1+\cdots+c_de_d$ when its digits are $c_1$, \dots,~$c_d$ {\it from right
to left}. Cards $(x_0,\ldots,x_r)$ are a {\it frame\/} of {\it rank\/} $r+1$ if the vectors $v_i=x_i-x_0$ are linearly
independent. Its {\it origin\/} is~$x_0$, its {\it span\/} has $3^r$ cards, and in the {\it view\/} from the frame,
$$x_0+c_1v_1+\cdots+c_rv_r\qquad\hbox{is renamed}\qquad c_1e_1+\cdots+c_re_r.$$
Thus two cards span their SET, and three cards that are not a SET span a {\it plane\/} of nine. The {\it standard
frame\/} $(e_0,\ldots,e_r)$ renames nothing, and spans the cards whose numbers are below~$3^r$. The rank of a hand is
that of the longest frame it contains.

Each card of a frame may be anything outside the span of those before it. So the real deck has
$81\cdot80\cdot78\cdot72\cdot54=1{,}965{,}150{,}720$ frames of full rank; and exactly one affine map takes each of them
to the standard frame. With five attributes there are about $1.2\times10^{14}$, well within 64~bits.
@^overflow@>
@^frame@>
@^rank@>
@^span@>

@s Frame int
@<Affine maps and frames@>=
typedef std::array<Card, max_dimension + 1> Frame;
constexpr std::array<Card, max_dimension + 2> unit_card = {0, 1, 3, 9, 27, 81, 243}; // $e_0$, $e_1$, \dots
@#
std::uint64_t frame_count(const Deck& deck, std::size_t rank)
{
  std::uint64_t frames = 1;
  for (std::size_t i = 0; i < rank; ++i) frames *= static_cast<std::uint64_t>(deck.size() - unit_card[i]);
  return frames;
}
