import { expect, test } from "vitest";
import { decodeText, parseHex } from "./bytes";
import { formatClock, formatDuration, formatHertz } from "./format";

const TEXT = "/* 中文 */\r\nint a;\r\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-16LE without a mark", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE without a mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["GBK", Buffer.from("/* \xd6\xd0\xce\xc4 */\r\nint a;\r\n", "latin1")],
])("a file in %s reads the same", (_, bytes) => {
  expect(decodeText(bytes)).toBe("/* 中文 */\nint a;\n");
});

test("bytes are read however they are spaced", () => {
  expect([...parseHex("0x01, a0ff 00")]).toEqual([1, 160, 255, 0]);
});

test("figures take the unit that suits them", () => {
  expect([0, 500, 999_999, 1.5e6, 7200e9].map((ns) => formatDuration(ns))).toEqual([
    "0 ns",
    "500 ns",
    "1 ms",
    "1.5 ms",
    "7200 s",
  ]);
  expect([0.5, 32_768, 72e6].map(formatHertz)).toEqual(["0.5 Hz", "32.77 kHz", "72 MHz"]);
  expect([999, 12_345_678_901].map(formatClock)).toEqual(["0.000 000 s", "12.345 678 s"]);
});
