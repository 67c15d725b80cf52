import type { EnvironmentModuleGraph, EnvironmentModuleNode, ViteDevServer } from 'vite'
import { GENERATED } from '../plugin/specialiser.js'
import { transformerOf } from './dev.js'

/** Brings each environment up to date with a changed file, before Vite works out its hot update. */
export function followChanges(server: ViteDevServer): void {
  const follow = (path: string): void => {
    const file = process.platform === 'win32' ? path.replaceAll('\\', '/') : path
    for (const environment of Object.values(server.environments)) {
      const transformer = transformerOf(environment)
      if (!transformer) continue
      const { moduleGraph } = environment
      transformer.forget()
      detachUnusedCopies(moduleGraph)
      // Vite would only refresh the imports of a changed file's importers, and keep their code.
      for (const id of transformer.dependentsOf(file)) {
        const caller = moduleGraph.getModuleById(id)
        if (caller) moduleGraph.invalidateModule(caller)
      }
    }
  }
  for (const event of ['add', 'change', 'unlink']) server.watcher.prependListener(event, follow)
}

/**
 * A copy that nothing imports any longer still counts as an importer of its template's file. An
 * update that reached it would find nothing to accept it, and reload the page.
 */
function detachUnusedCopies(graph: EnvironmentModuleGraph): void {
  const copies = [...graph.idToModuleMap.values()].filter(isGenerated)
  const used = new Set(copies.filter(({ importers }) => ![...importers].every(isGenerated)))
  for (const copy of used) {
    for (const imported of copy.importedModules) if (isGenerated(imported)) used.add(imported)
  }
  const unused = copies.filter((copy) => !used.has(copy) && copy.importedModules.size > 0)
  for (const copy of unused) {
    for (const imported of copy.importedModules) imported.importers.delete(copy)
    copy.importedModules.clear()
  }
  // If an edit is undone, the browser must not reuse a copy that holds on to older modules.
  for (const copy of unused) graph.invalidateModule(copy, undefined, undefined, true)
}

function isGenerated({ url }: EnvironmentModuleNode): boolean {
  return GENERATED.test(url)
}
