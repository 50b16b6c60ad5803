import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, describe, expect, inject, it, onTestFinished } from "vitest";
import { launchChromium, serve } from "./chromium.js";
import { readmeOutput } from "./consumer.js";

describe("a browser bundle of the README's example, with no shim for Node", () => {
  const folder = inject("consumer");

  beforeAll(async () => {
    const options = { bundle: true, minify: true, format: "esm", platform: "browser" };
    await build({ ...options, absWorkingDir: folder, entryPoints: ["example.ts"], outfile: "bundle.js" });
  });

  it("is at most 200 kB gzipped", () => {
    expect(gzipSync(readFileSync(join(folder, "bundle.js"))).length).toBeLessThanOrEqual(200_000);
  });

  it("runs in Chromium where eval is forbidden", async () => {
    writeFileSync(join(folder, "page.html"), '<script type="module" src="bundle.js"></script>');
    const [browser, site] = [await launchChromium(), await serve(folder)];
    onTestFinished(() => browser.close().then(site.close));
    const page = await browser.newPage();
    const printed = [];
    page.on("console", (message) => message.type() === "log" && printed.push(message.text()));
    page.on("pageerror", (error) => printed.push(String(error)));
    await page.goto(`${site.origin}/page.html`);
    await expect.poll(() => printed.join("\n").trimEnd()).toBe(readmeOutput.trimEnd());
  });
});
