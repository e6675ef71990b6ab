// Node takes about a millisecond to load each module, and far longer for CommonJS. So the modules behind the root entry,
// with Handlebars' compiler, become two files in dist/: one that a built skill needs, and one that it does not.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "esbuild";
import { root } from "./load-source.mjs";

const dist = join(root, "dist");
const IMPORT = /^((?:import|export) [^"]*from )"(\.[^"]+)";$/gm;
const COMPILING = /^(?:compiler|helpers|skill)\//;

const read = (module) => readFileSync(join(dist, module), "utf8");
const resolveFrom = (module, specifier) => posix.join(posix.dirname(module), specifier);
const pathFrom = (module, target) => posix.relative(posix.dirname(module), target).replace(/^(?!\.)/, "./");

const reached = new Set(["index.js"]);
for (const module of reached) {
  for (const [, , specifier] of read(module).matchAll(IMPORT)) reached.add(resolveFrom(module, specifier));
}
reached.delete("index.js");
const homes = new Map([...reached].map((module) => [module, COMPILING.test(module) ? "compiler.js" : "runtime.js"]));

function noticeOf(name) {
  const folder = join(root, "node_modules", name);
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `/*! This file holds code from the package ${name}.\n\n${readFileSync(join(folder, licence), "utf8")}*/`;
}

async function merge(file, vendored) {
  const boundary = {
    name: "boundary",
    setup(bundler) {
      // Handlebars does without source maps where the package gives nothing.
      bundler.onResolve({ filter: /^source-map$/ }, () => ({ path: "source-map", namespace: "empty" }));
      bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
      bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        if (!resolveDir.startsWith(dist) || (vendored && path.startsWith(`${vendored}/`))) return undefined;
        if (!path.startsWith(".")) return { path, external: true };
        const module = posix.join(`.${resolveDir.slice(dist.length).replaceAll("\\", "/")}`, path);
        return homes.get(module) === file ? undefined : { path: `./${homes.get(module) ?? module}`, external: true };
      });
    },
  };
  const modules = [...reached].filter((module) => homes.get(module) === file);
  await build({
    stdin: { contents: modules.map((module) => `export * from "./${module}";`).join("\n"), resolveDir: dist },
    absWorkingDir: root,
    outfile: join(dist, file),
    bundle: true,
    format: "esm",
    banner: vendored ? { js: noticeOf(vendored) } : undefined,
    plugins: [boundary],
  });
}

await merge("runtime.js");
await merge("compiler.js", "handlebars");

const exporters = new Map();
for (const module of readdirSync(dist, { recursive: true }).map((path) => path.replaceAll("\\", "/"))) {
  if (!module.endsWith(".js") || module === "runtime.js" || module === "compiler.js") continue;
  const home = homes.get(module);
  const code = read(module);
  if (home) {
    // It stays as a way in for `cuecard build`, which names modules by their paths in the source.
    const names = Array.from(
      code.matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm),
      ([, name]) => name,
    );
    for (const name of names) {
      const other = exporters.get(`${home} ${name}`);
      if (other) throw new Error(`${other} and ${module} both export ${name}, so they cannot be merged.`);
      exporters.set(`${home} ${name}`, module);
    }
    writeFileSync(join(dist, module), `export { ${names.join(", ")} } from "${pathFrom(module, home)}";\n`);
  } else {
    const redirect = (statement, head, specifier) => {
      const target = homes.get(resolveFrom(module, specifier));
      return target ? `${head}"${pathFrom(module, target)}";` : statement;
    };
    writeFileSync(join(dist, module), code.replace(IMPORT, redirect));
  }
}
