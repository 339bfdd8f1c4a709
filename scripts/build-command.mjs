// Writes the `eqcol` command.
import { mkdirSync, writeFileSync } from "node:fs";

mkdirSync("dist/src/cli", { recursive: true });
writeFileSync("dist/src/cli/main.js", '#!/usr/bin/env node\nimport "../node/cli/main.js";\n', { mode: 0o755 });
