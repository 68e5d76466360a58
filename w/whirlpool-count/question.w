@q methods: classic @>
@*1 A question of your own.
\label{question}We never hold a whole grid, so a further test must be about one block at a time. A change file can put
it here (\bookref{common}{question}); Knuth's method then counts the grids whose blocks all pass.
@^change file@>

@s PlacedBlock int
@<Blocks and patterns@>=
struct PlacedBlock {
  size_t a, b, c, d; // 1 to 4
  size_t row, column; // of $a$, from 1
};
@#
Question<PlacedBlock> own_question()
{
  Question<PlacedBlock> question;
  question.only = nullptr; // count only those that ...
  return question;
}
