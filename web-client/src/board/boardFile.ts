import { type Document, isMap, isScalar, isSeq, parseDocument, stringify, YAMLMap } from "yaml";
import { isRecord } from "../project/project";
import { spelled } from "./deviceFields";

/** Reads and changes the text of a board file, keeping its comments. Whether it is valid is for the service to say. */

export interface Fitted {
  name: string;
  type: string;
  /** Its place in the file's `devices`; absent for what only the running board has. */
  index?: number;
  keys: Record<string, unknown>;
}

export interface BoardFile {
  keys: Record<string, unknown>;
  devices: Fitted[];
}

/** A device's keys, each with its value written in YAML. */
export type DeviceText = Record<string, string>;

const STYLE = { lineWidth: 0, flowCollectionPadding: false };
const MAX_DEVICES = 128;

/** A file that does not parse has no devices. */
export function readBoard(text: string): BoardFile {
  let keys: Record<string, unknown> = {};
  try {
    const parsed: unknown = open(text).toJS();
    if (isRecord(parsed)) keys = parsed;
  } catch {
    // Run reports the mistake, with its line.
  }
  const devices: Fitted[] = [];
  for (const [index, device] of Array.isArray(keys.devices) ? keys.devices.slice(0, MAX_DEVICES).entries() : []) {
    if (!isRecord(device)) continue;
    const type = String(device.type).toLowerCase();
    devices.push({ name: String(device.name ?? freeName(type, devices)), type, index, keys: device });
  }
  return { keys, devices };
}

/** The service's rule for a device without a name: `led`, then `led-2` and so on. */
function freeName(type: string, devices: Fitted[]): string {
  let name = type;
  for (let number = 2; devices.some((device) => device.name === name); number++) name = `${type}-${number}`;
  return name;
}

export function deviceText(text: string, index: number): DeviceText {
  const device = open(text).getIn(["devices", index]);
  if (!isMap(device)) return {};
  const written = (node: unknown) => stringify(node, { ...STYLE, collectionStyle: "flow" }).trim();
  return Object.fromEntries(device.items.map(({ key, value }) => [String(key), written(value)]));
}

/** Replaces a device, or adds one if there is no index. Keys without a value are left out. */
export function withDevice(text: string, index: number | undefined, device: DeviceText): string {
  const node = new YAMLMap();
  node.flow = true;
  for (const [key, value] of Object.entries(device)) {
    if (!value.trim()) continue;
    const parsed = parseDocument(value);
    if (parsed.errors.length) throw new Error(`${key}: ${value} is not valid YAML.`);
    node.set(key, parsed.contents);
  }
  return change(text, (board) => {
    if (!isSeq(board.get("devices"))) board.set("devices", board.createNode([]));
    if (index === undefined) board.addIn(["devices"], node);
    else board.setIn(["devices", index], node);
  });
}

export const withoutDevice = (text: string, index: number) =>
  change(text, (board) => board.deleteIn(["devices", index]));

/** Moves one line of a device to another pin. */
export const withPin = (text: string, index: number, path: (string | number)[], pin: string) =>
  change(text, (board) => board.setIn(["devices", index, ...path], pin));

function change(text: string, edit: (board: Document) => void): string {
  const board = open(text);
  if (isScalar(board.contents) && board.contents.value === null) board.contents = null;
  edit(board);
  const devices = board.get("devices");
  // An emptied list is written as [], and would stay on one line ever after.
  if (isSeq(devices)) devices.flow = false;
  return board.toString(STYLE);
}

function open(text: string): Document {
  const board = parseDocument(text);
  const [error] = board.errors;
  if (error) throw new Error(`board.yaml has a mistake on line ${error.linePos?.[0].line}. Correct that first.`);
  respell(board.contents);
  const devices = isMap(board.contents) && board.get("devices");
  if (isSeq(devices)) devices.items.forEach(respell);
  return board;
}

function respell(node: unknown): void {
  for (const { key } of isMap(node) ? node.items : []) {
    if (isScalar(key) && typeof key.value === "string") key.value = spelled(key.value);
  }
}

/** A quantity of a board file, such as `3.3V`, `800mV` or `25%`, as a number. */
export function quantity(value: unknown, otherwise: number): number {
  const number = Number.parseFloat(String(value));
  if (Number.isNaN(number)) return otherwise;
  return /%$/.test(String(value)) ? number / 100 : /mv$/i.test(String(value)) ? number / 1000 : number;
}
