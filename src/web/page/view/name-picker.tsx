import type { VNode } from "preact";
import { useId, useMemo } from "preact/hooks";

/** A longer list is searched by typing, where a shorter one is a menu. */
const LONGEST_MENU = 200;
const MOST_SUGGESTED = 20;

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly value: string;
  readonly onPick: (name: string) => void;
}

function NameMenu({ label, names, value, onPick }: Props): VNode {
  const sorted = useMemo(() => names.toSorted(new Intl.Collator(undefined, { numeric: true }).compare), [names]);
  return (
    <select aria-label={label} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
      <option value="">Pick a name</option>
      {sorted.map((name) => (
        <option value={name}>{name}</option>
      ))}
    </select>
  );
}

function NameSearch({ label, names, value, onPick }: Props): VNode {
  const id = useId();
  const matches = useMemo(
    () => names.filter((name) => name.toLowerCase().includes(value.toLowerCase())),
    [names, value],
  );
  return (
    <>
      <input
        aria-label={label}
        placeholder="Type a name"
        list={id}
        value={value}
        autocomplete="off"
        onInput={(event) => onPick(event.currentTarget.value)}
      />
      <datalist id={id}>
        {matches.slice(0, MOST_SUGGESTED).map((name) => (
          <option value={name} />
        ))}
      </datalist>
    </>
  );
}

export function NamePicker(props: Props): VNode {
  return props.names.length > LONGEST_MENU ? <NameSearch {...props} /> : <NameMenu {...props} />;
}
