import type { Layout } from '@diecast/geometry'
import * as webgl from '@diecast/geometry/webgl'
import * as webgpu from '@diecast/geometry/webgpu'

/** What reaches the fragment shader, with its size, and its value where the layout lacks it. */
const VARYINGS = [
  ['position', 3, ''],
  ['normal', 3, 'vec3(0.0)'],
  ['tangent', 4, 'vec4(0.0)'],
  ['uv', 2, 'vec2(0.0)'],
  ['color', 3, 'vec3(0.8, 0.31, 0.06)'],
] as const

function valueOf(
  { channels }: Layout,
  [name, size, fallback]: (typeof VARYINGS)[number],
  owner: string,
): string {
  return name in channels ? `${owner}${name}.${'xyzw'.slice(0, size)}` : fallback
}

/**
 * The body of the fragment shader, in GLSL that `toWgsl` can reword. The normal map is worked out,
 * not sampled: tiles with bevelled edges, whose slopes are turned by the mesh's own tangents.
 */
function shading({ channels: has }: Layout): string {
  const mapped = `
    vec2 cell = v.uv * scene.tiles.xy;
    vec2 inTile = fract(cell) - 0.5;
    vec2 edge = smoothstep(vec2(0.32), vec2(0.44), abs(inTile)) - smoothstep(vec2(0.46), vec2(0.5), abs(inTile));
    vec2 slope = 0.55 * sign(inTile) * edge * (1.0 - smoothstep(vec2(0.08), vec2(0.3), fwidth(cell)));
    vec3 up = cross(geometric, v.tangent.xyz) * v.tangent.w;
    n = normalize(n + slope.x * v.tangent.xyz - slope.y * up);`
  return `
    vec3 toEye = normalize(scene.eye.xyz - v.position);
    vec3 face = normalize(cross(dFdx(v.position), dFdy(v.position)));
    face = face * sign(dot(face, toEye));
    vec3 geometric = ${has.normal ? 'normalize(v.normal)' : 'face'};
    vec3 n = geometric;
    ${has.normal && has.tangent && has.uv ? mapped : ''}
    ${has.normal ? 'if (!front) { n = -n; }' : ''}

    vec3 right = normalize(cross(vec3(0.0, 1.0, 0.0), toEye));
    vec3 key = normalize(0.6 * toEye - 0.6 * right + vec3(0.0, 0.8, 0.0));
    vec3 sky = mix(vec3(0.03, 0.025, 0.03), vec3(0.16, 0.19, 0.26), 0.5 + 0.5 * n.y);
    vec3 lit = v.color * (sky + max(dot(n, key), 0.0));
    lit += vec3(0.5) * pow(max(dot(n, normalize(key + toEye)), 0.0), 70.0);
    lit += vec3(0.12, 0.22, 0.36) * pow(1.0 - clamp(dot(n, toEye), 0.0, 1.0), 3.0) * (0.6 + 0.4 * dot(n, right));

    vec3 shown = pow(lit, vec3(1.0 / 2.2));
    if (scene.eye.w == 1.0) { shown = 0.5 + 0.5 * geometric; }
    if (scene.eye.w == 2.0) { shown = 0.5 + 0.5 * v.tangent.xyz; }
    if (scene.eye.w == 3.0) { shown = vec3(fract(0.99999 * v.uv), 0.0); }`
}

function toWgsl(glsl: string): string {
  return glsl
    .replace(/^( *)vec\d (\w+) =/gm, '$1var $2 =')
    .replace(/\b(vec\d)\(/g, '$1f(')
    .replace(/\bdFd([xy])\b/g, 'dpd$1')
}

export function wgsl(layout: Layout): string {
  return `${webgpu.shaderInputs(layout)}
    struct Scene { viewProjection: mat4x4f, eye: vec4f, tiles: vec4f }
    @group(0) @binding(0) var<uniform> scene: Scene;

    struct Varyings {
      @builtin(position) clip: vec4f,
      ${VARYINGS.map(([name, size], i) => `@location(${i}) ${name}: vec${size}f,`).join('\n')}
    }

    @vertex fn vertex(in: VertexInput) -> Varyings {
      let clip = scene.viewProjection * vec4f(in.position, 1.0);
      return Varyings(clip, ${toWgsl(VARYINGS.map((each) => valueOf(layout, each, 'in.')).join(', '))});
    }

    @fragment fn fragment(v: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
      ${toWgsl(shading(layout))}
      return vec4f(shown, 1.0);
    }`
}

export function glsl(layout: Layout): [vertex: string, fragment: string] {
  const common = `#version 300 es
    precision highp float;
    layout(std140) uniform Scene { mat4 viewProjection; vec4 eye; vec4 tiles; } scene;
    struct Varyings { ${VARYINGS.map(([name, size]) => `vec${size} ${name};`).join(' ')} };
  `
  return [
    `${common}${webgl.shaderInputs(layout)}
    out Varyings v;
    void main() {
      gl_Position = scene.viewProjection * vec4(position, 1.0);
      v = Varyings(${VARYINGS.map((each) => valueOf(layout, each, '')).join(', ')});
    }`,
    `${common}
    in Varyings v;
    out vec4 pixel;
    void main() {
      bool front = gl_FrontFacing;
      ${shading(layout)}
      pixel = vec4(shown, 1.0);
    }`,
  ]
}
