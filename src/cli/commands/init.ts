import { join } from "node:path";
import { writeStarter } from "../../node/starter.js";
import { defineCommand } from "../command.js";

export const command = defineCommand({
  argument: { name: "dir", summary: "The folder to write the skill into" },
  flags: {},
  examples: ["cuecard init my-skill"],
  async run(folder, _, { print, pathOf }) {
    const { files, isInstalled } = writeStarter(folder);
    const place = pathOf(folder);
    const steps = [
      place !== "." && `cd ${/^[\w./-]+$/.test(place) ? place : `"${place}"`}`,
      !isInstalled && (files.includes("package.json") ? "npm install" : "npm install cuecard"),
      "npx cuecard reply --intent FindTea --input kind=green",
      "npx cuecard test",
      "npx cuecard console",
    ];
    print(["Wrote:", ...files.map((file) => join(place, file))].join("\n  "));
    print(["\nNext:", ...steps.filter(Boolean)].join("\n  "));
    return 0;
  },
});
