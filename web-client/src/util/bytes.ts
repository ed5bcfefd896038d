/** Bytes as text, and back. */

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export const toBase64 = (bytes: Uint8Array) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export const printable = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·")).join("");

/** Without a byte-order mark, a zero byte gives it away: source and board files start in ASCII. */
function utf16Of([first, second]: Uint8Array): string | undefined {
  if (second === 0 || (first === 0xff && second === 0xfe)) return "utf-16le";
  return first === 0 || (first === 0xfe && second === 0xff) ? "utf-16be" : undefined;
}

/** Reads a text file however it was saved: UTF-16, UTF-8, or else GBK. Lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  let text: string;
  try {
    text = new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder(utf16 ?? "gb18030").decode(bytes);
  }
  return text.replace(/\r\n?/g, "\n");
}

/** Reads `01 A0`, `01a0` or `0x01, 0xA0`. */
export const parseHex = (text: string) =>
  Uint8Array.from(text.replace(/0x/gi, "").match(/[0-9a-f]{2}/gi) ?? [], (digits) => Number.parseInt(digits, 16));
