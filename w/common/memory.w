@* Memory.
\label{memory}
Linux grants almost any request for memory, and kills the process later if it cannot keep its word.
To learn after twenty minutes that a job never had a chance is no use to anyone. So a program works
out beforehand what it will need, and |require_memory| refuses at once if there is not that much.
Sizes are |double|s here, since a hopeless request may not fit in any integer.
@^memory@>

@<Declarations@>=
void require_memory(double bytes, std::string_view job);
std::string describe_bytes(double bytes);

@ @c
std::string describe_bytes(double bytes)
{
  if (bytes < 1e9) return fmt::format("{:.0f} MB", std::ceil(bytes / 1e6));
  if (bytes < 1e12) return fmt::format("{:.1f} GB", bytes / 1e9);
  return fmt::format("{:.3g} TB", bytes / 1e12);
}

@ There are three ceilings: the shell's \.{ulimit}, the limit of a container or batch job (its ``cgroup''), and the
machine itself. The message names the one that is too low. Under \.{ulimit}, the threads' stacks count too.

@c
constexpr double addresses_per_thread = 8e6;
@#
static void require_room(double bytes, double room, std::string_view job, std::string_view ceiling)
{
  if (bytes <= room) return;
  throw TooLarge(fmt::format("{} needs {} of memory, but {} leaves only {}", @| job, describe_bytes(bytes), ceiling,
                             describe_bytes(std::max(room, 0.0))), Status::exhausted);
}
@#
void require_memory(double bytes, std::string_view job)
{
  const double stacks = addresses_per_thread * static_cast<double>(thread_count());
  require_room(bytes, room_under_ulimits() - stacks, job, "ulimit");
  require_room(bytes, tightest("memory", room_in_group), job, "the cgroup limit");
  require_room(bytes, room_in_machine(), job, "this machine");
}

@*1 Large tables.
A |vector| of a billion entries spends seconds writing zeros, on one thread, into pages that the
kernel has just zeroed. A |BigArray| takes the pages as they come.
Its elements must be plain data for which all-zero bytes are a value.

@<Declarations@>=
struct Unmap {
  explicit Unmap(std::size_t size) : bytes(size) @+{}
  void operator()(void* pages) const;
  std::size_t bytes;
};
void* map_zeros(std::size_t bytes);
@#
template <typename Item> class BigArray {
  std::unique_ptr<Item, Unmap> items;
 public:@/
  explicit BigArray(std::size_t n = 0)
    : items(static_cast<Item*>(map_zeros(n * sizeof(Item))), Unmap(n * sizeof(Item))) @+{}
  std::size_t size() const @+{@+ return items ? items.get_deleter().bytes / sizeof(Item) : 0; @+}
  Item* data() const @+{@+ return items.get(); @+}
  Item& operator[](std::size_t k) const @+{@+ return data()[k]; @+}
};

@ Fresh pages from |mmap| are zero, and cost nothing until they are touched.

@c
void* map_zeros(std::size_t bytes)
{
  if (bytes == 0) return nullptr;
  void* pages = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED)
    throw Failure(Status::exhausted, "out of memory: no room for a table of " +
                                     describe_bytes(static_cast<double>(bytes)));
  prefer_huge_pages(pages, bytes);
  return pages;
}
@#
void Unmap::operator()(void* pages) const
{
  munmap(pages, bytes);
}

@ GMP cannot survive an exception, and by default it aborts when memory runs out. We give it
allocators that leave by the proper door instead.

@c
static void* or_exit(void* block)
{
  if (block != nullptr) return block;
  std::fputs("out of memory\n", stderr);
  std::_Exit(static_cast<int>(Status::exhausted));
}
@#
static void* gmp_allocate(std::size_t bytes)
{
  return or_exit(std::malloc(bytes));
}
@#
static void* gmp_reallocate(void* block, std::size_t, std::size_t bytes)
{
  return or_exit(std::realloc(block, bytes));
}
