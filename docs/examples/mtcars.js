// SparkR's example of its nine window functions. Run it with `npm run example`.
// The data is R's mtcars (Henderson and Velleman, 1981, from Motor Trend, 1974).
import { fileURLToPath } from "node:url";
import {
  cumeDist,
  denseRank,
  lag,
  lead,
  nthValue,
  ntile,
  over,
  percentRank,
  rank,
  readCsv,
  rowNumber,
  windowPartitionBy,
} from "mullion";

const cars = readCsv(fileURLToPath(new URL("mtcars.csv", import.meta.url)));
const ws = windowPartitionBy("am").orderBy("hp");

cars
  .select("model", "am", "hp", "mpg")
  .mutate({
    dist: over(cumeDist(), ws),
    dense_rank: over(denseRank(), ws),
    lag: over(lag("mpg"), ws),
    lead: over(lead("mpg", 1), ws),
    nth_value: over(nthValue("mpg", 3), ws),
    ntile: over(ntile(4), ws),
    percent_rank: over(percentRank(), ws),
    rank: over(rank(), ws),
    row_number: over(rowNumber(), ws),
  })
  .show(32);
