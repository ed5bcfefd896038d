import { clamp } from "../util/format";
import { PCB, type Point } from "./pins";
import type { Lead } from "./wiring";

/** Puts the parts in rows above and below the board, each as near to its pins as the others allow. */

export const PART_HEIGHT = 54;
const CAPTION_HEIGHT = 19;

const GAP = 16;
const WIRE_ROOM = 26;
const ROW_HEIGHT = PART_HEIGHT + CAPTION_HEIGHT + WIRE_ROOM;

export interface Sized {
  width: number;
  captionWidth: number;
  leads: Lead[];
}

export interface Placed<Part> extends Point {
  part: Part;
  above: boolean;
}

const slot = (part: Sized) => Math.max(part.width, part.captionWidth) + GAP;

const isHigh = ({ pad }: Lead) => pad.y < PCB.height / 2;

const isAbove = ({ leads }: Sized) => leads.filter(isHigh).length > leads.length / 2;

function wantedCentre(part: Sized): number {
  const near = part.leads.filter((lead) => isHigh(lead) === isAbove(part));
  return near.length ? near.reduce((sum, { pad }) => sum + pad.x, 0) / near.length : PCB.width / 2;
}

export function placeParts<Part extends Sized>(parts: Part[]): Placed<Part>[] {
  const sorted = parts.toSorted((one, other) => wantedCentre(one) - wantedCentre(other));
  return [true, false].flatMap((above) =>
    inRows(sorted.filter((part) => isAbove(part) === above)).flatMap((row, depth) => {
      const distance = WIRE_ROOM + depth * ROW_HEIGHT;
      const y = above ? -distance - PART_HEIGHT : PCB.height + distance;
      return spread(row).map(({ part, x }) => ({ part, above, x, y }));
    }),
  );
}

function inRows<Part extends Sized>(parts: Part[]): Part[][] {
  const rows: Part[][] = [];
  let room = 0;
  for (const part of parts) {
    if (slot(part) > room) {
      rows.push([]);
      room = PCB.width;
    }
    rows.at(-1)?.push(part);
    room -= slot(part);
  }
  return rows;
}

function spread<Part extends Sized>(row: Part[]): { part: Part; x: number }[] {
  let free = 0;
  let needed = row.reduce((sum, part) => sum + slot(part), 0);
  return row.map((part) => {
    const left = clamp(wantedCentre(part) - slot(part) / 2, free, Math.max(free, PCB.width - needed));
    free = left + slot(part);
    needed -= slot(part);
    return { part, x: left + (slot(part) - part.width) / 2 };
  });
}

/** The SVG `viewBox` that holds the board and the parts. */
export function frameAround(placed: Placed<Sized>[]): string {
  const top = Math.min(-22, ...placed.map(({ y }) => y - CAPTION_HEIGHT - 4));
  const bottom = Math.max(PCB.height + 22, ...placed.map(({ y }) => y + PART_HEIGHT + CAPTION_HEIGHT + 4));
  const right = Math.max(PCB.width, ...placed.map(({ x, part }) => x + part.width));
  return `-22 ${top} ${right + 44} ${bottom - top}`;
}
