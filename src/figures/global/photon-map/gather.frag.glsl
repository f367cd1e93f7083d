precision highp float;
precision highp int;

#include "#raytracing/scene.glsl"

#include "#raytracing/camera.glsl"

#include "#raytracing/refinement.glsl"

const float PI = 3.14159265;
const int MOST_VISITS = 65536; // photons per gather

// Photons sorted by kind (direct, caustic, indirect), then by the cell of a 32 x 32 x 32 grid.
uniform highp usampler2D photons;
uniform highp usampler2D starts;
uniform vec3 gridOrigin;
uniform vec3 cellsPerUnit;
uniform float photonPower;
uniform vec3 radii; // by kind
uniform float wanted; // how many photons to find, if FINDS_NEAREST
uniform int firstKind;
uniform float emissionShare; // 0 if the ray tracer's image already has it
uniform vec3 background;

ivec2 texelOf(int index) {
  return ivec2(index & 2047, index >> 11);
}

ivec3 cellOf(vec3 point) {
  return ivec3(clamp((point - gridOrigin) * cellsPerUnit, 0.0, 31.5));
}

// Counts the photons in four nested discs, given by their squared radii, and adds up the colours in the largest.
vec3 gather(int kind, vec3 point, vec3 N, float thickness, vec4 discs, out vec4 counts) {
  vec3 reach = sqrt(discs.w * max(1.0 - N * N, 0.0)) + thickness * abs(N);
  ivec3 low = cellOf(point - reach);
  ivec3 high = cellOf(point + reach);
  vec3 colors = vec3(0.0);
  counts = vec4(0.0);
  // A photon's normal is its bits / 3 - 1, and must have a cosine of 0.6 with N.
  vec3 perBits = N / vec3(3 << 21, 3 << 24, 3 << 27);
  float leastFacing = 0.6 + N.x + N.y + N.z;
  ivec2 row = low.yz;
  int rowCount = (high.y - low.y + 1) * (high.z - low.z + 1);
  int mostPerRow = MOST_VISITS / rowCount;
  int rowsDone = 0;
  do {
    // The cells of one row hold their photons one after another.
    int first = ((kind * 32 + row.y) * 32 + row.x) * 32;
    int index = int(texelFetch(starts, texelOf(first + low.x), 0).r);
    int end = int(texelFetch(starts, texelOf(first + high.x + 1), 0).r);
    int stride = 1 + (end - index) / mostPerRow; // in a crowded row, each photon that is visited stands for several
    int visits = 0;
    do {
      uvec4 photon = texelFetch(photons, texelOf(index), 0);
      vec3 offset = uintBitsToFloat(photon.xyz) - point;
      float facing = dot(vec3(ivec3(photon.w) & ivec3(7 << 21, 7 << 24, 7 << 27)), perBits);
      float share = index < end && abs(dot(offset, N)) < thickness && facing > leastFacing ? float(stride) : 0.0;
      if (FINDS_NEAREST) counts += share * step(dot(offset, offset), discs);
      colors += share * step(dot(offset, offset), discs.w) * vec3(ivec3(photon.w) & ivec3(127, 127 << 7, 127 << 14));
      index += stride;
    } while (index < end && ++visits < MOST_VISITS);
    row = row.x < high.y ? ivec2(row.x + 1, row.y) : ivec2(low.y, row.y + 1);
  } while (++rowsDone < min(rowCount, 32 * 32));
  return colors / vec3(127, 127 << 7, 127 << 14);
}

// E = sum of the photons' power / (pi r^2)
vec3 irradiance(int kind, vec3 point, vec3 N) {
  float radius = radii[kind];
  vec4 counts;
  if (!FINDS_NEAREST) return photonPower * gather(kind, point, N, 0.2 * radius, vec4(radius * radius), counts) / (PI * radius * radius);
  // Each round finds the quarter of [low, high] where the disc comes to hold more than `wanted` photons.
  float low = 0.0;
  float high = radius * radius;
  vec3 colors;
  for (int narrowing = 0; narrowing < 6; narrowing++) {
    vec4 discs = mix(vec4(low), vec4(high), vec4(0.25, 0.5, 0.75, 1.0));
    colors = gather(kind, point, N, 0.2 * radius, discs, counts);
    if (counts.w <= wanted + 1.0 || narrowing == 5) break;
    float quarter = (high - low) / 4.0;
    low += quarter * dot(step(counts, vec4(wanted)), vec4(1.0));
    high = low + quarter;
  }
  return min(1.0, wanted / max(counts.w, 1.0)) * photonPower * colors / (PI * high);
}

// What a surface emits, and what it reflects diffusely of the photons around it.
vec3 radianceFrom(int surface, vec3 point, vec3 outward, bool isOutside) {
  vec3 radiance = isOutside ? emissionShare * emissionOf(surface) : vec3(0.0);
  vec3 f = kdOf(surface) * colorAt(surface, point, outward) / PI;
  if (f == vec3(0.0)) return radiance;
  for (int kind = firstKind; kind < 3; kind++) radiance += f * irradiance(kind, point, isOutside ? outward : -outward);
  return radiance;
}

// The ray from the eye goes on through mirrors and glass by the stronger way. At its first fork it takes both.
void main() {
  vec3 origin = eye;
  vec3 direction = normalize(towards(gl_FragCoord.xy));
  float weight = 1.0;
  vec3 forkOrigin = origin;
  vec3 forkDirection = direction;
  float forkWeight = 0.0;
  vec3 sum = vec3(0.0);
  for (int traced = 0; traced < 12; traced++) {
    int surface;
    vec3 point = origin + nearestHit(origin, direction, surface) * direction;
    if (surface == NOTHING) {
      sum += weight * emissionShare * background;
      weight = 0.0;
    } else {
      vec3 outward = outwardNormal(surface, point);
      sum += weight * radianceFrom(surface, point, outward, dot(outward, direction) < 0.0);

      bool refracts = ktOf(surface) > krOf(surface);
      if (traced == 0) {
        forkDirection = specularDirection(surface, outward, direction, !refracts);
        forkOrigin = justOff(point, outward, forkDirection);
        forkWeight = min(krOf(surface), ktOf(surface));
      }
      direction = specularDirection(surface, outward, direction, refracts);
      origin = justOff(point, outward, direction);
      weight *= max(krOf(surface), ktOf(surface));
    }
    if (weight < 0.01) {
      if (forkWeight == 0.0) break;
      origin = forkOrigin;
      direction = forkDirection;
      weight = forkWeight;
      forkWeight = 0.0;
    }
  }
  storeSum(vec4(sum, 1.0));
}
