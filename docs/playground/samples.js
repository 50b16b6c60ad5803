export const SAMPLE_TABLES = [
  `CREATE TEMP VIEW sales AS SELECT shop, DATE '2025-03-01' + day AS day, amount FROM VALUES
    ('east', 0, 120), ('east', 1, 90), ('east', 2, 150), ('east', 3, 150), ('east', 6, 210), ('east', 7, 180),
    ('west', 0, 60), ('west', 1, NULL), ('west', 2, 110), ('west', 4, NULL), ('west', 5, 140), ('west', 9, 95)
    AS t(shop, day, amount)`,
];

function sales(call, name, ...spec) {
  return `SELECT shop, day, amount,\n  ${call} OVER (\n    ${["PARTITION BY shop", ...spec].join("\n    ")}\n  ) AS ${name}\nFROM sales`;
}

export const SAMPLES = [
  {
    title: "Moving average",
    lesson: "A ROWS frame counts rows: here the current one and the two before it. It never leaves its partition.",
    sql: sales("avg(amount)", "average", "ORDER BY day", "ROWS BETWEEN 2 PRECEDING AND CURRENT ROW"),
  },
  {
    title: "Running total",
    lesson: "With an order and no frame, the frame runs from the start of the partition to the current row.",
    sql: sales("sum(amount)", "total", "ORDER BY day"),
  },
  {
    title: "The last three days",
    lesson: "A RANGE frame goes by the order key's value, so a gap in the days makes it hold fewer rows.",
    sql: sales("sum(amount)", "recent", "ORDER BY day", "RANGE BETWEEN INTERVAL 2 DAYS PRECEDING AND CURRENT ROW"),
  },
  {
    title: "Change from the row before",
    lesson: "lag reads one earlier row of the partition, and gives NULL where there is none.",
    sql: sales("amount - lag(amount, 1)", "change", "ORDER BY day"),
  },
  {
    title: "Fill gaps forward",
    lesson: "The last value of the frame that is not NULL carries each reading over the gaps after it.",
    sql: sales("last(amount) IGNORE NULLS", "filled", "ORDER BY day"),
  },
  {
    title: "Share of the whole",
    lesson: "Without an order, the frame is the whole partition.",
    sql: sales("100 * amount DIV sum(amount)", "percent"),
  },
  {
    title: "Ranks and ties",
    lesson: "Rows with equal keys are peers. They share a rank, and cume_dist counts them all.",
    sql: `SELECT am, model, hp,
  rank() OVER w AS rank,
  round(cume_dist() OVER w, 2) AS dist
FROM mtcars
WINDOW w AS (PARTITION BY am ORDER BY hp)`,
  },
  {
    title: "Percentiles by group",
    lesson: "An aggregate without OVER gives one row for each group.",
    chart: "bar",
    sql: "SELECT cyl, percentile(mpg, 0.9) AS p90, median(mpg) AS median\nFROM mtcars\nGROUP BY cyl\nORDER BY cyl",
  },
];
