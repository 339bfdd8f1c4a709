import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Attribute, attributesOf, type Balance, BALANCES, withBalance } from "../model/settings.js";
import { choose, type SettingsProps } from "./grouping-fields.js";

const LABELS: Record<Balance, string> = { spread: "Spread", evenMeans: "Even averages", evenTotals: "Even totals" };
/** Numbers with no more values than this may be levels, and words with a value for each person cannot be spread. */
const MOST_LEVELS = 10;

function suits({ isNumeric, valueCount }: Attribute, balance: Balance, people: number): boolean {
  if (balance !== "spread") return isNumeric;
  return valueCount < people && (!isNumeric || valueCount <= MOST_LEVELS);
}

export function BalanceFields({ session, settings }: SettingsProps): VNode {
  const graph = session.derived.reading!.graph!;
  const offers = useMemo(() => attributesOf(graph), [graph])
    .map((attribute) => ({
      name: attribute.name,
      balances: BALANCES.filter(
        (balance) => settings[balance].includes(attribute.name) || suits(attribute, balance, graph.vertices.length),
      ),
    }))
    .filter(({ balances }) => balances.length > 0);
  return (
    <fieldset>
      <legend>What should be balanced?</legend>
      {offers.map(({ name, balances }) => (
        <div class="balance">
          <bdi>{/^\d+$/.test(name) ? `Column ${name}` : name}</bdi>
          <div class="row">
            {balances.map((balance) => (
              <label class="check">
                <input
                  type="checkbox"
                  checked={settings[balance].includes(name)}
                  onChange={({ currentTarget }) =>
                    choose(session, withBalance(settings, name, balance, currentTarget.checked))
                  }
                />
                {LABELS[balance]}
                <span class="unseen">: {name}</span>
              </label>
            ))}
          </div>
        </div>
      ))}
      <p class="muted">
        {offers.length > 0
          ? "To spread a column gives each group a fair share of each of its values."
          : "Add a column to your list, such as year or skill, and it can be shared out fairly."}
      </p>
    </fieldset>
  );
}
