// Between text and bytes.
import { typeMismatch } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Bytes } from "../../types/bytes.js";
import { BINARY, STRING } from "../../types/data-type.js";
import { coerceArgument } from "../coercion/implicit-cast.js";
import { constantArgument } from "../constant-argument.js";
import { type CallSite, scalar, type ScalarBinding, type ScalarFunction } from "../definition.js";
import { fromBase32, fromBase64, fromHex, strictBase64, toBase32, toBase64 } from "./base-n.js";
import { decodeBytes, encodeText } from "./charsets.js";
import { bindDecodeChoice } from "./decode-choice.js";

const BINARY_FORMATS = new Map<string, (text: string) => Uint8Array | undefined>([
  ["hex", fromHex],
  ["base64", strictBase64],
  ["utf-8", utf8Bytes],
  ["utf8", utf8Bytes],
]);

function toBinary(name: string, lenient: boolean): ScalarFunction {
  const bind = ({ args }: CallSite): ScalarBinding => {
    const format = args.length === 1 ? "hex" : (constantArgument(name, "format", args[1]) as string | null);
    const parse = BINARY_FORMATS.get(format?.toLowerCase() ?? "hex");
    if (parse === undefined && !lenient) {
      throw typeMismatch(`The format of ${name} must be hex, base64 or utf-8, not "${format}".`);
    }
    const row = (text: string): Uint8Array | null => {
      const bytes = parse?.(text);
      if (bytes !== undefined || lenient) return bytes ?? null;
      const message = `"${text.slice(0, 40)}" is not ${format}. try_to_binary gives NULL for such text.`;
      throw new MullionError("CONVERSION_INVALID_INPUT", message);
    };
    return { type: BINARY, nullable: true, row };
  };
  return scalar({ name, parameters: [STRING, STRING], required: 1, bind });
}

function bindDecode(call: CallSite): ScalarBinding {
  const { name, settings } = call;
  if (call.args.length > 2) return bindDecodeChoice(call);
  const args = [BINARY, STRING].map((type, position) =>
    coerceArgument(call.args[position], type, { name, position, settings }),
  );
  return { type: STRING, args, row: decodeBytes };
}

export const encodingFunctions = [
  scalar({ name: "encode", parameters: [STRING, STRING], type: BINARY, row: encodeText }),
  scalar({ name: "decode", parameters: ["any", "any"], rest: "any", bind: bindDecode }),
  scalar({
    name: "base64",
    parameters: [BINARY],
    bind: ({ settings }) => {
      const inLines = settings.get("spark.sql.chunkBase64String.enabled")?.toLowerCase() !== "false";
      return { type: STRING, row: (bytes: Uint8Array) => toBase64(bytes, inLines) };
    },
  }),
  scalar({ name: "unbase64", parameters: [STRING], type: BINARY, row: fromBase64 }),
  scalar({ name: "to_base32", parameters: [BINARY], type: STRING, row: toBase32 }),
  scalar({ name: "from_base32", parameters: [STRING], type: BINARY, row: fromBase32 }),
  toBinary("to_binary", false),
  toBinary("try_to_binary", true),
];
