// What make builds means what the tangled text means, when it is compiled afresh in one piece.
#include <chrono>

#include "support/harness.h"

namespace {

std::string after(const std::string& line, const std::string& addition) {
  return fmt::format("@x\n{0}\n@y\n{0}\n{1}\n@z\n", line, addition);
}

// A statement that no earlier build has compiled.
std::string something_new() {
  return fmt::format("static_assert({} > 0);",
                     std::chrono::system_clock::now().time_since_epoch().count());
}

// Builds a variant of viennot, and returns the sources that the compiler was given.
std::vector<std::string> sources_compiled(const std::string& text, int status) {
  const Scratch scratch;
  const std::string compiler = lines_of(output_of("echo ${CXX:-g++}")).at(0);
  const std::string spy = scratch.write(
      "spy/" + compiler,
      fmt::format("#!/bin/sh\nprintf '%s\\n' \"$@\" >>{}/arguments\nexec {} \"$@\"\n",
                  scratch.path(), lines_of(output_of("command -v " + compiler)).at(0)));
  const Outcome made = run(fmt::format(
      "chmod +x {0} && PATH={1}/spy:$PATH make variant PROGRAM=viennot NAME=trial CHANGE={2}", spy,
      scratch.path(), scratch.write("change.ch", text)));
  INFO(made.err);
  CHECK(made.status == status);
  return lines_of(
      output_of("sed -n 's,.*/\\(.*[.]cpp\\)$,\\1,p' " + scratch.path() + "/arguments"));
}

// A piece of C++ for the top level, and an expression that depends on it. In both, # stands for a
// number that is the piece's own. A % in the piece is where another chapter may begin.
struct Form {
  std::string definition, use;
};

const std::vector<Form> usual_forms = {
    {"int f#(int x = 3)\n{\nreturn x + #;\n}", "f#()"},
    {"int f#(long) { return 1; }%int f#(int) { return 2; }", "f#(0) + 3 * f#(0L)"},
    {"inline int next#() { static int n; return ++n; }", "next#()"},
    {"template <typename T> T twice#(T x) { return x + x; }", "twice#(#)"},
    {"constexpr int a# = 1, b# = 2;%const int* at#() { return &b#; }", "at#() == &b#"},
    {"enum { red#, green# };", "green#"},
    {"enum class E# : char { a, b };%typedef E# F#;%using G# = F#;", "int(G#::b)"},
    {"struct S# { int x; };%int hook(const S#&) { return 7; }", "call_hook(S#{1})"},
    {"struct S# { int x; };%bool operator<(S# a, S# b) { return a.x > b.x; }",
     "less(S#{1}, S#{2})"},
    {"struct S# { S#(); int operator()() const; int x; };%S#::S#() : x(#) {}%"
     "int S#::operator()() const { return x; }",
     "S#()()"},
    {"struct S# { int x[2]; int* begin(); int* end(); };%inline int* S#::begin() { return x; }%"
     "inline int* S#::end() { return x + 2; }",
     "sum(S#{{1, #}})"},
    {"template <typename T> struct S# { T get(); };%template <typename T> T S#<T>::get() { return "
     "#; }",
     "S#<int>().get()"},
    {"struct B# { virtual int f(); };%inline int B#::f() { return #; }", "B#().f()"},
    {"int f#() { return 5; }%\n@define M#(x) (f#() + x)\n", "M#(1)"},
    {"const char* s#() { return \"} int x; {\"; }", "s#()[0] + '}' + 1'000"}};

const std::vector<Form> risky_forms = {
    {"int a# = count(), b# = count();%int c# = count();%int get#() { return c#; }", "get#()"},
    {"int a#(count());\nint f#() { return a#; }%int b#(f#() + 1);\nint g#() { return b#; }",
     "g#()"},
    {"static int n#;\nint bump#() { return ++n#; }", "bump#()"},
    {"static int bump#() { static int n; return ++n; }", "bump#()"},
    {"struct A# { static inline int n = count(); };%struct B# { static inline int n = count(); };",
     "B#::n"},
    {"struct { int n; } v#;", "++v#.n"},
    {"namespace { int n# = count(); }", "n#"},
    {"template <typename T> int f#(T) { return 1; }%template <> int f#(int) { return 2; }",
     "f#(0)"},
    {"template <typename T> struct S# { enum { n = 1 }; };%template <> struct S#<int> { enum { n = "
     "2 }; };",
     "S#<int>::n"},
    {"template <typename T> int v# = count();", "v#<int>"},
    {"auto f#() { return #; }", "f#()"},
    {"int f#(auto x) { return x; }", "f#(#)"},
    {"inline int f#();%int f#() { return 3; }", "f#()"},
    {"\n@define COUNTER#(name) int name = count();\nCOUNTER#(n#)\nint f#() { return n#; }", "f#()"},
    {"\n@pragma pack(1)\n%struct S# { char c; int x; };", "sizeof(S#)"},
    {"int f#() { return __COUNTER__; }%int g#() { return __COUNTER__; }", "g#()"},
    {"int (*p#)() = count;", "p#()"}};

const char* const small_library = R"(#pragma once
extern "C" int printf(const char*, ...);
inline int count() { static int n; return ++n; }
template <typename T> int hook(const T&) { return 0; }
template <typename T> int call_hook(const T& x) { return hook(x); }
template <typename T> int less(T a, T b) { if constexpr (requires { a < b; }) return a < b; else return 9; }
template <typename T> int sum(T all) { int s = 0; for (int x : all) s += x; return s; }
)";

