import { counted, quoted } from "../base/wording.js";
import { AttributeTable, type ScaledQuantity } from "./attributes.js";
import type { Groups } from "./groups.js";
import { RULE_LIMITS } from "./limits.js";
import type { HardRule, Measure } from "./rule-book.js";
import type { Spot } from "./spot.js";
import { fieldsByKey, type Statements } from "./statements.js";

type Limits = Map<string, { value: number; spot: Spot }>;

function attributesUnder(statements: Statements, key: "spread" | "evenTotals" | "evenMeans"): Map<string, Spot> {
  return new Map(statements.joined(key).map((item) => [item.name(), item]));
}

function limitsUnder(statements: Statements, key: "capacity" | "within", read: (spot: Spot) => number): Limits {
  return new Map([...fieldsByKey(statements.all(key))].map(([name, spots]) => [name, statements.latest(spots, read)!]));
}

/** The rules that speak of attributes. The attributes themselves are read only on request. */
export class AttributeRules {
  private readonly spread: Map<string, Spot>;
  private readonly evenTotals: Map<string, Spot>;
  private readonly evenMeans: Map<string, Spot>;
  private readonly capacity: Limits;
  private readonly within: Limits;

  constructor(private readonly statements: Statements) {
    this.spread = attributesUnder(statements, "spread");
    this.evenTotals = attributesUnder(statements, "evenTotals");
    this.evenMeans = attributesUnder(statements, "evenMeans");
    this.capacity = limitsUnder(statements, "capacity", (spot) => spot.number());
    this.within = limitsUnder(statements, "within", (spot) => spot.amount());
  }

  resolve(groups: Groups): { hardRules: HardRule[]; evenness: Measure[] } {
    const table = new AttributeTable(this.statements);
    const hardRules = this.spreadRules(table, groups);
    const quantities = new Map<string, ScaledQuantity>();
    const scaled = (name: string, use: Spot): ScaledQuantity => {
      const limits = [this.capacity, this.within].flatMap((limit) => limit.get(name)?.value ?? []);
      if (!quantities.has(name)) quantities.set(name, table.quantity(name, use, limits));
      return quantities.get(name)!;
    };

    for (const [name, { value, spot }] of this.capacity) {
      const { quantity, toInteger } = scaled(name, spot);
      hardRules.push({ kind: "capacity", quantity, most: toInteger(value), place: spot.place });
    }
    for (const [name, { value, spot }] of this.within) {
      const { quantity, toInteger } = scaled(name, spot);
      const of = this.evenMeans.has(name) && !this.evenTotals.has(name) ? "means" : "totals";
      hardRules.push({ kind: "within", quantity, of, most: toInteger(value), place: spot.place });
    }
    const evenness: Measure[] = [];
    for (const [name, spot] of this.evenTotals) evenness.push({ quantity: scaled(name, spot).quantity, of: "totals" });
    for (const [name, spot] of this.evenMeans) {
      const { quantity, missing } = scaled(name, spot);
      evenness.push({ quantity, of: "means" });
      if (missing === 0) continue;
      const lacking = counted(missing, "vertex has", "vertices have");
      this.statements.warnings.push(`${lacking} no number for ${quoted(name)}, which counts as 0 in the means`);
    }
    return { hardRules, evenness };
  }

  private spreadRules(table: AttributeTable, groups: Groups): HardRule[] {
    const isProportional = groups.sizeRules.length > 0;
    const groupCount = groups.names?.length ?? 1;
    const vertexCount = isProportional ? this.statements.graph.vertices.length : 0;
    let values = 0;
    return [...this.spread].map(([name, spot]) => {
      const category = table.category(name, spot);
      values += category.labels.length;
      if (values * Math.max(groupCount, vertexCount) > RULE_LIMITS.spreadCells) {
        const across =
          vertexCount > groupCount ? counted(vertexCount, "vertex", "vertices") : counted(groupCount, "group");
        const limit = `the limit of ${RULE_LIMITS.spreadCells / 1e6} million`;
        spot.fail(`${counted(values, "value")} to spread times ${across} are more than ${limit}`);
      }
      return { kind: "spread", category, isProportional, place: spot.place };
    });
  }
}
