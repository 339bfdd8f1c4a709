import { readFile } from "node:fs/promises";
import type { Command } from "commander";
import { OptionError } from "../../base/errors.js";
import { checkWritable } from "../files/write-file.js";
import { emit } from "./streams.js";

export function addAppCommand(program: Command): void {
  program
    .command("app")
    .description("write the page that makes groups in a browser, as one offline file")
    .option("-o, --output <file>", "Write the page here instead of to standard output.")
    .addHelpText("after", "\nExample:\n  eqcol app -o eqcol.html")
    .action(async ({ output }: { output?: string }) => {
      if (output !== undefined) await checkWritable(output);
      else if (process.stdout.isTTY) throw new OptionError("name a file for the page, as in -o eqcol.html");
      await emit(await readFile(new URL("../../web/eqcol.html", import.meta.url), "utf8"), output);
    });
}
