// Writes the model that the two commands are given. It is a process of its own, as theirs would
// inherit its peak memory.
import { Lit, torusKnot } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { Document, NodeIO } from '@gltf-transform/core'

const document = new Document()
const knot = torusKnot(Lit, { tubularSegments: 2000, radialSegments: 250 })
const mesh = document.createMesh().addPrimitive(toGltf(knot, document))
document.createScene().addChild(document.createNode().setMesh(mesh))
await new NodeIO().write(process.argv[2], document)
