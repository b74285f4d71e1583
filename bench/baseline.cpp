// The textbook O(N·W) method. Reads an input and prints the answer. With an argument R it also
// prints the fastest of R solves, in milliseconds, on standard error.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Cat {
  long long cute;
  int weight, pot;
};

// latest[s] is the last left edge from which some cats up to the right edge still sum to s.
static void add(const int* __restrict latest, int* __restrict next, int capacity, int weight, int edge) {
  std::copy(latest, latest + weight, next);
  next[weight] = edge;
  for (int s = weight + 1; s <= capacity; s++) next[s] = std::max(latest[s], latest[s - weight]);
}

// The least distance between a sum of each pot, among the cats from `left` on.
static long long gap(const int* a, const int* b, int capacity, int left) {
  const int far = 1 << 30, block = 64;
  int lastA = -far, lastB = -far, least = far;
  for (int from = 1; from <= capacity && least > 0; from += block) {
    int to = std::min(from + block, capacity + 1), newest = -1;
    for (int s = from; s < to; s++) newest = std::max(newest, std::max(a[s], b[s]));
    if (newest < left) continue;  // The scan above vectorises, and passes over empty blocks.
    for (int s = from; s < to; s++) {
      if (a[s] >= left) lastA = s, least = std::min(least, s - lastB);
      if (b[s] >= left) lastB = s, least = std::min(least, s - lastA);
    }
  }
  return least < far ? least : 1LL << 62;
}

static long long solve(std::vector<Cat> cats, int capacity) {
  std::sort(cats.begin(), cats.end(), [](const Cat& x, const Cat& y) { return x.cute < y.cute; });
  std::vector<int> next(capacity + 1, -1), latest[2] = {next, next};
  long long best = 1LL << 62;
  for (int left = 0, right = 0; right < (int)cats.size(); right++) {
    const Cat& cat = cats[right];
    add(latest[cat.pot].data(), next.data(), capacity, cat.weight, right);
    latest[cat.pot].swap(next);
    for (; left <= right; left++) {
      long long spread = cat.cute - cats[left].cute;
      if (spread >= best) continue;
      long long weightGap = gap(latest[0].data(), latest[1].data(), capacity, left);
      best = std::min(best, std::max(spread, weightGap));
      if (weightGap > spread) break;
    }
  }
  return best;
}

int main(int argc, char** argv) {
  int males, females, capacity;
  if (scanf("%d %d %d", &males, &females, &capacity) != 3) return 2;
  std::vector<Cat> cats;
  for (int i = 0; i < males + females; i++) {
    Cat cat{0, 0, i >= males};
    if (scanf("%d %lld", &cat.weight, &cat.cute) != 2) return 2;
    if (cat.weight <= capacity) cats.push_back(cat);
  }
  long long answer = 0;
  double fastest = 1e18;
  for (int run = argc > 1 ? atoi(argv[1]) : 1; run > 0; run--) {
    auto start = std::chrono::steady_clock::now();
    answer = solve(cats, capacity);
    fastest = std::min(fastest, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  printf("%lld\n", answer);
  if (argc > 1) fprintf(stderr, "%f\n", fastest);
}
