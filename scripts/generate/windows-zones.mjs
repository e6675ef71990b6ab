import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import windowsIana from "windows-iana";
import { root } from "../load-source.mjs";

// The territory 001 holds the one IANA zone that stands for a Windows zone worldwide.
const zones = windowsIana.WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === "001").map(
  ({ windowsName, iana }) => [windowsName.toLowerCase(), iana[0]],
);

writeFileSync(
  join(root, "src/helpers/dates/windows-zones.generated.ts"),
  `/*! Zone names from windows-iana, which takes them from the Unicode CLDR.

${readFileSync(join(root, "node_modules/windows-iana/LICENSE"), "utf8").trim()}
*/

/** By the Windows name in lower case. */
export const WINDOWS_ZONES: Record<string, string> = ${JSON.stringify(Object.fromEntries(zones), null, 2)};
`,
);
