import { byId, element } from "./elements.js";

const STEPS = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };

function highlight(lines, marks, chosen) {
  const { partition, first, last } = marks[chosen];
  lines.forEach((line, index) => {
    const inPartition = marks[index].partition === partition;
    line.classList.toggle("partition", inPartition);
    line.classList.toggle("frame", inPartition && marks[index].position >= first && marks[index].position <= last);
  });
  const size = last - first + 1 || 0;
  byId("choice").value = `This frame holds ${size} ${size === 1 ? "row" : "rows"}.`;
}

export function showTable({ columns, rows, marks }) {
  const classOf = (position, text) => `${columns[position].numeric ? "number" : ""} ${text === null ? "null" : ""}`;
  const header = columns.map(({ name, type }, at) =>
    element("th", { scope: "col", title: type, className: classOf(at) }, name),
  );
  const lines = rows.map((row, index) =>
    element(
      "tr",
      { tabIndex: index === 0 ? 0 : -1 },
      ...row.map((text, at) => element("td", { className: classOf(at, text) }, text ?? "NULL")),
    ),
  );
  const body = element("tbody", {}, ...lines);
  body.addEventListener("focusin", ({ target }) => {
    for (const line of lines)
      Object.assign(line, { tabIndex: line === target ? 0 : -1, ariaSelected: line === target });
    if (marks) highlight(lines, marks, lines.indexOf(target));
  });
  body.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    lines[Math.min(Math.max(lines.indexOf(event.target) + STEPS[event.key], 0), lines.length - 1)].focus();
  });
  byId("table").replaceChildren(element("thead", {}, element("tr", {}, ...header)), body);
  byId("legend").hidden = !marks;
  byId("choice").value = "";
}
