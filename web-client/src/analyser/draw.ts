import { token } from "../app/theme";
import type { Wave } from "../live/Wave";
import { formatDuration } from "../util/format";
import { roundStep, type Stretch, stretches } from "./measure";
import type { View } from "./Scope";

export const RULER_HEIGHT = 20;
export const ROW_HEIGHT = 34;

const COLOURS = ["code-type", "code-function", "code-number", "code-keyword", "code-string"];

/** The name of the design token. */
export const colourOf = (row: number) => COLOURS[row % COLOURS.length] as string;

interface Picture {
  waves: Wave[];
  view: View;
  nowNs: number;
  cursors: Record<string, number | undefined>;
}

export function draw(canvas: HTMLCanvasElement, { waves, view, nowNs, cursors }: Picture): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  if (!pen || !width) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `11px ${token("font")}`;
  const xOf = (timeNs: number) => Math.round(((timeNs - view.fromNs) / (view.toNs - view.fromNs)) * width);

  // Only the first mark gives the whole time, which may have many digits.
  const stepNs = roundStep(((view.toNs - view.fromNs) / width) * 96);
  const firstNs = Math.ceil(view.fromNs / stepNs) * stepNs;
  const [grid, muted] = [token("border"), token("muted")];
  for (let timeNs = firstNs; timeNs <= view.toNs; timeNs += stepNs) {
    const whole = timeNs === firstNs || view.toNs / stepNs < 1e4;
    pen.fillStyle = grid;
    pen.fillRect(xOf(timeNs), 0, 1, height);
    pen.fillStyle = muted;
    pen.fillText(whole ? formatDuration(timeNs, 12) : `+${formatDuration(timeNs - firstNs)}`, xOf(timeNs) + 5, 14);
  }

  for (const [row, wave] of waves.entries()) {
    drawWave(pen, stretches(wave, view, nowNs, width), RULER_HEIGHT + row * ROW_HEIGHT + 7, token(colourOf(row)));
  }

  for (const [name, timeNs] of Object.entries(cursors)) {
    if (timeNs === undefined) continue;
    pen.fillStyle = token("text");
    pen.fillRect(xOf(timeNs), 0, 1, height);
    pen.fillRect(xOf(timeNs) - 7, 2, 15, 15);
    pen.fillStyle = token("surface");
    pen.fillText(name, xOf(timeNs) - 3, 14);
  }
}

function drawWave(pen: CanvasRenderingContext2D, found: Stretch[], top: number, colour: string): void {
  const height = ROW_HEIGHT - 14;
  const line = new Path2D();
  const muted = token("muted");
  let joined = false;
  for (const { from, to, value } of found) {
    pen.fillStyle = value === "x" ? muted : colour;
    pen.globalAlpha = { busy: 0.75, "1": 0.14, x: 0.12, "0": 0, z: 0 }[value];
    pen.fillRect(from, top, to - from, height);
    pen.globalAlpha = 1;
    if (value === "x" && to - from > 90) pen.fillText("not recorded", from + 8, top + 14);
    if (value === "x" || value === "busy") {
      joined = false;
      continue;
    }
    const y = top + { "1": 0, z: height / 2, "0": height }[value];
    if (joined) line.lineTo(from, y);
    else line.moveTo(from, y);
    line.lineTo(to, y);
    joined = true;
  }
  pen.strokeStyle = colour;
  pen.lineWidth = 1.5;
  pen.stroke(line);
}
