// The layout of a `ResidueTable`, which groups.ts and groups.as.ts share with it.

/** A table's residues are used, moved and merged in groups of this many: two SIMD vectors. */
export const GROUP_SHIFT: i32 = 3;
export const GROUP: i32 = 1 << GROUP_SHIFT;

/** The least sum of a residue that has none, whose greatest is 0. A weight can be added to it. */
export const NO_SUM: i32 = 1 << 30;
