import { InputError } from "../base/errors.js";
import { isGroupNumber, numberedGroups } from "../rules/groups.js";
import { schemaFault } from "../base/schemas.js";
import type { Result } from "./result.js";

/** The groups of an earlier run, whose names need not be those of today's graph. */
export interface EarlierGroups {
  readonly classes: readonly (readonly string[])[];
  readonly groupNames: readonly string[];
  readonly file?: string;
}

/** Whether the groups have numbers for want of names. Rooms 101 and 102 have names. */
export const areNumbered = ({ groupNames }: EarlierGroups): boolean =>
  groupNames.every((name) => isGroupNumber(name) && Number(name) <= groupNames.length);

/** Only the groups are taken, since bounds are not taken on trust. `role` words the errors, as in "the hint". */
export function groupsOfResult(earlier: unknown, role: string, file?: string): EarlierGroups {
  const fault = schemaFault("result", earlier);
  if (fault) throw new InputError(`${role} is not a result: ${fault}`, { file });
  const result = earlier as Result;
  const classes = result.classes ?? result.nearest?.classes;
  if (!classes) throw new InputError(`${role} holds no colouring`, { file });
  const { groupNames = numberedGroups(classes.length) } = result;
  if (groupNames.length !== classes.length || new Set(groupNames).size < classes.length) {
    throw new InputError(`${role} does not have a name for each of its groups`, { file });
  }
  return { classes, groupNames, file };
}
