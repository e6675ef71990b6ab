// The parser and compiler alone: Handlebars' main entry would make a global environment and register ".hbs" with
// require(), and takes twice as long to load.

declare module "handlebars/dist/cjs/handlebars/compiler/base.js" {
  export function parse(source: string): unknown;
}

declare module "handlebars/dist/cjs/handlebars/compiler/compiler.js" {
  export class Compiler {
    compile(ast: unknown, options: object): unknown;
  }
}

declare module "handlebars/dist/cjs/handlebars/compiler/javascript-compiler.js" {
  export default class JavaScriptCompiler {
    compiler: unknown;
    environment: { children: { index: number }[] };
    useBlockParams: boolean;
    useDepths: boolean;
    compile(opcodes: unknown, options: object): string;
    push(code: unknown[]): void;
    popStack(): unknown;
    pushSource(code: unknown): void;
    appendToBuffer(code: unknown): unknown;
    quotedString(text: string): string;
    append(): void;
    invokeKnownHelper(argumentCount: number, name: string): void;
    matchExistingProgram(): undefined;
    nameLookup(parent: unknown, name: string): unknown[];
    programExpression(guid: number): string;
  }
}
