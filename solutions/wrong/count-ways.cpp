// Wrong: it counts the ways to make each sum modulo a known prime, and takes 0 for no way.
#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>
#include <vector>
using namespace std;

const int PRIME = 1000000007, FAR = 1000000001;

int leastGap(const vector<int>& a, const vector<int>& b) {
  int gap = FAR;
  for (int s = 1, lastA = 0, lastB = 0; s < (int)a.size(); s++) {
    if (a[s]) lastA = s;
    if (b[s]) lastB = s;
    if (lastA && lastB) gap = min(gap, abs(lastA - lastB));
  }
  return gap;
}

int main() {
  int males, females, capacity;
  cin >> males >> females >> capacity;
  vector<array<int, 3>> cats(males + females);  // Cute, weight and pot.
  for (int i = 0; i < males + females; i++) {
    cin >> cats[i][1] >> cats[i][0];
    cats[i][2] = i >= males;
  }
  sort(cats.begin(), cats.end());
  vector<vector<int>> ways(2, vector<int>(capacity + 1));
  ways[0][0] = ways[1][0] = 1;
  int best = FAR;
  for (size_t left = 0, right = 0; right < cats.size(); right++) {
    vector<int>& joined = ways[cats[right][2]];
    for (int w = cats[right][1], s = capacity; s >= w; s--) {
      joined[s] = (joined[s] + joined[s - w]) % PRIME;
    }
    for (; left <= right; left++) {
      int spread = cats[right][0] - cats[left][0], gap = leastGap(ways[0], ways[1]);
      best = min(best, max(spread, gap));
      if (gap > spread) break;
      vector<int>& parted = ways[cats[left][2]];
      for (int w = cats[left][1], s = w; s <= capacity; s++) {
        parted[s] = (parted[s] - parted[s - w] + PRIME) % PRIME;
      }
    }
  }
  cout << best << '\n';
}
