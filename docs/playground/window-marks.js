// Asks the engine where each row's partition and frame are, by adding columns to a query that has a window.

/** The columns that `withWindowMarks` puts first. */
export const MARK_COUNT = 4;

/** The text with strings, quoted names and comments blanked out, so that only syntax can match in it. */
function syntaxOf(sql) {
  return sql.replace(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|--.*|\/\*[^]*?\*\//g, (text) =>
    "_".repeat(text.length),
  );
}

/** Also blanks out what is inside brackets. */
function outermost(syntax) {
  let depth = 0;
  return syntax.replace(/[^]/g, (char) => {
    if (char === ")") depth--;
    const shown = depth === 0 ? char : "_";
    if (char === "(") depth++;
    return shown;
  });
}

function bracketedAt(sql, syntax, start) {
  return sql.slice(start + 1, start + outermost(syntax.slice(start)).indexOf(")"));
}

function splitSpec(spec) {
  const syntax = outermost(syntaxOf(spec));
  const placeOf = (pattern, otherwise) => pattern.exec(syntax)?.index ?? otherwise;
  const frameAt = placeOf(/\b(ROWS|RANGE)\b/i, spec.length);
  const orderAt = placeOf(/\b(ORDER|SORT)\s+BY\b/i, frameAt);
  return { partition: spec.slice(0, orderAt), order: spec.slice(orderAt, frameAt), frame: spec.slice(frameAt) };
}

/** `lag` and `lead` take no frame, but read one row, which we show as theirs. */
function offsetFrame(syntaxBefore) {
  const [, name, offset = 1] = /\b(lag|lead)\s*\([^(),]*(?:,\s*(\d+)[^()]*)?\)\s*$/i.exec(syntaxBefore) ?? [];
  const bound = `${offset} ${name?.toLowerCase() === "lag" ? "PRECEDING" : "FOLLOWING"}`;
  return name && `ROWS BETWEEN ${bound} AND ${bound}`;
}

/**
 * For a plain SELECT with a window, the same query led by these columns for its first window: the row's partition,
 * its position there, and the first and last positions of its frame.
 */
export function withWindowMarks(sql) {
  const syntax = syntaxOf(sql);
  const select = /^[\s_]*SELECT\b(?!\s+DISTINCT\b)/i.exec(syntax);
  const over = /\bOVER\b\s*(\w*)/i.exec(syntax);
  if (select === null || over === null) return undefined;
  const opening = over[1] === "" ? over : new RegExp(`\\b${over[1]}\\s+AS\\s*(?=\\()`, "i").exec(syntax);
  if (opening === null) return undefined;
  const { partition, order, frame } = splitSpec(bracketedAt(sql, syntax, opening.index + opening[0].length));
  const keys = partition.replace(/^\s*\w+\s+BY\b/i, "").trim();
  const position = `row_number() OVER (${partition} ${order || "ORDER BY 1"})`;
  const spec = `${partition} ${order} ${offsetFrame(syntax.slice(0, over.index)) ?? frame}`;
  const marks = [
    `to_json(array(struct(${keys || 1}\n)))`,
    position,
    `min(${position}) OVER (${spec})`,
    `max(${position}) OVER (${spec})`,
  ];
  return `${select[0].replaceAll("_", " ")} ${marks.join(", ")},${sql.slice(select[0].length)}`;
}
