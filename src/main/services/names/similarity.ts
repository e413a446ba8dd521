const PREFIX_LENGTH = 4;
const PREFIX_WEIGHT = 0.1;
/** The Jaro score from which a shared prefix adds to the similarity. */
const BOOST_THRESHOLD = 0.7;

/** Jaro-Winkler similarity, from 0 (nothing in common) to 1 (equal). */
export function similarity(first: string, second: string): number {
  const [a, b] = [[...first], [...second]];
  const score = jaro(a, b);
  if (score <= BOOST_THRESHOLD) return score;
  let prefix = 0;
  while (prefix < Math.min(PREFIX_LENGTH, a.length) && a[prefix] === b[prefix]) prefix++;
  return score + prefix * PREFIX_WEIGHT * (1 - score);
}

function jaro(a: string[], b: string[]): number {
  const sshOptions = Math.max(Math.floor(Math.max(a.length, b.length) / 2) - 1, 0);
  const taken = b.map(() => false);
  const shared = a.filter((letter, position) => {
    for (
      let index = Math.max(position - sshOptions, 0);
      index <= Math.min(position + sshOptions, b.length - 1);
      index++
    ) {
      if (taken[index] || b[index] !== letter) continue;
      taken[index] = true;
      return true;
    }
    return false;
  });
  if (shared.length === 0) return a.length + b.length === 0 ? 1 : 0;
  const outOfOrder = b.filter((_, index) => taken[index]).filter((letter, index) => letter !== shared[index]).length;
  const count = shared.length;
  return (count / a.length + count / b.length + (count - Math.floor(outOfOrder / 2)) / count) / 3;
}
