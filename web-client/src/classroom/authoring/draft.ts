import type { Tagged } from "../../api/client";
import type { Schemas } from "../../api/types";
import { BLANK } from "../../project/project";

/** A lab as its editor holds it. */
export interface Draft {
  title: string;
  task: string;
  due?: string;
  acceptsImages: boolean;
  starter: Schemas["Sources"];
  board: string;
  scenarios: DraftScenario[];
  /** That of the stored lab on which it builds. Without one, saving replaces any. */
  tag?: string;
}

export type DraftScenario = Required<Schemas["LabScenario"]> & {
  /** Tells it from the others while they are renamed and removed. */
  key: number;
};

export type Part = "task" | "code" | "scenarios";

/** Why a lab was not saved, and where in it the cause is, if that is known. */
export interface Mistake {
  message: string;
  part?: Part;
  scenarioKeys?: number[];
  line?: number;
}

export const NEW_DRAFT: Draft = {
  title: "",
  task: "",
  acceptsImages: false,
  starter: BLANK.files,
  board: BLANK.board,
  scenarios: [],
};

export const draftOf = ({
  title,
  task,
  due,
  acceptsImages,
  starter,
  board = "",
  scenarios,
  tag,
}: Tagged<Schemas["Lab"]>): Draft => ({
  title,
  task,
  due,
  acceptsImages,
  starter,
  board,
  scenarios: scenarios.map((scenario, key) => ({ points: 1, hidden: false, ...scenario, key })),
  tag,
});

export function newScenario(others: DraftScenario[]): DraftScenario {
  const key = Math.max(-1, ...others.map((other) => other.key)) + 1;
  const scenario = "steps:\n  - wait-pin: {pin: PC0, edge: rising, timeout: 1s}\n";
  return { key, name: `Scenario ${key + 1}`, points: 1, hidden: false, scenario };
}

export const requestOf = ({ board, scenarios, tag: _tag, ...rest }: Draft): Schemas["NewLab"] => ({
  ...rest,
  board: board.trim() ? board : undefined,
  scenarios: scenarios.map(({ key: _key, ...scenario }) => scenario),
});

export const MAX_POINTS = 1000;

/** What the service would refuse without saying in which scenario. */
export function checkScenarios(scenarios: DraftScenario[]): Mistake | undefined {
  const rules: [string, (scenario: DraftScenario) => boolean][] = [
    ["Give this scenario a name.", ({ name }) => name.trim() !== ""],
    [
      `Points are a whole number from 0 to ${MAX_POINTS}.`,
      ({ points }) => Number.isInteger(points) && points >= 0 && points <= MAX_POINTS,
    ],
  ];
  for (const [message, holds] of rules) {
    const scenarioKeys = scenarios.filter((scenario) => !holds(scenario)).map(({ key }) => key);
    if (scenarioKeys.length > 0) return { message, part: "scenarios", scenarioKeys };
  }
  return undefined;
}

/** Finds the place of the service's refusal, which begins by naming the board or a scenario. */
export function locate(refusal: string, scenarios: DraftScenario[]): Mistake {
  const after = (prefix: string) => {
    const message = refusal.slice(prefix.length);
    return { message, line: Number(/^Line (\d+)/.exec(message)?.[1]) || undefined };
  };
  const prefixOf = ({ name }: DraftScenario) => `The scenario '${name.trim().replace(/\s+/g, " ")}': `;
  const named = scenarios.filter((scenario) => refusal.startsWith(prefixOf(scenario)));
  if (named[0]) return { ...after(prefixOf(named[0])), part: "scenarios", scenarioKeys: named.map(({ key }) => key) };
  if (refusal.startsWith("board: ")) return { ...after("board: "), part: "code" };
  return { message: refusal };
}

/** A moment as a `datetime-local` input writes it, which is in the browser's time zone. */
export function toLocalInput(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, "2030-05-01T23:59".length);
}