// A program of a few forms, strewn over chapters, with the marks that tangling leaves.
std::string random_program(std::mt19937& random) {
  const auto new_chapter = [&] {
    return fmt::format("\n#line 1 \"x.ch\" // chapter{} +\n", random() % 4);
  };
  std::string text = "#include \"common.h\"\n", uses, calls;
  for (int number = 1; number <= 4; ++number) {
    const std::vector<Form>& forms = random() % 5 == 0 ? risky_forms : usual_forms;
    const Form& form = forms[random() % forms.size()];
    const auto spelt = [&](const std::string& pattern) {
      std::string code;
      for (const char c : pattern) {
        code += c == '#'   ? std::to_string(number)
                : c == '%' ? new_chapter()
                : c == '@' ? "#"
                           : std::string(1, c);
      }
      return code;
    };
    text += spelt("%" + form.definition);
    uses += spelt("%int first#() { return " + form.use + "; }%int second#() { return " + form.use +
                  "; }");
    calls += spelt("printf(\"~d \", first#());\nprintf(\"~d \", second#());\n");
  }
  std::ranges::replace(calls, '~', '%');
  return text + uses + new_chapter() + "int main()\n{\n" + calls + "}\n";
}

void check_random_programs(unsigned seed, int programs) {
  std::mt19937 random(seed);
  int cut = 0;
  for (int k = 0; k < programs; ++k) {
    const Scratch scratch;
    const std::string text = random_program(random);
    scratch.write("program.cpp", text);
    scratch.write("common/common.h", small_library);
    const std::string inside = "units=$PWD/.make/units.awk; cd " + scratch.path() + "; ";
    const std::string compile = "${CXX:-g++} -std=c++20 -w -Icommon -o program ";
    output_of(inside + "mkdir -p out/new; tr -cs A-Za-z0-9_ '\\n' <common/common.h >words");
    const Outcome cutting = run(inside + "OUT=out awk -f \"$units\" ./program.cpp words");
    INFO(text);
    CHECK(cutting.err.empty());
    if (cutting.status != 0) continue;
    ++cut;
    CHECK(output_of(inside + compile + "$(find out -name '*.cpp' | sort -r) && ./program") ==
          output_of(inside + compile + "program.cpp && ./program"));
  }
  CHECK(cut >= programs / 4);
}

}  // namespace

TEST_CASE("random programs mean the same in units as in one piece, or are not cut") {
  check_random_programs(1, 60);
}

