# awk -f units.awk FOLDER/PROGRAM.cpp WORDS: cut a tangled program into a unit for each chapter, as $OUT/CHAPTER.cpp,
# so that an edit to one chapter compiles little else. WORDS lists the identifiers that common.h brings in.
# If we cannot show that the units mean what the whole does, we print why and fail, and the program is left in one piece.
#
# The text is a row of pieces, each a declaration or definition at the top level. A piece can affect other code only
# through its name. So a unit has its chapter's pieces and, in their old order, every piece that they name, directly or
# not. Of another chapter's ordinary function it has just the prototype. For example:
#
#   chapter a:  struct Pair { int x, y; };           the unit of b:  struct Pair { int x, y; };
#               int sum(Pair p) { ... }                              int sum(Pair p);
#               int gap(Pair p) { ... }                              int six() { return sum({2, 4}); }
#   chapter b:  int six() { return sum({2, 4}); }
#
# A library's template may call a function of ours, such as `swap`, so a function that is among the WORDS counts as
# named everywhere. We know only the forms of piece in `classify`, and give up at any other.

function give_up(why) {
  printf "%s:%d %s\n", file, number, why
  exit 1
}

function give_up_at(piece, why) {
  file = file_of[piece]
  number = number_of[piece]
  give_up(why)
}

function exists(path,    line, found) {
  found = (getline line <path) >= 0
  close(path)
  return found
}

# ---- Reading. We are at line `number` of `file`, in `chapter`; `is_new` tells whether a change wrote it.

