// The front door, `#math`: all that figures may use of this layer.
export { blackBody } from './blackBody'
export { CLIP_PLANES, clipPolygon, clipToCube } from './clipPolygon'
export { cssColor, fromHex, luminance, toLinear, toSrgb } from './color'
export {
  connect,
  disjointSets,
  faceOf,
  nextCorner,
  previousCorner,
  type ConnectedMesh,
  type Topology,
} from './connectivity'
export { edgeFunction, ownsTie, testEdges, TIE } from './edgeFunctions'
export { arcAround, boxAt, rectangle, squareAround, sweep } from './outlines'
export { facing, projectionFactors, projectionMatrix, windowOf } from './projectionMatrix'
export { rememberLast, rememberLastOn } from './rememberLast'
export { aboutAxis, fractionOf, onUnitSphere, randomStream, scramble } from './sampling'
export { specularCosineOf } from './specular'
export { cross, dot3, lengthOf, meanOf, minus, plus, scaled, tinted, tripleAt, unit } from './triples'
export {
  clamp,
  degrees,
  dot,
  mix,
  radians,
  round,
  smoothstep,
  withinHalfTurn,
  type Rows,
  type Vec2,
  type Vec3,
  type Vec4,
} from './tuples'
export {
  acrossNormal,
  boxCorners,
  cubeCorners,
  cubeEdges,
  divideByW,
  fromRows,
  homogeneous,
  NDC_TO_TEXTURE,
  toRows,
  vec3,
  type Point,
} from './vectors'
