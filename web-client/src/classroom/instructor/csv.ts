const BYTE_ORDER_MARK = "\uFEFF";

/** Where lists are separated by semicolons, a spreadsheet starts a new cell at each, quoted or not. */
const FORMULA_START = /(^|;)(?=[ "]*[=+@＝＋＠－-])/g;

/** What a spreadsheet would strip of zeros, round, or make into a date: any figures but a short whole number. */
const FRAGILE_FIGURES = /^(?![1-9]\d{0,10}$)\d[\d\p{P} e]*$/iu;

/** An apostrophe stops a formula, and a tab at the end stops a conversion. */
function cell(text: string): string {
  const guarded = text.replace(FORMULA_START, "$1'").replace(FRAGILE_FIGURES, "$&\t");
  return `"${guarded.replaceAll('"', '""')}"`;
}

/** A file whose cells stay text in a spreadsheet. It is for personal codes, of which the service has only hashes. */
export const toCsv = (rows: string[][]) => BYTE_ORDER_MARK + rows.map((row) => `${row.map(cell).join()}\r\n`).join("");
