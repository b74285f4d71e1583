export function gcd(a: i32, b: i32): i32 {
  return b === 0 ? (a < 0 ? -a : a) : gcd(b, a % b);
}
