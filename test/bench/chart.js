// A bar for each query, from the line where Mullion and DuckDB are level, on a scale of doublings.

const LABEL_WIDTH = 300;
const PLOT_WIDTH = 460;
const MARGIN = 44;
const ROW_HEIGHT = 17;
const COLOURS = { faster: "#2166ac", slower: "#d6604d", grid: "#d9d9d9", text: "#222" };

function text(x, y, anchor, content) {
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

export function drawChart(allRows) {
  const rows = allRows
    .filter(({ ratios }) => "DuckDB" in ratios)
    .map(({ name, ratios }) => ({ name, ratio: ratios.DuckDB }));
  const doublings = rows.map(({ ratio }) => Math.log2(ratio));
  const least = Math.floor(Math.min(-1, ...doublings));
  const most = Math.ceil(Math.max(1, ...doublings));
  const xOf = (doubling) => LABEL_WIDTH + MARGIN + ((doubling - least) / (most - least)) * PLOT_WIDTH;
  const width = LABEL_WIDTH + PLOT_WIDTH + 2 * MARGIN;
  const height = MARGIN + (rows.length + 1) * ROW_HEIGHT;

  const grid = Array.from({ length: most - least + 1 }, (_, index) => {
    const doubling = least + index;
    const stroke = doubling === 0 ? COLOURS.text : COLOURS.grid;
    const line = `<path d="M${xOf(doubling).toFixed(1)} ${MARGIN}V${height - ROW_HEIGHT}" stroke="${stroke}"/>`;
    return line + text(xOf(doubling), MARGIN - 6, "middle", doubling < 0 ? `1/${2 ** -doubling}` : 2 ** doubling);
  });
  const bars = rows.map(({ name, ratio }, index) => {
    const top = MARGIN + index * ROW_HEIGHT;
    const tip = xOf(doublings[index]);
    const [fill, side, anchor] = ratio <= 1 ? [COLOURS.faster, -4, "end"] : [COLOURS.slower, 4, "start"];
    const bar = `<path d="M${xOf(0).toFixed(1)} ${top + 3}H${tip.toFixed(1)}v12H${xOf(0).toFixed(1)}z" fill="${fill}"/>`;
    return text(LABEL_WIDTH, top + 13, "end", name) + bar + text(tip + side, top + 13, anchor, ratio.toFixed(2));
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="${COLOURS.text}">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(xOf((least + most) / 2), 16, "middle", "Mullion's time ÷ DuckDB's (further left is faster)"),
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
