import { readFileSync } from "node:fs";
import { inProject } from "../build/support.js";

export const textOf = (page) => readFileSync(inProject(page), "utf8").replaceAll("\r\n", "\n");
