// A TypeDoc plugin that links every page to the playground. TypeDoc's own sidebar links cannot be relative to the site.
import { JSX } from "typedoc";

export function load({ renderer }) {
  renderer.hooks.on("sidebar.begin", (page) =>
    JSX.createElement("a", { href: page.relativeURL("playground/index.html") }, "Playground"),
  );
}
