// A wrong solution to try `nabe stress` on: it never puts more than one cat in a pot.
const input = require('node:fs').readFileSync(0, 'utf8');
const [males, , capacity, ...numbers] = input.trim().split(/\s+/).map(Number);
let best = Infinity;
for (let i = 0; i < 2 * males; i += 2) {
  for (let j = 2 * males; j < numbers.length; j += 2) {
    if (numbers[i] > capacity || numbers[j] > capacity) continue;
    const gap = Math.abs(numbers[i] - numbers[j]);
    const spread = Math.abs(numbers[i + 1] - numbers[j + 1]);
    best = Math.min(best, Math.max(gap, spread));
  }
}
console.log(String(best));
