// Writes a model for the commands to read. It is a process of its own, as theirs would inherit its
// peak memory.
import { createMesh, Lit, torusKnot } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { Document, NodeIO } from '@gltf-transform/core'
import { loadDragon } from '../geometry/dragon.js'
import { PIXEL } from './real-models.js'

const [name, output] = process.argv.slice(2)
const shape =
  name === 'dragon'
    ? createMesh(Lit, { ...loadDragon() })
    : torusKnot(Lit, { tubularSegments: 2000, radialSegments: 250 })

const document = new Document()
// With no texture, an optimiser would drop the UVs.
const texture = document.createTexture().setImage(PIXEL).setMimeType('image/png')
const material = document.createMaterial().setBaseColorTexture(texture)
const mesh = document.createMesh().addPrimitive(toGltf(shape, document).setMaterial(material))
document.createScene().addChild(document.createNode().setMesh(mesh))
await new NodeIO().write(output, document)
