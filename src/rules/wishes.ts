import { InputError } from "../base/errors.js";
import { counted } from "../base/wording.js";
import { chooseScaling } from "./decimals.js";
import type { Groups } from "./groups.js";
import { RULE_LIMITS } from "./limits.js";
import type { PricedWish } from "./rule-book.js";
import type { Spot } from "./spot.js";
import type { Statements } from "./statements.js";

/** Its price is still the user's cost. */
function readWish(spot: Spot, statements: Statements, groups: Groups): PricedWish {
  const keys = spot.keys(["together", "apart", "vertex", "group", "cost"]).filter((key) => key !== "cost");
  const cost = spot.field("cost");
  const [price, place] = [cost.isGiven ? cost.amount() : 1, spot.place];
  const kind = keys.sort().join();
  if (kind === "together" || kind === "apart") {
    const vertices = statements.verticesIn(spot.field(kind));
    if (vertices.length < 2) spot.fail(`a wish to be ${kind} needs two or more different names`);
    return { kind, vertices, price, place };
  }
  if (kind !== "group,vertex") spot.fail('a wish has either "together", or "apart", or both "vertex" and "group"');
  const name = spot.field("vertex");
  const vertex = statements.vertexNamed(name.name(), name);
  return { kind: "group", vertex, group: groups.positionOf(spot.field("group")), price, place };
}

const timesBreakable = (wish: PricedWish): number =>
  wish.kind === "apart" ? (wish.vertices.length * (wish.vertices.length - 1)) / 2 : 1;

/** The wishes in integer prices, which leave room for so many soft conflicts. */
export function resolveWishes(
  statements: Statements,
  groups: Groups,
  softConflicts: number,
): { wishes: PricedWish[]; costScale: number } {
  let count = 0;
  for (const list of statements.all("wishes")) {
    count += Array.isArray(list.value) ? list.value.length : 0;
    if (count <= RULE_LIMITS.wishes) continue;
    list.fail(`${counted(count, "wish", "wishes")} are more than the limit of ${RULE_LIMITS.wishes / 1e6} million`);
  }
  const wishes = statements.joined("wishes").map((spot) => readWish(spot, statements, groups));
  const scaling = chooseScaling(
    wishes.map(({ price }) => price),
    ({ scale, toInteger }) =>
      wishes.reduce((sum, wish) => sum + toInteger(wish.price) * timesBreakable(wish), softConflicts * scale),
  );
  if (!scaling) {
    const dearest = wishes.reduce((a, b) => (b.price * timesBreakable(b) > a.price * timesBreakable(a) ? b : a));
    throw new InputError(`${dearest.place}: the costs are too large to add exactly; use smaller ones, or a hard rule`);
  }
  const { scale, isExact, toInteger } = scaling;
  if (!isExact) {
    statements.warnings.push(
      `the costs have too many decimals to add exactly, and are rounded to multiples of ${1 / scale}`,
    );
  }
  return { wishes: wishes.map((wish) => ({ ...wish, price: toInteger(wish.price) })), costScale: scale };
}
