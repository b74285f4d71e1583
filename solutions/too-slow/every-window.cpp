// Right, but too slow: it measures all O(N^2) windows, each in O(W).
#include <algorithm>
#include <array>
#include <cstdlib>
#include <iostream>
#include <vector>
using namespace std;

int main() {
  int males, females, capacity;
  cin >> males >> females >> capacity;
  vector<array<int, 3>> cats(males + females);  // Cute, weight and pot.
  for (int i = 0; i < males + females; i++) {
    cin >> cats[i][1] >> cats[i][0];
    cats[i][2] = i >= males;
  }
  sort(cats.begin(), cats.end());
  int best = 2000000000;
  for (size_t left = 0; left < cats.size(); left++) {
    vector<vector<char>> reached(2, vector<char>(capacity + 1));
    reached[0][0] = reached[1][0] = true;
    for (size_t right = left; right < cats.size(); right++) {
      auto [cute, weight, pot] = cats[right];
      int spread = cute - cats[left][0];
      if (spread >= best) break;
      for (int s = capacity; s >= weight; s--) reached[pot][s] |= reached[pot][s - weight];
      for (int s = 1, lastA = 0, lastB = 0; s <= capacity; s++) {
        if (reached[0][s]) lastA = s;
        if (reached[1][s]) lastB = s;
        if (lastA && lastB) best = min(best, max(spread, abs(lastA - lastB)));
      }
    }
  }
  cout << best << '\n';
}
