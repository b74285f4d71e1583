// Neko-Nabe in O(N * W): two pointers over the cats in Cute order, and a subset-sum table that
// remembers how late each sum can start. From the npm package neko-nabe (MIT): docs/editorial.md.
#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;

struct Cat {
  int weight, cute, pot;
};

const int FAR = 1000000001;  // Above every answer, and twice it still fits an int.

// latest[s] is the last left edge from which some of the pot's cats so far weigh s, or -1.
void add(vector<int>& latest, int weight, int edge) {
  // Downwards, so that the cat is used at most once.
  for (int s = (int)latest.size() - 1; s > weight; s--) {
    latest[s] = max(latest[s], latest[s - weight]);
  }
  latest[weight] = edge;
}

// The least distance between a sum of each pot, using only the cats from `left` on.
int leastGap(const vector<int>& a, const vector<int>& b, int left) {
  int gap = FAR, lastA = -FAR, lastB = -FAR;
  for (int s = 1; s < (int)a.size(); s++) {
    if (a[s] >= left) lastA = s, gap = min(gap, s - lastB);
    if (b[s] >= left) lastB = s, gap = min(gap, s - lastA);
  }
  return gap;
}

int solve(vector<Cat> cats, int capacity) {
  sort(cats.begin(), cats.end(), [](Cat x, Cat y) { return x.cute < y.cute; });
  vector<vector<int>> latest(2, vector<int>(capacity + 1, -1));
  int best = FAR;
  for (int left = 0, right = 0; right < (int)cats.size(); right++) {
    add(latest[cats[right].pot], cats[right].weight, right);
    for (; left <= right; left++) {
      int spread = cats[right].cute - cats[left].cute;
      int gap = leastGap(latest[0], latest[1], left);
      best = min(best, max(spread, gap));
      // Only a wider window can lower the gap, and only a narrower one the spread.
      if (gap > spread) break;
    }
  }
  return best;
}

int main() {
  int males, females, capacity;
  if (scanf("%d %d %d", &males, &females, &capacity) != 3) return 1;
  vector<Cat> cats;
  for (int i = 0; i < males + females; i++) {
    int weight, cute;
    if (scanf("%d %d", &weight, &cute) != 2) return 1;
    if (weight <= capacity) cats.push_back({weight, cute, i < males ? 0 : 1});
  }
  printf("%d\n", solve(cats, capacity));
  return 0;
}
