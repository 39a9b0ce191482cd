import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Compilation, sources, type Compiler, type Module } from 'webpack';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
/** Libraries that come already bundled with others, which webpack therefore never sees. */
const EMBEDDED: Readonly<Record<string, string[]>> = { jszip: ['immediate', 'lie', 'pako', 'setimmediate'] };

/** Writes licences.txt: the licence of each library that has code in a bundle. */
export function thirdPartyLicences(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('licences', (compilation) => {
    compilation.hooks.processAssets.tap(
      { name: 'licences', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      () => {
        const modules = [...compilation.chunks].flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk));
        const notices = new Set(modules.flatMap(packageFolders).flatMap(withEmbedded).sort());
        const text = [compiler.context, ...notices].map(notice).join(`\n\n${'-'.repeat(80)}\n\n`);
        compilation.emitAsset('licences.txt', new sources.RawSource(`${text}\n`));
      },
    );
  });
}

/** A module that webpack made by joining others lists them as `modules`. */
function packageFolders(module: Module & { modules?: Module[] }): string[] {
  return (module.modules ?? [module]).flatMap((part) => PACKAGE_FOLDER.exec(part.nameForCondition() ?? '') ?? []);
}

function withEmbedded(folder: string): string[] {
  const embedded = EMBEDDED[path.basename(folder)] ?? [];
  return [
    folder,
    ...embedded.map((name) => path.dirname(require.resolve(`${name}/package.json`, { paths: [folder] }))),
  ];
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string | undefined>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const terms = texts.length > 0 ? texts.map(read) : ['The package names this licence, and includes no text for it.'];
  return [`${name} ${version} (${license})`, ...terms].join('\n\n');
}
