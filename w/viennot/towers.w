@q methods: all @>
@* Strings and towers as data.
Between the commands, a string travels as its own characters and a tower as the lists that its notation shows. The
{\it height\/} of a string is the greatest that its path reaches.
@^height@>

@<Strings and towers@>=
typedef std::string Path; // |'('| is a rise and |')'| is a fall
@#
size_t height_of(const Path& path)
{
  size_t height = 0, highest = 0;
  for (@[const char step @,:@, path@]) {
    height = step == '(' ? height + 1 : height - 1;
    highest = std::max(highest, height);
  }
  return highest;
}
@#
typedef std::vector<size_t> Ring; // the occupied segments, in increasing order
typedef std::vector<Ring> Wall; // from the base up
typedef std::vector<Wall> Tower; // from the centre out

@ The mark before a brick depends on how much has just ended: only a brick, or its ring too, or its whole wall. So
each loop, as it finishes, overrules the mark of the loop inside it.

@<Strings and towers@>=
std::string notation_of(const Tower& tower)
{
  std::string text;
  std::string_view mark; // what goes before the next brick
  for (@[const Wall& wall @,:@, tower@]) {
    for (@[const Ring& ring @,:@, wall@]) {
      for (@[const size_t segment @,:@, ring@]) {
        text.append(mark).append(std::to_string(segment));
        mark = ",";
      }
      mark = "; ";
    }
    mark = ": ";
  }
  return text;
}
