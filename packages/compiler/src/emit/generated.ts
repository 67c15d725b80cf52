import type { GeneratedModule, Host, Placement } from '../host.js'
import type { Module } from '../lower/module.js'
import { GENERATED_PREFIX } from '../modules/names.js'
import { CORE } from '../modules/packages.js'
import type { Program } from '../modules/program.js'
import { isIdentifierName } from '../syntax/build.js'
import type { Copy, Fragment } from './copies.js'
import type { HiddenExports } from './hidden-exports.js'
import { digest, specifierFor } from './links.js'
import { MapBuilder, withMap } from './source-maps.js'

/** The name of an export, in quotes if it needs them. */
function exportName(name: string): string {
  return isIdentifierName(name) ? name : JSON.stringify(name)
}

/** The modules that one file's new text needs. */
export class Generator {
  readonly modules = new Map<string, GeneratedModule>()

  constructor(
    readonly program: Program,
    private readonly hidden: HiddenExports,
    private readonly host: Host,
  ) {}

  #specifier(placement: Placement, importer: string): string {
    return JSON.stringify(specifierFor(this.host.pathOf(placement), importer))
  }

  /** The import statements that some fragments need in a file. */
  importsFor(
    fragments: readonly Pick<Fragment, 'imports' | 'copies'>[],
    importer: string,
  ): string[] {
    for (const { imports } of fragments)
      for (const { file } of imports.values()) this.program.graph.arrivals.expect(file)
    const statements = fragments.flatMap(({ imports, copies }) => [
      ...[...imports].map(
        ([local, { file, name }]) =>
          `import { ${exportName(name)} as ${local} } from ${JSON.stringify(specifierFor(file, importer))};`,
      ),
      ...[...copies]
        .filter(({ isLocal }) => !isLocal)
        .map(
          (copy) =>
            `import { ${copy.name} } from ${this.#specifier(this.#publish(copy), importer)};`,
        ),
    ])
    return [...new Set(statements)]
  }

  #publish(copy: Copy): Placement {
    const name = GENERATED_PREFIX + copy.name.replace(/\W/g, '-')
    const placement: Placement = {
      name,
      beside: copy.module.id,
      language: copy.isTypeScript ? 'ts' : 'js',
    }
    if (this.modules.has(name)) return placement
    const imports = this.importsFor([copy], copy.module.id)
    const code = [...imports, copy.text.code, `export { ${copy.name} };`, ''].join('\n')
    const text = withMap(code, () =>
      new MapBuilder(this.program).add(imports.length, copy.text.mappings).toMap(),
    )
    this.modules.set(name, Object.assign(text, placement))
    return placement
  }

  /**
   * A specifier, with its quotes, for a module that has only a module's original exports, so that
   * `Object.keys` and `export *` never meet the hidden ones. Nothing if it has no hidden ones.
   */
  facadeFor(
    importer: Module,
    specifier: string,
    from = importer.id,
    seen: Module[] = [],
  ): string | undefined {
    const { program } = this
    const file = specifier === CORE ? undefined : program.imports(importer.id).files.get(specifier)
    const module =
      file !== undefined && program.reachesMarker(file)
        ? program.imported(importer, specifier)
        : undefined
    if (!module || seen.includes(module) || this.hidden.of(module).size === 0) return undefined

    const own = JSON.stringify(specifierFor(module.id, module.id))
    const stars = module.stars.map(
      (star) =>
        `export * from ${this.facadeFor(module, star, module.id, [...seen, module]) ?? JSON.stringify(star)};`,
    )
    const code = [
      `export { ${[...module.exports.keys()].map(exportName).join(', ')} } from ${own};`,
      ...stars,
      '',
    ].join('\n')
    const name = `${GENERATED_PREFIX}facade-${digest(module.id + code)}`
    // In TypeScript, a name that turns out to be a type's is dropped.
    const placement: Placement = {
      name,
      beside: module.id,
      language: module.language.startsWith('ts') ? 'ts' : 'js',
    }
    this.modules.set(name, { ...placement, code })
    return this.#specifier(placement, from)
  }
}
