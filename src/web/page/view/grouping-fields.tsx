import type { VNode } from "preact";
import { counted } from "../../../base/wording.js";
import { withGroupField } from "../model/moves.js";
import type { Session } from "../model/session.js";
import { type Grouping, type NamedGroup, namedGroup, type Settings } from "../model/settings.js";
import type { SessionProps } from "./parts.js";

export type SettingsProps = SessionProps & { settings: Settings };

const GROUPINGS: Record<Grouping, string> = {
  count: "A number of groups",
  size: "Groups of a size",
  named: "Named groups",
  fewest: "As few as possible",
};
const TOLERANCES = [0, 1, 2, 3, 5, "any"] as const;

export function choose(session: Session, chosen: Partial<Settings>, topic?: string): void {
  const { settings, pins } = session.work;
  // Pins would hold the number of groups at what it was.
  const isCountFreed = chosen.size !== undefined || chosen.grouping === "size" || chosen.grouping === "fewest";
  session.edit({ settings: { ...settings, ...chosen }, pins: isCountFreed ? [] : pins }, topic);
  if (isCountFreed && pins.length > 0) session.tell("The pins are removed, since the number of groups may change.");
}

function NamedGroups({ session, settings: { groups } }: SettingsProps): VNode {
  const field = (g: number, key: keyof NamedGroup, label: string): VNode => (
    <input
      aria-label={`${label} of group ${g + 1}`}
      inputMode={key === "name" ? "text" : "numeric"}
      value={groups[g][key]}
      onInput={({ currentTarget: { value } }) =>
        session.edit(withGroupField(session.work, groups, g, { [key]: value }), `${key} ${g}`)
      }
    />
  );
  return (
    <div class="named-groups">
      <div class="group-fields muted" aria-hidden="true">
        <span>Name</span>
        <span>At least</span>
        <span>At most</span>
      </div>
      {groups.map((_, g) => (
        <div class="group-fields">
          {field(g, "name", "Name")}
          {field(g, "minSize", "Smallest size")}
          {field(g, "maxSize", "Largest size")}
          <button
            title="Remove"
            aria-label={`Remove group ${g + 1}`}
            disabled={groups.length === 1}
            onClick={() => choose(session, { groups: groups.toSpliced(g, 1) })}
          >
            ×
          </button>
        </div>
      ))}
      <button onClick={() => choose(session, { groups: [...groups, namedGroup(`Group ${groups.length + 1}`)] })}>
        Add a group
      </button>
      <p class="muted">Sizes may be left empty. Groups without one are kept even.</p>
    </div>
  );
}

function sizesFor(people: number, count: number): string {
  if (!(Number.isInteger(count) && count >= 1 && count <= people)) return "";
  const [small, large] = [Math.floor(people / count), Math.ceil(people / count)];
  return `${small === large ? small : `${small} or ${large}`} in each`;
}

export function GroupingFields({ session, settings }: SettingsProps): VNode {
  const { grouping, tolerance } = settings;
  const people = session.derived.reading!.graph!.vertices.length;
  const numberField = (key: "count" | "size", label: string, aside: string): VNode => (
    <p class="row">
      <label class="row">
        {label}
        <input
          type="number"
          class="number"
          min={1}
          value={settings[key]}
          onInput={({ currentTarget }) => choose(session, { [key]: currentTarget.value }, key)}
        />
      </label>
      <span class="muted">{aside}</span>
    </p>
  );
  const fewest = Math.ceil(people / Number(settings.size));
  return (
    <fieldset>
      <legend>Which groups?</legend>
      <div class="options">
        {(Object.keys(GROUPINGS) as Grouping[]).map((option) => (
          <label class="option">
            <input
              type="radio"
              name="grouping"
              checked={grouping === option}
              onChange={() => choose(session, { grouping: option })}
            />
            {GROUPINGS[option]}
          </label>
        ))}
      </div>
      {grouping === "count" && numberField("count", "How many groups", sizesFor(people, Number(settings.count)))}
      {grouping === "size" &&
        numberField(
          "size",
          "Most in a group",
          Number.isFinite(fewest) && fewest > 0 ? `at least ${counted(fewest, "group")}` : "",
        )}
      {grouping === "named" && <NamedGroups session={session} settings={settings} />}
      {grouping === "fewest" && <p class="muted">Only as many as it takes to meet the rules.</p>}
      <label class="row">
        Sizes may differ by
        <select
          value={tolerance}
          onChange={({ currentTarget: { value } }) =>
            choose(session, { tolerance: value === "any" ? value : Number(value) })
          }
        >
          {[...new Set([...TOLERANCES, tolerance])].map((option) => (
            <option value={option}>{option === "any" ? "any amount" : option}</option>
          ))}
        </select>
      </label>
    </fieldset>
  );
}
