# awk -f altered.awk OLD NEW: given the code of each chapter in two tanglings, as trace.awk prints it, print
# "CHAPTER METHODS" for each chapter of the new one whose code differs. Prose, comments and layout are not in it.
BEGIN { FS = "\t" }
FILENAME == ARGV[1] { old[$1] = substr($0, length($1 $2) + 3); next }
old[$1] != substr($0, length($1 $2) + 3) { print $1, ($2 == "" ? "all" : $2) }
