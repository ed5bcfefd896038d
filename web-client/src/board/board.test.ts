import { expect, test } from "vitest";
import { parse } from "yaml";
import { range } from "../util/format";
import { deviceText, quantity, readBoard, withDevice, withoutDevice, withPin } from "./boardFile";
import { fieldsOf } from "./deviceFields";
import { PRESETS } from "./kinds";
import { placeParts } from "./layout";
import { PADS, type Pad } from "./pins";

const LED = { type: "led", pin: "PC0" };

test.each(["", "# Nothing yet\n", "devices:\n", "devices: []", '{"devices": []}', "\uFEFFdevices: []\r\n"])(
  "a device is added to the empty board %j",
  (text) => {
    expect(parse(withDevice(text, undefined, { ...LED, name: " " }))).toEqual({ devices: [LED] });
  },
);

test("a change keeps comments, other keys and how numbers are written", () => {
  const text =
    "# Mine\nsupply: 3.3V\ndevices:\n  - {type: led, pin: PC0} # power\n  - type: i2c-sensor\n    address: 0x48\n";
  const changed = withPin(withDevice(text, 1, { ...deviceText(text, 1), bus: "TWI0" }), 0, ["pin"], "PB1");
  expect(changed).toBe(
    "# Mine\nsupply: 3.3V\ndevices:\n  - {type: led, pin: PB1} # power\n  - {type: i2c-sensor, address: 0x48, bus: TWI0}\n",
  );
  expect(readBoard(withoutDevice(changed, 0)).devices.map(({ name }) => name)).toEqual(["i2c-sensor"]);
});

test("keys are found in any letter case", () => {
  const text = "Devices:\n  - {Type: at24c02, SCL: PC0, writetime: 5ms}\n";
  expect(readBoard(withDevice(text, undefined, LED)).devices.map(({ type }) => type)).toEqual(["at24c02", "led"]);
  expect(deviceText(text, 0)).toEqual({ type: "at24c02", scl: "PC0", writeTime: "5ms" });
});

test("devices without names are called as the service calls them", () => {
  const { devices } = readBoard("devices: [{type: led}, {type: LED, name: led-2}, null, {type: led}]");
  expect(devices.map(({ name, index }) => `${index} ${name}`)).toEqual(["0 led", "1 led-2", "3 led-3"]);
});

test("a broken file has no devices, and is not written over", () => {
  expect(readBoard("devices: [{type: led").devices).toEqual([]);
  expect(() => withDevice("a: 1\na: 2", undefined, LED)).toThrow("line 2");
});

test("quantities are read with their units", () => {
  expect(["3.3V", "800mV", "25%", 0.5, undefined].map((value) => quantity(value, 7))).toEqual([3.3, 0.8, 0.25, 0.5, 7]);
});

test.each(Object.entries(PRESETS))("the form has a field for each key of %s", (_, { type = "", ...keys }) => {
  expect(fieldsOf(type).map(({ key }) => key)).toEqual(expect.arrayContaining(Object.keys(keys)));
});

test("parts never overlap, however many want the same place", () => {
  const placed = placeParts(
    range(40).map((index) => ({ width: 46 + index * 3, captionWidth: 60, leads: [{ pad: PADS[31] as Pad }] })),
  );
  expect(placed).toHaveLength(40);
  for (const one of placed) {
    const covering = placed.filter(({ x, y }) => y === one.y && x >= one.x && x < one.x + one.part.width);
    expect(covering).toEqual([one]);
  }
});
