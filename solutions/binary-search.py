#!/usr/bin/env python3
# Neko-Nabe with big integers as bit sets: a binary search on the answer, and for each guess a
# halving of the list of windows. From the npm package neko-nabe (MIT): docs/editorial.md.
import sys
from bisect import bisect_right


def first_within(limit, cats, capacity, start):
    """The first left edge from `start` on with a plan of UnCute at most `limit`, or None."""
    cutes = [cute for cute, _, _ in cats]
    # The widest window from cat i is cats[i:ends[i]].
    ends = [bisect_right(cutes, cute + limit) for cute in cutes]
    # Sum s sets the bits s to s + limit, so two sets meet if two sums are at most `limit` apart.
    blur = (2 << min(limit, capacity)) - 1
    fitting = (2 << capacity) - 1

    def with_cats(sums, more):
        sums = list(sums)
        for _, weight, pot in more:
            sums[pot] |= ((sums[pot] | blur) << weight) & fitting
        return sums

    def search(first, last, sums, low, high):
        """Tries the windows from `first` to `last`. `sums` holds cats[low:high], which all share."""
        shared = ends[first]
        if low < high:
            sums = with_cats(sums, cats[last:low] + cats[high:shared])
        else:
            sums = with_cats(sums, cats[last:shared])
        if sums[0] & sums[1]:
            return first
        if first == last:
            return None
        middle = (first + last) // 2
        found = search(first, middle, sums, last, shared)
        return search(middle + 1, last, sums, last, shared) if found is None else found

    return search(start, len(cats) - 1, [0, 0], 0, 0)


def main():
    males, females, capacity, *rest = map(int, sys.stdin.read().split())
    everyone = [(rest[2 * i + 1], rest[2 * i], int(i >= males)) for i in range(males + females)]
    cats = sorted(cat for cat in everyone if cat[1] <= capacity)
    low, high = 0, max(cats[-1][0] - cats[0][0], capacity)
    start = 0
    while low < high:
        guess = (low + high) // 2
        found = first_within(guess, cats, capacity, start)
        if found is None:
            low = guess + 1
        else:
            # The left edges before it have failed, and fail under every lower guess too.
            high, start = guess, found
    print(low)


main()
