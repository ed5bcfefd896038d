import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";

/** Breakpoints, the current line and lines with errors. Each stays with its line as the text is edited. */

type MarkKind = "breakpoint" | "waiting-breakpoint" | "current" | "error" | "warning";

export interface LineMark {
  line: number;
  kind: MarkKind;
  /** Shown under the line. */
  note?: string;
}

type Group = "breakpoints" | "current" | "messages";
type Marks = Record<Group, (Omit<LineMark, "line"> & { position: number })[]>;

export const setMarks = StateEffect.define<{ group: Group; marks: LineMark[] }>();

const marks = StateField.define<Marks>({
  create: () => ({ breakpoints: [], current: [], messages: [] }),
  update(before, { changes, docChanged, effects, newDoc, startState }) {
    let after = before;
    if (docChanged) {
      const deleted: [number, number][] = [];
      changes.iterChangedRanges((start, end) => deleted.push([start, end]));
      const follow = (group: Marks[Group]) =>
        group.flatMap((mark) => {
          const { from, to } = startState.doc.lineAt(mark.position);
          // The line is gone if all of it went with the break before it or the one after.
          const gone = deleted.some(([start, end]) => start <= from && end >= to && end - start > to - from);
          return gone ? [] : { ...mark, position: newDoc.lineAt(changes.mapPos(from, 1)).from };
        });
      after = {
        breakpoints: follow(before.breakpoints),
        current: follow(before.current),
        messages: follow(before.messages),
      };
    }
    for (const effect of effects) {
      if (!effect.is(setMarks)) continue;
      const placed = effect.value.marks
        .filter(({ line }) => line >= 1 && line <= newDoc.lines)
        .map(({ line, ...mark }) => ({ ...mark, position: newDoc.line(line).from }));
      after = { ...after, [effect.value.group]: placed };
    }
    return after;
  },
});

export const breakpointLines = (state: EditorState) =>
  state.field(marks).breakpoints.map(({ position }) => state.doc.lineAt(position).number);

class Dot extends GutterMarker {
  constructor(kind: MarkKind) {
    super();
    this.elementClass = `gutter-${kind}`;
  }
}

const lineDecorations = EditorView.decorations.compute([marks], (state) => {
  const { current, messages } = state.field(marks);
  const decorated = [...current, ...messages].map(({ kind, note, position }) =>
    Decoration.line({ class: `line-${kind}`, attributes: note ? { "data-note": note } : {} }).range(position),
  );
  return Decoration.set(decorated, true);
});

/** A click in the gutter, or F9, calls `onToggle`. */
export function lineMarks(onToggle: (line: number) => void): Extension {
  const toggleAt = ({ state }: EditorView, position: number) => {
    onToggle(state.doc.lineAt(position).number);
    return true;
  };
  const domEventHandlers = { click: (view: EditorView, line: { from: number }) => toggleAt(view, line.from) };
  return [
    marks,
    lineDecorations,
    gutter({
      class: "mark-gutter",
      renderEmptyElements: true,
      markers({ state }) {
        const { breakpoints, current } = state.field(marks);
        return RangeSet.of(
          [...breakpoints, ...current].map(({ kind, position }) => new Dot(kind).range(position)),
          true,
        );
      },
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
  ];
}
