import { read, readCsv } from "mullion";
import { expect, it } from "vitest";
import { utf8 } from "../scratch.js";

const BATCH_SIZE = 1 << 20;
const RECORD = '"é""\r\n😀",2\r\n';

it.each(Array.from(utf8(RECORD).keys()))("a record is whole when a batch ends at its byte %i", (position) => {
  const head = "a,b\r\n";
  const bytes = utf8(`${head}${"x".repeat(BATCH_SIZE - position - head.length - ",1\r\n".length)},1\r\n${RECORD}y,3`);
  const options = { header: true, inferSchema: true, multiLine: true, escape: '"' };
  for (const frame of [readCsv(bytes), read.csv(bytes, options)]) {
    expect(frame.filter("b > 1").collect({ arrays: true })).toEqual([
      ['é"\n😀', 2],
      ["y", 3],
    ]);
  }
});
