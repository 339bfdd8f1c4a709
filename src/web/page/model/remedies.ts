import { counted } from "../../../base/wording.js";
import type { QuotedRule } from "../../../rules/rule-reports.js";
import { PIN_PLACE } from "./problem.js";
import { type Settings, withBalance } from "./settings.js";
import type { Work } from "./work.js";

/** A change that takes one rule out of a clash. */
export interface Remedy {
  readonly label: string;
  readonly change: Partial<Work>;
}

const setting = (label: string, work: Work, chosen: Partial<Settings>): Remedy => ({
  label,
  change: { settings: { ...work.settings, ...chosen } },
});

export function remedyFor(rule: QuotedRule, settings: Settings, work: Work): Remedy {
  const relaxing = (label: string): Remedy => ({ label, change: { relaxed: [...work.relaxed, rule] } });
  switch (rule.kind) {
    case "apart":
    case "together":
      return relaxing("Make it a wish");
    case "allowed":
      if (rule.place !== PIN_PLACE) return relaxing(rule.groups?.length === 1 ? "Make it a wish" : "Drop this rule");
      return { label: "Unpin", change: { pins: work.pins.filter(({ name }) => name !== rule.vertices![0]) } };
    case "capacity":
    case "within":
      return relaxing("Drop this limit");
    case "spread":
      return setting("Do not spread it", work, withBalance(settings, rule.attribute!, "spread", false));
    case "max-size": {
      const size = String(Number(settings.size) + 1);
      return setting(`Allow ${size}`, work, { size });
    }
    case "tolerance": {
      const tolerance = Number(settings.tolerance) + 1;
      return setting(`Allow a difference of ${tolerance}`, work, { tolerance });
    }
    case "size":
    case "not-empty": {
      // A group with no stated size would fall under the tolerance, which is a new rule.
      const groups = settings.groups.map((group) =>
        group.name.trim() === rule.groups?.[0] ? { ...group, minSize: "1", maxSize: "" } : group,
      );
      return setting("Allow any size", work, { groups });
    }
  }
}

/** Ways to change the number of groups, where that is part of a clash. Named groups are for their owner to change. */
export function countRemedies(settings: Settings, work: Work, people: number): Remedy[] {
  if (settings.grouping === "named") return [];
  if (settings.grouping !== "count")
    return work.pins.length > 0 ? [{ label: "Unpin everyone", change: { pins: [] } }] : [];
  const count = Number(settings.count);
  return [Math.min(count - 1, people), count + 1]
    .filter((other) => other > 1 && other <= people)
    .map((other) => setting(`Try ${counted(other, "group")}`, work, { count: String(other) }));
}
