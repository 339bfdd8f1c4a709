import { distance } from "fastest-levenshtein";

/** Only so much of a name is compared, and only so many names, so that an error is never slow. */
const LONGEST_COMPARED = 64;
const MOST_COMPARED = 1_000_000;

const folded = (name: string): string => name.slice(0, LONGEST_COMPARED).toLowerCase();

/** How many letters must be added, removed or changed to turn one name into the other, capitals aside. */
export const spellingDistance = (first: string, second: string): number => distance(folded(first), folded(second));

/** The known name that is spelled most like this one, however unlike that is. */
export function nearestSpelling(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let [least, compared] = [Infinity, 0];
  for (const candidate of known) {
    // As a share of the longer name, so that short names are not near to everything.
    const longer = Math.min(Math.max(name.length, candidate.length, 1), LONGEST_COMPARED);
    const difference = spellingDistance(name, candidate) / longer;
    if (difference < least) [nearest, least] = [candidate, difference];
    if (++compared === MOST_COMPARED) break;
  }
  return nearest;
}