TEST_CASE("a thousand more random programs mean the same in units", "[.long]") {
  announce_cost("about 2 minutes");
  check_random_programs(2, 1000);
}

TEST_CASE("variables are initialised in the order of the web") {
  const Scratch scratch;
  const std::string change = scratch.write("order.ch", R"(@x
Family small_sets(unsigned n, unsigned small)
@y
const std::vector<Permutation> group = all_permutations(4);
std::size_t size_of_group() { return group.size(); }
Family small_sets(unsigned n, unsigned small)
@z
@x
inline void Search::record(const Node& node)
{
@y
const std::size_t wanted = size_of_group();
inline void Search::record(const Node& node)
{
  if (node.automorphisms->size() + 1 < wanted) return;
@z
)");
  CHECK(contains(output_of("make variant PROGRAM=horn-count NAME=trial CHANGE=" + change),
                 "in one piece"));
  // The families with all the symmetries have every set of fewer than 0, 1, 2, 3 or 4 points.
  CHECK(output_of("trial 4 --quiet") == "Altogether 5 solutions (reduced from 5).\n");
}

TEST_CASE("an edit compiles one unit, once, even with a new header, a macro or a slip") {
  const std::string line = "  Progress progress(request, \"building towers\", strings);";
  const std::vector<std::string> one = {"viennot.openings.cpp"};
  sources_compiled(after(line, something_new()), 0);
  CHECK(sources_compiled(after(line, something_new()), 0) == one);
  CHECK(sources_compiled(after("#include \"common.h\"", "#include <queue>") +
                             after(line, "std::queue<int> waiting; " + something_new()),
                         0) == one);
  CHECK(sources_compiled(after("@s Opening int", "@d N 5") +
                             after(line, "static_assert(N == 5); " + something_new()),
                         0) == one);
  CHECK(sources_compiled(after(line, "int 3 = x;"), 2) == one);
  CHECK_FALSE(std::filesystem::exists(build_folder() + "/bin/trial"));
}

TEST_CASE("a header is found beside the change file, and an edit to it is noticed") {
  const Scratch scratch;
  const std::string change =
      scratch.write("my patch/order.ch",
                    "@x\nconstexpr int default_order = 17;\n@y\n#include \"order.h\"\n"
                    "constexpr int default_order = my_order;\n@z\n");
  scratch.write("my patch/order.h", "#include \"inner/number.h\"\n");
  std::set<std::string> identities;
  for (const std::string order : {"3", "4", "3"}) {
    const std::string header =
        scratch.write("my patch/inner/number.h", "constexpr int my_order = " + order + ";\n");
    output_of("touch -d 2001-01-01 " + shell_word(header));
    build_variant("viennot", change, "trial");
    CHECK(output_of("trial") == output_of("viennot " + order));
    identities.insert(output_of("trial 2 --part 0/1"));
  }
  CHECK(identities.size() == 2);
}

TEST_CASE("a macro that comes before common.h takes effect in it") {
  const Scratch scratch;
  const std::string change = scratch.write(
      "early.ch",
      "@x\n#include \"common.h\"\n@y\n#define any_number 7 7\n#include \"common.h\"\n@z\n");
  const Outcome made = run("make variant PROGRAM=viennot NAME=trial CHANGE=" + change);
  CHECK(made.status != 0);
  CHECK(contains(made.err, "w/common/request.w"));
}

TEST_CASE("a change for release 1.1 sees the tools of the reader") {
  const Scratch scratch;
  build_variant("viennot",
                scratch.write("old.ch", after("  program.totals = totals;",
                                              "if (is_number(\"12\")) std::puts(\"a number\");")),
                "trial");
  CHECK(output_of("trial 2").starts_with("a number\n"));
}

TEST_CASE("a change file without headers keeps the identity that it was released with") {
  build_variant("horn-count", "tests/project/released/union.ch", "union");
  CHECK(contains(output_of("union 3 --part 0/1"), "\"changes\":\"1794937102-491\""));
}
