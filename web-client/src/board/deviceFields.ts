import schema from "../../../api-spec/board.schema.json";

/** The form for a device comes from the board's JSON Schema, so a new key needs nothing here. */

export interface DeviceField {
  key: string;
  required: boolean;
  hint?: string;
  /** What applies if it is left empty. */
  placeholder?: string;
  choices?: string[];
  takes: "pin" | "list" | "text";
}

interface Definition {
  $ref?: string;
  description?: string;
  type?: unknown;
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  required?: string[];
  properties?: Record<string, Definition>;
}

const definitions = schema.$defs as Record<string, Definition>;

const KEYS = [schema, ...Object.values(definitions)].flatMap(({ properties = {} }) => Object.keys(properties));

/** A key of a board or a device as the schema spells it. The service takes it in any letter case. */
export const spelled = (key: string) => KEYS.find((known) => known.toLowerCase() === key.toLowerCase()) ?? key;

export const describeType = (type: string) => definitions[type]?.description;

export function fieldsOf(type: string): DeviceField[] {
  const { properties = {}, required = [] } = definitions[type] ?? {};
  return Object.entries(properties)
    .filter(([key]) => key !== "type")
    .map(([key, own]) => {
      const shared = own.$ref?.split("/").at(-1);
      const choices = own.enum ?? (own.const ? [own.const] : own.type === "boolean" ? [false, true] : undefined);
      return {
        key,
        required: required.includes(key),
        hint: own.description ?? definitions[shared ?? ""]?.description,
        placeholder: own.default?.toString(),
        choices: choices?.map(String),
        takes: shared === "pin" ? "pin" : shared === "pins" || own.type === "array" ? "list" : "text",
      };
    });
}
