import { Component, type VNode } from "preact";
import { decimal } from "../../../base/wording.js";
import { groupTitle } from "../model/plain-words.js";
import type { Review } from "../model/review.js";

/** The first two columns of the figures are the name and the size, which head the card. */
const FIRST_FIGURE = 2;
/** What is dragged is a name, under a type that no text field takes. */
const DRAGGED = "application/x-eqcol-name";

export interface CardActions {
  readonly open: (name: string) => void;
  readonly drop: (name: string, group: number) => void;
}

interface CardProps {
  readonly group: number;
  readonly title: string;
  readonly size: number;
  readonly members: readonly (readonly [name: string, tags: readonly string[]])[];
  readonly figures: readonly (readonly [heading: string, value: string])[];
  readonly isLocked: boolean;
  readonly actions: CardActions;
}

class Card extends Component<CardProps> {
  /** A move changes two cards of hundreds. */
  override shouldComponentUpdate(next: CardProps): boolean {
    return JSON.stringify(next) !== JSON.stringify(this.props);
  }

  override render({ group, title, size, members, figures, isLocked, actions }: CardProps): VNode {
    return (
      <li
        class="card"
        onDragOver={(event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault()}
        onDrop={(event) => {
          const name = event.dataTransfer?.getData(DRAGGED);
          if (name) actions.drop(name, group);
        }}
      >
        <h3>
          <bdi>{title}</bdi>{" "}
          <span class="count">
            <span class="unseen">of </span>
            {size}
          </span>
        </h3>
        <ul>
          {members.map(([name, tags]) => (
            <li draggable={!isLocked} onDragStart={(event) => event.dataTransfer?.setData(DRAGGED, name)}>
              <button
                class="person"
                data-name={name}
                aria-haspopup="dialog"
                disabled={isLocked}
                onClick={() => actions.open(name)}
              >
                <bdi>{name}</bdi>
                {tags.map((tag) => (
                  <span class={`tag ${tag}`}> {tag}</span>
                ))}
              </button>
            </li>
          ))}
        </ul>
        {figures.length > 0 && (
          <dl>
            {figures.map(([heading, value]) => (
              <div>
                <dt>{heading}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        )}
      </li>
    );
  }
}

interface Props {
  readonly review: Review;
  /** The groups to show, by position, with those of their members. */
  readonly shown: readonly (readonly [group: number, members: readonly string[]])[];
  readonly pinned: ReadonlySet<string>;
  readonly isLocked: boolean;
  readonly actions: CardActions;
}

export function GroupCards({ review, shown, pinned, isLocked, actions }: Props): VNode {
  const { classes, groupNames, figures, breaks } = review;
  const clashing = new Set(breaks.flatMap(({ vertices = [] }) => vertices));
  const tagsOf = (name: string): string[] => [
    ...(clashing.has(name) ? ["clash"] : []),
    ...(pinned.has(name) ? ["pinned"] : []),
  ];
  const figuresOf = (group: number): CardProps["figures"] =>
    figures?.rows[group]
      .map((cell, column) => [figures.headings[column], typeof cell === "number" ? decimal(cell) : cell] as const)
      .slice(FIRST_FIGURE) ?? [];
  return (
    <ul class="cards">
      {shown.map(([group, members]) => (
        <Card
          key={group}
          group={group}
          title={groupTitle(groupNames[group])}
          size={classes[group].length}
          members={members.map((name) => [name, tagsOf(name)])}
          figures={figuresOf(group)}
          isLocked={isLocked}
          actions={actions}
        />
      ))}
    </ul>
  );
}
