import type { Schemas } from "../api/types";

/** What a user works on. It lives in the browser, or in a link. */
export interface Project {
  name: string;
  files: Schemas["Sources"];
  /** The text of a board file. */
  board: string;
  /** Lines by file. */
  breakpoints?: Record<string, number[]>;
  /** An upload, which runs in place of the sources. */
  image?: { firmwareId: string; name: string };
  /** The example that it began as, whose image runs where there is no compiler. */
  example?: string;
}

export const BOARD_FILE = "board.yaml";

export const isSourceName = (name: string) => /\.(c|h|s|inc)$/i.test(name);

export const sameFiles = (one: Schemas["Sources"], other: Schemas["Sources"]) =>
  Object.keys(one).length === Object.keys(other).length && Object.keys(one).every((name) => one[name] === other[name]);

export const sameProject = (one: Project, other: Project) => JSON.stringify(one) === JSON.stringify(other);

export const fromExample = (example: Schemas["Example"]): Project => ({
  name: example.title,
  files: example.files,
  board: example.board ?? "",
  example: example.name,
});

export const BLANK: Project = {
  name: "New project",
  files: {
    "main.c": `#include <stdio.h>
#include "board.h"

int main(void) {
    clock_init();
    console_init();
    led_init();

    for (unsigned count = 1;; count++) {
        printf("Hello %u\\n", count);
        led_toggle();
        delay_ms(500);
    }
}
`,
  },
  board: "devices:\n  - {type: led, pin: PC0}\n",
};

const isText = (value: unknown): value is string => typeof value === "string";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isRecordOf = (value: unknown, test: (item: unknown) => boolean) =>
  isRecord(value) && Object.values(value).every(test);

/** A link or the browser's storage can hold anything. */
export function isProject(value: unknown): value is Project {
  if (!isRecord(value)) return false;
  const { name, files, board, breakpoints = {}, image, example = "" } = value;
  return (
    [name, board, example].every(isText) &&
    isRecordOf(files, isText) &&
    isRecordOf(breakpoints, (lines) => Array.isArray(lines) && lines.every(Number.isInteger)) &&
    (image === undefined || (isRecord(image) && isText(image.firmwareId) && isText(image.name)))
  );
}
