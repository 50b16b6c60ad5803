import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, inject, it } from "vitest";
import { SAMPLES } from "../../docs/playground/samples.js";
import { launchChromium, serve } from "./chromium.js";
import { run } from "./consumer.js";

let browser, site, page, faults;

const settled = () => page.locator("#stop").waitFor({ state: "hidden" });
const cellsOf = (rows) =>
  page.locator(rows).evaluateAll((lines) => lines.map((line) => [...line.cells].map((cell) => cell.textContent)));
const selection = () =>
  page.locator("#sql").evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd));

async function runSql(sql) {
  await page.fill("#sql", sql);
  await page.press("#sql", "Control+Enter");
  await settled();
}

async function pick(name, buffer) {
  await page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer });
  await page.getByText(`${name} is the table`).waitFor();
  await settled();
}

beforeAll(async () => {
  run("node", ["docs/playground/build.js"]);
  [browser, site] = [await launchChromium(), await serve("docs/site/playground")];
});

beforeEach(async () => {
  page = await browser.newPage();
  faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(site.origin) || faults.push(`A request to ${request.url()}`),
  );
  await page.goto(`${site.origin}/index.html`);
  await page.locator("tbody tr").first().waitFor();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

afterAll(() => browser.close().then(site.close));

describe("the playground", () => {
  it("runs every sample, with its time, its plan and a chart", async () => {
    for (const { title, sql } of SAMPLES) {
      await page.selectOption("#sample", title);
      await settled();
      expect(await page.textContent("#status"), title).toMatch(/^\d+ rows in [\d.]+ ms$/);
      expect(await page.textContent("#plan")).toContain("Optimized");
      expect(await page.isVisible("#chart")).toBe(true);
      expect(await page.isVisible("#legend"), title).toBe(sql.includes("OVER"));
    }
  });

  it("highlights the partition and the frame of the row that the arrow keys reach", async () => {
    await page.selectOption("#sample", "The last three days");
    await settled();
    await page.focus("tbody tr");
    for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowDown");
    expect((await cellsOf("tr.partition")).map(([shop]) => shop)).toEqual(Array(6).fill("east"));
    expect(await cellsOf("tr.frame")).toEqual([
      ["east", "2025-03-07", "210", "210"],
      ["east", "2025-03-08", "180", "390"],
    ]);
  });

  it("finds the frame in a query of the user's own", async () => {
    await runSql("select id, lead(id, 2) over (order by id desc) as next from range(5)");
    await page.click("tbody tr:nth-child(2)");
    expect(await cellsOf("tr.frame")).toEqual([["1", "NULL"]]);
  });

  it("selects the place of an error", async () => {
    await runSql("select shop\nfrom sales where where amount");
    expect(await page.textContent("#error")).toContain("PARSE_SYNTAX_ERROR");
    expect(await selection()).toBe("amount");
    await runSql("select shop, amuont from sales");
    expect(await selection()).toBe("amuont");
  });

  it("opens CSV, JSON and Parquet, and shows their text as text", async () => {
    const markup = "<img src=x onerror=alert(1)>";
    await pick("notes.csv", Buffer.from(`<b>id</b>;note\n1;${markup}\n`));
    expect(await cellsOf("#table tr")).toEqual([
      ["<b>id</b>", "note"],
      ["1", markup],
    ]);
    expect(await page.locator("img, b").count()).toBe(0);
    await pick("my rows.json", Buffer.from('[\n{"a": 1},\n{"a": 2}\n]'));
    expect(await cellsOf("tbody tr")).toEqual([["1"], ["2"]]);
    const write = 'import { range } from "mullion"; range(7, 8).writeParquet("ids.parquet");';
    run("node", ["--input-type=module", "--eval", write], inject("consumer"));
    await pick("ids.parquet", readFileSync(join(inject("consumer"), "ids.parquet")));
    expect(await cellsOf("tbody tr")).toEqual([["7"]]);
  });

  it("stops a query that would not end, and goes on", async () => {
    await page.fill("#sql", "select sum(id % 7) from range(1000000000000000)");
    await page.click("#run");
    await page.click("#stop");
    expect(await page.textContent("#error")).toContain("Stopped");
    await runSql("select count(*) from sales");
    expect(await cellsOf("tbody tr")).toEqual([["12"]]);
  });

  it("fits a phone's width", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.selectOption("#sample", "Ranks and ties");
    await settled();
    await expect.poll(() => page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });
});
