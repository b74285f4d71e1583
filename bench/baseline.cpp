// Times the editorial's solution as the peer times itself: it reads an input, prints the answer,
// and prints the fastest of R solves, in milliseconds, on standard error.
#include <chrono>
#include <cstdlib>

#define main submittedMain
#include "../solutions/two-pointers.cpp"
#undef main

int main(int, char** argv) {
  int males, females, capacity, answer = 0;
  if (scanf("%d %d %d", &males, &females, &capacity) != 3) return 1;
  vector<Cat> cats;
  for (Cat cat; scanf("%d %d", &cat.weight, &cat.cute) == 2; cats.push_back(cat)) {
    cat.pot = (int)cats.size() >= males;
    if (cat.weight > capacity) return 1;  // The benchmark has no such cat.
  }
  chrono::duration<double, milli> fastest = chrono::hours(1);
  for (int run = atoi(argv[1]); run > 0; run--) {
    auto start = chrono::steady_clock::now();
    answer = solve(cats, capacity);
    fastest = min<decltype(fastest)>(fastest, chrono::steady_clock::now() - start);
  }
  printf("%d\n", answer);
  fprintf(stderr, "%f\n", fastest.count());
}
