import { LIMITS } from '../limits.js'
import { backends } from '../options/backend.js'
import { readyLayouts } from '../options/layout.js'
import { shapes } from '../read/shapes.js'

const names = (map: ReadonlyMap<string, unknown>): string => [...map.keys()].join(', ')

export const HELP = `Bake glTF models into the vertex layout that your renderer wants.

Usage: diecast-bake <model.glb | model.gltf | shape>... [options]

An input may also be a folder, for all the models below it, or a pattern: models/*.gltf.

  -o, --output <path>     A .glb file, or a folder. The default is <name>.baked.glb,
                          or the folder baked/ for several inputs.
                          One model can also go to a file with another extension,
                          such as avatar.vrm, or with - to standard output.
  --layout <layout>       ${names(readyLayouts)},
                          or a list of channel[:format]. The default is
                          normal-mapped, with no other channel dropped.
  --recompute <channels>  normal, tangent or normal,tangent: made anew even where
                          the model has them. Recomputed normals are smooth;
                          missing ones are made flat.
  --weld [tolerance]      Join vertices that are alike in every attribute: exactly,
                          or within a distance in the mesh's own units.
  --optimize              The smallest file that looks the same: --weld, --prune,
                          --tangents needed, --quantize, --reorder and --compress.
  --prune                 Drop the attributes that no material can use.
  --tangents <when>       Make missing tangents always, or only where they are
                          needed by a normal map. The default is always, but
                          needed with --prune or --optimize.
  --quantize              Store attributes in whole numbers, but for those whose
                          format --layout names.
  --position-bits <bits>  The precision of --quantize, from 2 to 16: 14 by default.
  --uv-bits <bits>        The same for UVs: 12.
  --normal-bits <bits>    The same for normals and tangents: 8.
  --reorder               Order triangles and vertices for the GPU's caches.
  --compress              Compress with EXT_meshopt_compression.
  --no-<step>             Turn off a step of --optimize: --no-weld, --no-prune,
                          --no-quantize, --no-reorder or --no-compress.
  --allow-loss            Drop an extension that cannot be carried through safely,
                          instead of refusing the file.
  --backend <name>        ${Object.keys(backends).join(', ')}. The default, auto, takes
                          the first of the others that can run.
  --list-backends         Show which kernel runs on which backend, and why.
  --json                  Print the report as JSON.
  -h, --help              Print the help.
  --version               Print the version.

Shapes:
  ${names(shapes)
    .replace(/(.{1,76})(?: |$)/g, '$1\n  ')
    .trimEnd()}

Channels and their formats, the default first:
  position  float32x3, or x4 of snorm, unorm, sint or uint in 8 or 16 bits
  normal    float32x3, snorm16x4, snorm8x4
  tangent   float32x4, snorm16x4, snorm8x4
  uv        float32x2, or x2 of snorm, unorm, sint or uint in 8 or 16 bits
  color     float32x3 or float32x4 as in the model, unorm16x4, unorm8x4

A file may have up to ${LIMITS.triangles / 1e6} million triangles, ${LIMITS.vertices / 1e6} million vertices and 2 GiB of data.

Exit codes:
  0  Success.
  1  An input failed. The others were still baked.
  2  The arguments are wrong, or the backend cannot run here. Nothing was baked.

Examples:
  diecast-bake model.glb
  diecast-bake model.gltf -o small.glb --layout position,normal:snorm8x4,uv:unorm16x2
  diecast-bake models/*.glb -o out --recompute tangent
  diecast-bake model.glb --optimize --position-bits 12`
