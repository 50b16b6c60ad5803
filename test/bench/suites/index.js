// A suite has a `name` for the filter, a `title`, `rows(options)` and `verdicts(measuredRows)`. A row's `measure()`
// gives Mullion's `milliseconds`, and `ratios`: Mullion's figure divided by each thing that it is held against.
import { files } from "./files.js";
import { programs } from "./programs.js";
import { leaders, operators, percentiles, scalarFunctions } from "./relational.js";
import { scale } from "./scale.js";
import { windows } from "./windows.js";

export const suites = [windows, leaders, percentiles, operators, scalarFunctions, ...files, ...programs, scale];
