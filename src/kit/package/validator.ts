import { LIMITS } from '../../limits.js';

const { cats, capacity, weight, cute } = LIMITS.contest;

/** The package's input validator. It accepts what `contestFaults` does, and runs without nabe. */
export const VALIDATOR = String.raw`#!/usr/bin/env python3
# Exits with 42 if standard input is a valid test, and otherwise with 43 and the reason.
import re
import sys

MOST_CATS, MOST_CAPACITY, MOST_WEIGHT, MOST_CUTE = ${cats}, ${capacity}, ${weight}, ${cute}


def reject(reason):
    print(reason, file=sys.stderr)
    sys.exit(43)


def read_line(number, *limits):
    line = sys.stdin.buffer.readline(100)
    if not re.fullmatch(b" ".join([b"[1-9][0-9]*"] * len(limits)) + b"\n", line):
        reject("line %d must be %d positive integers, single-spaced, and LF" % (number, len(limits)))
    values = [int(word) for word in line.split()]
    for value, limit in zip(values, limits):
        if value > limit:
            reject("line %d: %d is above %d" % (number, value, limit))
    return values


males, females, capacity = read_line(1, MOST_CATS, MOST_CATS, MOST_CAPACITY)
weights = [read_line(2 + i, MOST_WEIGHT, MOST_CUTE)[0] for i in range(males + females)]
if min(weights[:males]) > capacity or min(weights[males:]) > capacity:
    reject("each pot needs a cat that fits")
if sys.stdin.buffer.read(1):
    reject("nothing may follow the last cat")
sys.exit(42)
`;
