import { readFileSync } from "node:fs";
import { inProject } from "../support/folder.js";

export const textOf = (page) => readFileSync(inProject(page), "utf8").replaceAll("\r\n", "\n");
