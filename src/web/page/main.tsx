// One script serves as the page and as its workers, so that the file holds the solver only once.
import { render } from "preact";
import { type Port, serveSlices } from "../../pipeline/serve-slices.js";
import { webPlatform } from "../platform.js";
import { searchOn } from "./model/search.js";
import { Session } from "./model/session.js";
import { BLANK_WORK } from "./model/work.js";
import { App } from "./view/app.js";
import { keptWork } from "./view/keeping.js";

function showPage(ownScript: Element): void {
  let address: string | undefined;
  const platform = webPlatform(() => {
    address ??= URL.createObjectURL(new Blob([ownScript.textContent!], { type: "text/javascript" }));
    return new Worker(address);
  });
  const session = new Session((request) => searchOn(platform, request), keptWork() ?? BLANK_WORK);
  render(<App session={session} />, document.getElementById("page")!);
}

if (typeof document === "undefined") serveSlices(self as Port);
else showPage(document.currentScript!);