function read_file(path,    line) {
  was_read[path] = 1
  while ((getline line <path) > 0) {
    if (line ~ /^#line /) {
      read_mark(line)
      continue
    }
    number++
    if (line ~ /^ *#/) read_directive(line, path)
    else if (is_open || line ~ /[^ ]/) read_code(line)
  }
  close(path)
}

# A mark from trace.awk:  #line 12 "w/viennot/fast.w" // viennot/fast  with a + at the end if the line is new.
function read_mark(line,    word, count) {
  count = split(line, word, " ")
  is_new = word[count] == "+"
  chapter = word[count - is_new]
  number = word[2] - 1
  file = line
  sub(/^[^"]*"/, "", file)
  sub(/"[^"]*$/, "", file)
  if (is_open) text[pieces] = text[pieces] line "\n"
}

function read_directive(line, path,    part) {
  if (is_open && line ~ /^#pragma GCC +unroll [0-9]+ *$/) text[pieces] = text[pieces] line "\n"
  else if (is_open) give_up("has a directive inside a definition")
  else if (line ~ /^#pragma once *$/) is_guarded[path] = 1
  else if (line ~ /^#include *"[^"]*" *$/ && split(line, part, "\"")) read_header(part[2])
  else if (line ~ /^#include *<[^>]*> *$/ && split(line, part, /[<>]/)) note_standard_header(part[2])
  else if (line ~ /^#define +[A-Za-z_]/) read_macro(line, path)
  else give_up("has a directive other than #include or #define")
}

# A macro goes to the units that name it. It must not reach out of the brackets in which it is used, nor make names.
function read_macro(line, path,    more, token, count, k) {
  while (line ~ /\\$/ && (getline more <path) > 0) line = substr(line, 1, length(line) - 1) " " more
  if (!has_common) give_up("comes before common.h")
  begin_piece()
  is_open = 0
  split("", token)
  count = tokens_of(line, token)
  for (k = 3; k <= count; k++) {
    depth += (token[k] ~ /^[[({]$/) - (token[k] ~ /^[])}]$/)
    if (depth < 0 || token[k] ~ /^(#|static|inline|auto)$/) break
    if (token[k] ~ /^[A-Za-z_]/) note_word(token[k], "")
  }
  if (depth || k <= count) give_up("is followed by a macro, " token[3] ", that may hide a definition")
  is_macro[token[3]] = 1
  give_name(pieces, token[3])
  text[pieces] = line "\n"
  kind[pieces] = "copied"
  has_new_line[pieces] = 1
  chapter_of[pieces] = ""
}

# The program's own headers and the reader's are read in place. Every unit begins with common.h.
function read_header(name,    path) {
  if (name == "common.h") {
    has_common = 1
    return
  }
  if ((folder name) in was_read || exists(folder name)) path = folder name
  else path = folder "reading/" name
  if (path in is_guarded) return
  if (path in was_read || !exists(path)) give_up("includes a header of its own")
  read_file(path)
}

# A standard header may include any other, so code that was right without it means the same with it.
# A new one therefore goes only to the units that have new lines.
function note_standard_header(name) {
  if (name in common_includes) return
  if (name !~ STANDARD_HEADER) give_up("includes a header that is not standard")
  begin_piece()
  text[pieces] = "#include <" name ">\n"
  is_open = 0
  kind[pieces] = is_new ? "new header" : "copied"
  if (!is_new) give_name(pieces, EVERYWHERE)
}

function begin_piece() {
  is_open = 1
  file_of[++pieces] = file
  number_of[pieces] = number
  chapter_of[pieces] = chapter
  outline = ""
  depth = angles = has_body = past_name = in_operator = 0
}

# Blanks out strings and characters, and keeps the length.
function without_literals(line) {
  while (match(line, /"([^"\\]|\\.)*"|'([^'\\]|\\.[^']*)'/))
    line = substr(line, 1, RSTART - 1) sprintf("%" RLENGTH "s", "") substr(line, RSTART + RLENGTH)
  return line
}

function tokens_of(line, token,    bare) {
  bare = without_literals(line)
  if (line ~ /(^|[^A-Za-z0-9_])(u8|[uUL])?R"/ || bare ~ /\/[*\/]|["\\]/) give_up("has a raw string or a comment")
  gsub(/gnu::noinline/, "", bare)  # a harmless attribute
  gsub(/::|->|[^A-Za-z0-9_ ]/, " & ", bare)
  return split(bare, token, " ")
}

function read_code(line,    token, count, k, braces) {
  if (!has_common) give_up("comes before common.h")
  if (!is_open) begin_piece()
  has_new_line[pieces] = has_new_line[pieces] || is_new
  split("", token)
  count = tokens_of(line, token)
  for (k = 1; k <= count; k++) {
    if (token[k] == "{") braces++
    if (token[k] == "{" && !depth && !has_body) note_head(line, braces)
    if (token[k] ~ /^[A-Za-z_]/) note_word(token[k], token[k + 1])
    add_to_outline(token[k])
  }
  text[pieces] = text[pieces] line "\n"
  if (!depth && (outline ~ /; $/ || outline ~ /^[^=]*[(].*[}] $/)) end_piece()
}

# The head of a piece is all that comes before its body, which opens at the given brace of this line.
function note_head(line, brace,    bare, end) {
  bare = without_literals(line)
  while (brace-- > 0) end += index(substr(bare, end + 1), "{")
  head[pieces] = text[pieces] substr(line, 1, end - 1)
  head_words[pieces] = words[pieces]
  has_new_head[pieces] = has_new_line[pieces]
  has_body = 1
}

# A word also names the inline member functions of that name, written ".word"; but not where a class declares them.
function note_word(word, following,    in_class) {
  if (word ~ TRICKY_WORD) give_up("uses " word)
  in_class = depth && outline ~ CLASS
  if (in_class && (word == "inline" || word == "static" && following != "constexpr"))
    give_up("may declare a variable in a class")
  words[pieces] = words[pieces] " " word (in_class && depth == 1 ? "" : " ." word)
}

# The outline of a piece is its tokens, less what is in brackets and the sign of an operator:
#   std::vector<int> twice(int x) { ... }  becomes  std :: vector <> twice ( ) { }
function add_to_outline(token) {
  if (in_operator && (token != "(" || in_operator == 1)) {
    in_operator++
    return
  }
  if (token ~ /^[])}]$/) depth--
  if (!depth) add_outer_token(token)
  if (token ~ /^[[({]$/) depth++
}

function add_outer_token(token) {
  if (token in is_macro) give_up("uses a macro at the top level")
  in_operator = token == "operator"
  if (token == "<" && !past_name) {
    if (!angles++) in_angles = 0
  } else if (token == ">" && angles) {
    if (!--angles) outline = outline (in_angles ? "<> " : "< > ")
  } else if (angles) {
    in_angles++
  } else {
    past_name = past_name || token == "=" || token == "("
    outline = outline token " "
  }
}

function end_piece() {
  is_open = 0
  sub(/^(\[ \] )+/, "", outline)  # attributes
  if (outline != "; ") classify(pieces)
}

# ---- The forms of a piece. Its kind says what another unit gets if it names the piece:
#   copied    the piece itself: a type, constant, template, inline function or prototype
#   function  its prototype
#   member    nothing, since the class has the prototype
#   private   nothing can be given: a variable or a static function

function classify(piece) {
  kind[piece] = "copied"
  if (outline ~ CLASS NAME "(: " TYPE ")?([{] [}] )?; $") give_name(piece, word_before(":|[{]|;"))
  else if (outline ~ "^(template <> )?using " NAME "= [^;{]*; $") give_name(piece, word_before("="))
  else if (outline ~ "^typedef " TYPE NAME "; $") give_name(piece, word_before(";"))
  else if (outline ~ /^(using|typedef|static_assert) [^;{]*; $/) give_name(piece, EVERYWHERE)
  else if (outline ~ "^enum (" NAME ")?(: " TYPE ")?[{] [}] ; $") give_name(piece, EVERYWHERE)
  else if ((" " outline) ~ / (namespace|extern|using|typedef|struct|class|union|enum|concept|requires|try) /) unknown(piece)
  else if (outline ~ FUNCTION_HEAD "(: (" NAME "[(] [)] (, )?)+)?[{] [}] $") classify_function(piece)
  else if (outline ~ FUNCTION_HEAD "; $" && !has_new_line[piece]) name_function(piece)  # a new one may be `Foo x(3);`
  else if (outline ~ "^" TYPE NAME "(\\[ \\] )*([{] [}] |[(] [)] )?([=,] [^;]*)?; $") classify_variable(piece)
  else unknown(piece)
}

function unknown(piece) {
  give_up_at(piece, "has a form that cannot be shared among units")
}

# The word of the outline before the first token that matches the pattern. If it is qualified, `owner` is its class.
function word_before(pattern,    token, k, found) {
  split(outline, token, " ")
  for (k = 1; token[k + 1] !~ "^(" pattern ")$"; k++) continue
  found = token[k]
  if (token[k - 1] == "~") k--
  owner = token[k - 1] != "::" ? "" : token[k - 2] == "<>" ? token[k - 3] : token[k - 2]
  return found
}

function has_word(list, word) {
  return index(" " list " ", " " word " ")
}

function give_name(piece, name) {
  named[name] = named[name] " " piece
}

function name_function(piece,    name) {
  name = word_before("[(]")
  give_name(piece, name == "operator" || name in library_words ? EVERYWHERE : name)
}

function classify_function(piece,    name, is_generic) {
  name = word_before("[(]")
  is_generic = (" " outline) ~ / (template|constexpr|consteval) /
  if (has_word(head_words[piece], "auto") && !is_generic) unknown(piece)
  if (owner != "") return classify_member(piece, name, is_generic)
  if (has_word(outline, "static")) kind[piece] = "private"
  else if (!is_generic && !has_word(outline, "inline")) kind[piece] = "function"
  if (name == "main") chapter_of[piece] = "main"  # its tables are slow to compile, and seldom changed
  else name_function(piece)
}

# A member can be called without its name, as by a range-for. So an inline one is also compiled out of line, at home.
function classify_member(piece, name, is_generic) {
  if (is_generic) give_name(piece, owner)
  else if (!has_word(outline, "inline")) kind[piece] = "member"
  else {
    give_name(piece, "." name)
    home_prefix[piece] = "[[gnu::used]] "
  }
}

# The copies of a constant are made inline, and so are one object. Variables are initialised in order only within a unit.
function classify_variable(piece,    more, count, k) {
  give_name(piece, word_before("[[({=,;]"))
  if (owner != "" || has_word(outline, "template")) unknown(piece)
  count = split(outline, more, / , ([*&] )*/)
  for (k = 2; k <= count; k++) {
    if (!match(more[k], "^" NAME)) unknown(piece)
    give_name(piece, substr(more[k], 1, RLENGTH - 1))
  }
  if (outline ~ /^inline constexpr /) return
  if (outline ~ /^constexpr / && !has_word(outline, "static") && !has_word(outline, "inline") && text[piece] ~ /^ *constexpr/) {
    text[piece] = "inline " text[piece]
    return
  }
  kind[piece] = "private"
  if (chapter_with_variables == "") chapter_with_variables = chapter_of[piece]
  if (chapter_with_variables != chapter_of[piece]) give_up_at(piece, "defines a variable, and so does an earlier chapter")
}

# ---- Writing

# Puts in `wanted` the pieces of other chapters that have these names, and what they name in turn.
function want(unit, names,    name, k, list, j, piece) {
  for (k = split(names, name, " "); k > 0; k--) {
    if (!(name[k] in named) || asked[name[k]]++) continue
    for (j = split(named[name[k]], list, " "); j > 0; j--) {
      piece = list[j]
      if (chapter_of[piece] == unit || piece in wanted) continue
      if (kind[piece] == "private") give_up_at(piece, "defines a variable or static function that another chapter may use")
      wanted[piece] = 1
      want(unit, kind[piece] == "function" ? head_words[piece] : words[piece])
    }
  }
}

function write_unit(unit,    piece, has_new, path, body) {
  split("", asked)
  split("", wanted)
  want(unit, EVERYWHERE)
  for (piece = 1; piece <= pieces; piece++)
    if (chapter_of[piece] == unit) want(unit, words[piece])
  for (piece = 1; piece <= pieces; piece++) {
    if (piece in wanted && kind[piece] == "function") has_new = has_new || has_new_head[piece]
    else if (piece in wanted || chapter_of[piece] == unit) has_new = has_new || has_new_line[piece]
  }
  path = unit
  gsub(/\//, ".", path)
  path = ENVIRON["OUT"] "/" (has_new ? "new/" : "") path ".cpp"
  print "#include \"common.h\"" >path
  for (piece = 1; piece <= pieces; piece++) {
    if (kind[piece] == "new header") body = has_new ? text[piece] : ""
    else if (kind[piece] == "") body = ""
    else if (chapter_of[piece] == unit) body = home_prefix[piece] text[piece]
    else if (!(piece in wanted)) body = ""
    else body = kind[piece] == "function" ? head[piece] ";\n" : text[piece]
    if (body != "") printf "#line %d \"%s\"\n%s", number_of[piece], file_of[piece], body >path
  }
  close(path)
}

BEGIN {
  EVERYWHERE = "*"
  NAME = "[A-Za-z_][A-Za-z0-9_]* "
  TYPE = "(" NAME "|:: |<> |[*&~] )+"
  CLASS = "^(template <> )?(struct|class|union|enum class) "
  FUNCTION_HEAD = "^" TYPE NAME "[(] [)] (const |noexcept )*"
  TRICKY_WORD = "^(__attribute__|gnu|clang|asm|__asm__|_Pragma|__COUNTER__)$"
  STANDARD_HEADER = "^([a-z_]+|(assert|ctype|errno|float|inttypes|limits|math|signal|std[a-z]+|string|time)[.]h)$"

  folder = ARGV[1]
  sub(/[^\/]*$/, "", folder)
  while ((getline line <ARGV[2]) > 0) library_words[line] = 1
  while ((getline line <(folder "common/common.h")) > 0)
    if (line ~ /^#include *</ && split(line, part, /[<>]/)) common_includes[part[2]] = 1
  read_file(ARGV[1])
  if (is_open) give_up_at(pieces, "begins a definition that does not end")
  for (piece = 1; piece <= pieces; piece++)
    if (words[piece] != "" && chapter_of[piece] != "") units[chapter_of[piece]] = 1
  for (unit in units) write_unit(unit)
  exit
}
