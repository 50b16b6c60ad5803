// The blocks of Unicode that patterns commonly name. JavaScript knows scripts, but no blocks.
import { escapeCode } from "./character-sets.js";

/** By name, in lower case and without separators. */
const BLOCKS = new Map<string, readonly [first: number, last: number]>([
  ["basiclatin", [0x0, 0x7f]],
  ["latin1supplement", [0x80, 0xff]],
  ["latinextendeda", [0x100, 0x17f]],
  ["latinextendedb", [0x180, 0x24f]],
  ["combiningdiacriticalmarks", [0x300, 0x36f]],
  ["greek", [0x370, 0x3ff]],
  ["cyrillic", [0x400, 0x4ff]],
  ["armenian", [0x530, 0x58f]],
  ["hebrew", [0x590, 0x5ff]],
  ["arabic", [0x600, 0x6ff]],
  ["devanagari", [0x900, 0x97f]],
  ["thai", [0xe00, 0xe7f]],
  ["latinextendedadditional", [0x1e00, 0x1eff]],
  ["generalpunctuation", [0x2000, 0x206f]],
  ["currencysymbols", [0x20a0, 0x20cf]],
  ["cjksymbolsandpunctuation", [0x3000, 0x303f]],
  ["hiragana", [0x3040, 0x309f]],
  ["katakana", [0x30a0, 0x30ff]],
  ["cjkunifiedideographs", [0x4e00, 0x9fff]],
  ["hangulsyllables", [0xac00, 0xd7af]],
  ["halfwidthandfullwidthforms", [0xff00, 0xffef]],
  ["emoticons", [0x1f600, 0x1f64f]],
]);

/** The members of a block, as they stand between square brackets. */
export function blockMembers(name: string): string | undefined {
  return BLOCKS.get(name.toLowerCase().replace(/[ _-]/g, ""))?.map(escapeCode).join("-");
}
