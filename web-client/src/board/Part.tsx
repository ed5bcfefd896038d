import "./Part.css";
import type { Schemas } from "../api/types";
import type { Fitted } from "./boardFile";
import { drawingOf } from "./kinds";
import { PART_HEIGHT } from "./layout";
import { litMatrix } from "./parts/displays";
import type { PartProps } from "./parts/part";
import { driverOf } from "./wiring";

type DeviceStates = ReadonlyMap<string, Schemas["Device"]>;

export const widthOf = (part: PartProps) => drawingOf(part.device.type).width(part);

/** The devices of the file, then what else the running board has: a driver's picture shows if no display is on it. */
export function partsOf(fitted: Fitted[], running: DeviceStates = new Map()): PartProps[] {
  const isShown = ({ name, type, state }: Schemas["Device"]) =>
    !fitted.some((device) => device.name === name || driverOf(device) === name) &&
    (type !== "display" || litMatrix(state).length > 0);
  const others = [...running.values()].filter(isShown).map(({ name, type }) => ({ name, type, keys: {} }));
  return [...fitted, ...others].map((device) => ({ device, state: running.get(device.name)?.state ?? {} }));
}

/** A device on its module, around the origin. */
export function Part(props: PartProps) {
  const width = widthOf(props);
  const { Face } = drawingOf(props.device.type);
  return (
    <g class="part">
      <rect class="module" x={-width / 2} y={-PART_HEIGHT / 2} width={width} height={PART_HEIGHT} rx="7" />
      <Face {...props} />
    </g>
  );
}

/** Parts side by side as a small picture, without the board. */
export function PartRow({ parts }: { parts: PartProps[] }) {
  let width = 0;
  const placed = parts.map((part) => {
    width += widthOf(part) + 8;
    return (
      <g key={part.device.name} transform={`translate(${width - 4 - widthOf(part) / 2})`}>
        <Part {...part} />
      </g>
    );
  });
  return (
    <svg class="part-row" viewBox={`0 -30 ${width} 60`} width={width} role="presentation">
      {placed}
    </svg>
  );
}
