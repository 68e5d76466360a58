# awk -f trace.awk METHODS VOLUME.map VOLUME.w FILE...: copy tangled files to $OUT, with #line marks that point into the
# real webs and change files. A mark also names the chapter, and ends with + if a change wrote the line.
#
# Prints the code of each chapter, as lines "CHAPTER<tab>METHODS<tab>CODE", for altered.awk to compare with another
# tangling. A chapter's code includes that of the sections which it uses, wherever they are defined.
#
# Fails if a change is damaged: ctangle drops the blanks between operators, so that `a + ++b` becomes `a+++b`, which means
# something else. To catch every slip of that kind, we cut the line into tokens before and after, as a compiler would.

function tokens(line,    list, ending) {
  for (list = "\n"; line != ""; line = substr(line, RLENGTH + 1)) {
    if (line ~ /^\/\//) break
    if (line ~ /^\/\*/) { RLENGTH = index(substr(line, 3), "*/") ? index(substr(line, 3), "*/") + 3 : length(line); continue }
    if (match(line, /^[ \t\\]+/)) continue
    if (match(line, /^(u8|[uUL])?R"[^(]*\(/)) {
      ending = ")" substr(line, index(line, "\"") + 1, RLENGTH - index(line, "\"") - 1) "\""
      RLENGTH = index(line, ending) ? index(line, ending) + length(ending) - 1 : length(line)
    } else if (match(line, /^[A-Za-z_$\200-\377][A-Za-z0-9_$\200-\377]*/)) { list = list "name\n"; continue }
    else match(line, token)
    list = list substr(line, 1, RLENGTH) "\n"
  }
  return list
}

# The C++ in a line of a web, without CWEB's control codes.
function code_in(line) {
  if (index(line, "*/") && !index(substr(line, 1, index(line, "*/")), "/*") && line !~ /"|\/\//)
    line = substr(line, index(line, "*/") + 2)
  gsub(/@@/, "\001", line)
  gsub(/@[<(^.:tq]([^@]|@[^>])*@>|@./, " ", line)
  gsub(/\001/, "@", line)
  return line
}

function fail(at, why) {
  printf "%s:%d: %s\n", file[at], number[at], why | "cat >&2"
  close("cat >&2")
  exit 1
}

function damaged(at, tangled) {
  fail(at, "ctangle would change the meaning of this line, by dropping or adding blanks:\n  " web[at] "\nbecomes\n  " tangled \
    "\nKeep operators apart with parentheses, as in a + (++b) or a - (-1); join a suffix to its number,\n" \
    "as in 10@&ms; and use ordinary strings, not raw ones.")
}

# A macro comes without a #line mark; it must be found among the changed lines, where we look for its name.
function check_macro(tangled,    k, all, name, at) {
  name = tangled
  sub(/^#define +/, "", name)
  sub(/[^A-Za-z0-9_].*/, "", name)
  for (k = 1; k in web; k++) {
    if (changed[k] != 1) continue
    if (web[k] ~ "@d[ \t]+" name "([^A-Za-z0-9_]|$)") at = k
    all = all substr(tokens(code_in(web[k])), 2)
  }
  if (at && !index("\n" all, tokens(substr(tangled, 8)))) damaged(at, tangled)
}

function write_mark(    name) {
  name = file[at]
  gsub(/["\\]/, "\\\\&", name)
  printf "#line %d \"%s\" // %s%s\n", number[at], name, chapter[at], (changed[at] == 1 ? " +" : "") >out
}

# As in plain C++, a header is looked for beside the file that includes it, here a change file. But $TANGLED ones come first.
function with_full_path(line,    part, path, ignored, found) {
  if (split(line, part, "\"") != 3 || part[2] ~ /^\// || index(ENVIRON["TANGLED"], "/" part[2] " ")) return line
  path = file[at]
  sub(/[^\/]*$/, "", path)
  path = (path ~ /^\// ? "" : ENVIRON["PWD"] "/") path part[2]
  found = (getline ignored <path) >= 0
  close(path)
  return found ? "#include \"" path "\"" : line
}

# ctangle encloses the code of section 12 in /*12:*/ and /*:12*/. The sections that are open were used by the
# chapters user[1] to user[depth]. The numbers are taken out, since they would make a file differ for no reason.
function without_section_numbers(line,    mark) {
  while (match(line, /^\/\*:?[0-9]+:?\*\//) || match(line, /(\/\*:?[0-9]+:?\*\/)+$/) && match(line, /\/\*:?[0-9]+:?\*\//)) {
    mark = substr(line, RSTART, RLENGTH)
    line = substr(line, 1, RSTART - 1) substr(line, RSTART + RLENGTH)
    depth += mark ~ /^..:/ ? -1 : 1
  }
  return line
}

function add_code(owner, line,    k) {
  if (is_primer) {
    code["primer.cpp"] = code["primer.cpp"] line
    return
  }
  if (methods[owner] == "" && changed[at] != 1 && is_program)
    fail(at, "this chapter must say which methods run its code, in a first line such as  @q methods: classic @>")
  code[owner] = code[owner] line
  for (k = 1; k < depth_before; k++)
    if (user[k] != owner && methods[user[k]] != "all") code[user[k]] = code[user[k]] line
}

BEGIN {
  token = "^(\"([^\"\\\\]|\\\\.)*\"|'([^'\\\\]|\\\\.)*'|\\.?[0-9]([eEpP][-+]|[A-Za-z0-9_.'])*|" \
          "->\\*?|\\+\\+|--|&&|\\|\\||::|\\.\\.\\.|\\.\\*|<=>|<<=?|##|[-+*/%^&|<>=!]=|.)"
  volume = ARGV[3]
  sub(/.*\//, "", volume)
  sub(/[.]w$/, "", volume)
  is_program = volume != "common" && volume != "reading"
  FS = "\t"
}

FILENAME == ARGV[1] {
  owner_of[$1] = $2
  methods[$2] = $3
  next
}

FILENAME == ARGV[2] {
  changed[FNR] = $1
  number[FNR] = $2
  chapter[FNR] = $3
  file[FNR] = substr($0, length($1 $2 $3) + 4)
  next
}

FILENAME == ARGV[3] {
  web[FNR] = $0
  next
}

# From here on, `at` is the line of the web that the tangled line comes from, and `due` is the place that the
# compiler would give to it without a new mark.
FNR == 1 {
  at = depth = 0
  out = FILENAME
  sub(/.*\//, "", out)
  is_primer = out == "primer.cpp"
  out = ENVIRON["OUT"] "/" out
}

/^#line [0-9]+ "/ {
  at = substr($0, 7) + 0
  due = ""
  next
}

{
  if (at in file && due != number[at] file[at] && !continued) write_mark()
  macro = continued ? macro $0 : $0
  continued = /\\$/
  is_macro = macro ~ /^#define/ && web[at] !~ /^ *# *define/
  owner = is_macro || !(at in file) ? volume : owner_of[chapter[at]]
  user[depth_before = depth] = owner
  line = index($0, "/*") ? without_section_numbers($0) : $0
  if (is_macro && !continued) check_macro(macro)
  if (!is_macro && changed[at] == 1) {
    if (web[at] !~ /@['=&h]/ && !index(tokens(code_in(web[at])), tokens(line))) damaged(at, line)
    if (line ~ /^ *# *include *"/) line = with_full_path(line)
  }
  print line >out
  if (line ~ /[^ ]/) add_code(owner, line)
  if (at) {
    due = (number[at] + 1) file[at]
    at++
  }
}

END {
  for (owner in code) print owner "\t" (is_program ? methods[owner] : "all") "\t" code[owner]
}
