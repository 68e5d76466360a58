@q methods: classic @>
@*1 A question of your own.
\label{question}To count only some of the families, or to count them by some number, a change file replaces one line
here. The search then shows it each class, once, by its canonical family; so the answer must not depend on the names of
the points. See \bookref{common}{question}.
@^change file@>

@s Class int
@c
struct Class {
  unsigned n;
  Family family; // with the full set
  std::size_t automorphisms;
};
@#
Question<Class> own_question()
{
  Question<Class> question;
  question.only = nullptr; // count only those that ...
  question.by = nullptr; // count them by ...
  return question;
}

@ The search has a hook for each: |admits| asks |only|, and |on_class| asks |by| and then does its former duty.

@c
void put_question(const Request& request, unsigned n, unsigned small, Search& search)
{
  const Question<Class> question = own_question();
  const Family required = small_sets(n, small) & before(levels_for(n));
  const auto class_of = @[[=](const Node& node) {
    return @[Class{n, node.family | (before(1U << n) & ~before(levels_for(n))), node.automorphisms->size() + 1}@];
  }@+@];
  if (question.only)
    search.admits = @[[=](const Node& node) @+{@+ return includes(node.family, required) && question.only(class_of(node)); @+}@+@];
  if (question.by)
    search.on_class = @[[=, &request, order = factorial(n), next = search.on_class](const Node& node) {
      const Class one = class_of(node);
      add_to_kind(request, question.by(one), 0, {order, order / one.automorphisms});
      if (next) next(node);
    }@+@];
}
