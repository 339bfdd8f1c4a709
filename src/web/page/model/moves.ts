import type { NamedGroup } from "./settings.js";
import type { Arrangement, Pin, Work } from "./work.js";

export const groupOf = ({ classes }: Arrangement, name: string): number =>
  classes.findIndex((members) => members.includes(name));

export const withoutPin = (pins: readonly Pin[], name: string): Pin[] => pins.filter((pin) => pin.name !== name);

export const withPin = (pins: readonly Pin[], pin: Pin): Pin[] => [...withoutPin(pins, pin.name), pin];

/** Puts people in groups, given by position. They are pinned there, or else the next search would undo the move. */
export function moved(
  { classes, groupNames }: Arrangement,
  pins: readonly Pin[],
  targets: ReadonlyMap<string, number>,
): Pick<Work, "arrangement" | "pins"> {
  const regrouped = classes.map((members, group) => members.filter((name) => (targets.get(name) ?? group) === group));
  for (const [name, group] of targets) if (!regrouped[group].includes(name)) regrouped[group].push(name);
  return {
    arrangement: { classes: regrouped, groupNames },
    pins: [...targets].reduce((all, [name, group]) => withPin(all, { name, group: groupNames[group] }), pins),
  };
}

export function areSameGroups(first: Arrangement, second: Arrangement): boolean {
  const spell = ({ classes }: Arrangement): string =>
    JSON.stringify(classes.map((members) => members.toSorted()).sort());
  return spell(first) === spell(second);
}

/** Changes a named group. Its pins follow a new name, unless the old one is another group's too. */
export function withGroupField(
  { settings, pins }: Work,
  groups: readonly NamedGroup[],
  position: number,
  change: Partial<NamedGroup>,
): Pick<Work, "settings" | "pins"> {
  const changed = { ...groups[position], ...change };
  const oldName = groups[position].name.trim();
  const isOwnName = groups.filter(({ name }) => name.trim() === oldName).length === 1;
  return {
    settings: { ...settings, groups: groups.with(position, changed) },
    pins: pins.map((pin) => (isOwnName && pin.group === oldName ? { ...pin, group: changed.name.trim() } : pin)),
  };
}
