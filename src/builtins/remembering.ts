const MAX_REMEMBERED = 256;

/** For a pattern, a format or a unit, which is usually the same in every row but need not be. */
export function remembering<Result>(derive: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, { text: string; result: Result }>();
  let last: { text: string; result: Result } | undefined;
  return (text) => {
    if (last?.text === text) return last.result;
    if (known.size === MAX_REMEMBERED) known.clear();
    known.set(text, (last = known.get(text) ?? { text, result: derive(text) }));
    return last.result;
  };
}
