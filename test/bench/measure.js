// Times tasks, and holds their answers to one another.

const MAX_RUNS = 21;
const MIN_RUNS = 3;
/** Runs stop early once they have taken this many milliseconds. */
const BUDGET = 600;
/** A first run this long is measurement enough: warming up is a small part of it. */
const SLOW = 1000;
/** Sums of doubles differ with the order of adding. */
const TOLERANCE = 1e-9;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median time of a task in milliseconds, after one run to warm up, and its answer. */
export async function time(task, { cpu, alwaysRepeat }) {
  const clock = cpu ? cpuTime : () => performance.now();
  let answer;
  const runOnce = async () => {
    const start = clock();
    answer = await task();
    return clock() - start;
  };
  const first = await runOnce();
  if (first > SLOW && !alwaysRepeat) return { milliseconds: first, answer };
  const times = [];
  for (let spent = 0; times.length < MIN_RUNS || (times.length < MAX_RUNS && spent < BUDGET); spent += times.at(-1)) {
    times.push(await runOnce());
  }
  return { milliseconds: median(times), answer };
}

export function checkAnswer(who, answer, expected) {
  if (Math.abs(answer - expected) <= TOLERANCE * Math.abs(expected)) return;
  throw new Error(`The answers differ: ${who} gives ${answer}, and Mullion ${expected}.`);
}

/** Times Mullion's task, which comes first, and each of the others. Gives { milliseconds, ratios }. */
export async function race(tasks, options) {
  const [[, ours], ...others] = Object.entries(tasks);
  const { milliseconds, answer } = await time(ours, options);
  const ratios = {};
  for (const [name, task] of others) {
    const theirs = await time(task, options);
    checkAnswer(name, theirs.answer, answer);
    ratios[name] = milliseconds / theirs.milliseconds;
  }
  return { milliseconds, ratios };
}
