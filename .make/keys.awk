# awk -f keys.awk SOURCE...: beside each of these files of $WORK, write SOURCE.key, a text that changes whenever its
# object may: the compiler, the source, and those of the tangled $HEADERS that it includes. Print the sources that
# may use the precompiled header, which are those in which nothing of ours comes before common.h.

# The tangled header that this line includes, if any.
function header_in(line,    part, k) {
  if (line !~ /^ *# *include *["<]/) return ""
  split(line, part, /["<>]/)
  for (k = 1; k in FOLDERS; k++)
    if ((ENVIRON["WORK"] FOLDERS[k] part[2]) in is_tangled) return ENVIRON["WORK"] FOLDERS[k] part[2]
  return ""
}

# Reads a file, once. We keep its `text`, the headers that it `includes`, and how it `begins`: with one of those
# or with "code". A header loses its #line marks, so that an edit to its prose compiles nothing.
function read(path, is_header,    line, header, all, mark) {
  if (path in text) return
  text[path] = ""
  while ((getline line <path) > 0) {
    if (line ~ /^(#line |$)/) {
      if (!is_header) mark = (line == "" ? mark : "") without_folder(line) "\n"
      continue
    }
    all = all mark line "\n"
    mark = ""
    header = header_in(line)
    if (header != "") includes[path] = includes[path] " " header
    else if (line ~ /^ *# *include *[^< ]/) includes[path] = includes[path] " " ENVIRON["HEADERS"]  # it may include any
    if (!(path in begins) && (header != "" || line !~ /^#(pragma once|include *<)/)) begins[path] = header != "" ? header : "code"
  }
  close(path)
  text[path] = all
}

# An installed copy names its webs by their full paths.
function without_folder(mark,    at) {
  at = index(mark, "\"" ENVIRON["WEBS"] "/")
  return at ? substr(mark, 1, at) substr(mark, at + 1 + length(ENVIRON["WEBS"])) : mark
}

function write(path, key,    header, count, k) {
  if (written[key, path]++) return
  read(path, path in is_tangled)
  printf "%s", text[path] >key
  count = split(includes[path], header, " ")
  for (k = 1; k <= count; k++) write(header[k], key)
}

# Without the optimiser, g++ 12 rejects vector code that follows a precompiled header.
function may_precompile(source,    path, steps) {
  if (includes[source] ~ /\/vectors[.]h/ && !is_optimised) return 0
  for (path = source; path in begins && steps++ < 20; path = begins[path])
    if (begins[path] ~ /\/common[.]h$/) return 1
  return 0
}

BEGIN {
  split("/ /reading/ /common/", FOLDERS, " ")
  for (k = split(ENVIRON["HEADERS"], header, " "); k > 0; k--) is_tangled[header[k]] = 1
  count = split(ENVIRON["COMPILE"], flag, " ")
  for (k = 1; k <= count; k++)
    if (flag[k] ~ /^-O/) is_optimised = flag[k] != "-O0"
  for (k = 1; k < ARGC; k++) {
    key = ARGV[k] ".key"
    print ENVIRON["TOOLS"] >key
    write(ARGV[k], key)
    close(key)
    if (may_precompile(ARGV[k])) print ARGV[k]
  }
  exit
}
