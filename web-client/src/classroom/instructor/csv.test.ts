import { expect, test } from "vitest";
import { toCsv } from "./csv";

test.each([
  ['Student "1", 学生', '"Student ""1"", 学生"'],
  ["=1+1", `"'=1+1"`],
  [" @A1", `"' @A1"`],
  ["Student;-1", `"Student;'-1"`],
  ["007", '"007\t"'],
  ["203000000001", '"203000000001\t"'],
  ["2030-01", '"2030-01\t"'],
  ["20E3", '"20E3\t"'],
  ["2030", '"2030"'],
])("%s stays text", (text, written) => {
  expect(toCsv([[text, ""]])).toBe(`\uFEFF${written},""\r\n`);
});
