// Chooses among the spellings that a column's cells leave open, or says that the file is ambiguous.
import { excerpt } from "../../builtins/text-format/malformed.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Candidate, ColumnGuess, Witness } from "./column-guess.js";
import { DAY_FIRST, MONTH_FIRST } from "./dates.js";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./numbers.js";
import type { Spelling } from "./spelling.js";

function ambiguity(name: string, { text, place }: Witness, doubt: string): MullionError {
  return new MullionError("AMBIGUOUS_CSV", `${place()}: ${excerpt(text)}, in the column "${name}", ${doubt}`);
}

/** The decimal mark of the columns that show theirs, if they agree. */
export function provenMark(guesses: readonly ColumnGuess[]): Spelling | undefined {
  const proven = [DECIMAL_POINT, DECIMAL_COMMA].filter((mark) =>
    guesses.some(({ candidates }) => candidates.length === 1 && candidates[0].spelling === mark),
  );
  return proven.length === 1 ? proven[0] : undefined;
}

/** For such a cell as 1.234 or 1,234. Semicolons separate cells where commas are decimal marks, and elsewhere too. */
function likelyMark(text: string, separator: string, proven: Spelling | undefined): Spelling | undefined {
  const hasPoint = text.includes(".");
  if (separator === ",") return hasPoint ? DECIMAL_POINT : (proven ?? DECIMAL_POINT);
  return proven ?? (hasPoint && separator !== ";" ? DECIMAL_POINT : undefined);
}

/** Undefined for a column of text. */
export function chosenCandidate(
  name: string,
  guess: ColumnGuess,
  separator: string,
  proven: Spelling | undefined,
): Candidate | undefined {
  const { candidates, disputed } = guess;
  const spellings = candidates.map(({ spelling }) => spelling);
  if (guess.isEmpty || guess.isOneLetter) return undefined;
  if (disputed === undefined || candidates.length < 2) return candidates.at(0);
  if (spellings[0] === DAY_FIRST && spellings[1] === MONTH_FIRST) {
    const advice = 'Set the option "dayFirst" to true or false, or give a "dateFormat".';
    throw ambiguity(name, disputed, `may have the day or the month first, and no cell there tells which. ${advice}`);
  }
  if (spellings[0] !== DECIMAL_POINT || spellings[1] !== DECIMAL_COMMA) return candidates[0];
  const mark = likelyMark(disputed.text, separator, proven);
  if (mark !== undefined) return candidates[spellings.indexOf(mark)];
  const advice = 'Set the option "decimal" to "." or ",".';
  throw ambiguity(name, disputed, `may be a fraction or thousands, and no cell tells the decimal mark. ${advice}`);
}
