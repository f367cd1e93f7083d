precision highp float;
precision highp int;

#include "rayShapes.glsl"

uniform highp sampler2D sumSoFar;
uniform int firstSample;
uniform int sampleCount;
uniform int seed;
uniform int maxBounces;
uniform float gloss;
uniform float aperture;
uniform float focusDistance;
uniform vec3 background;
uniform sampler2D keptPaths;
out vec4 fragColor;

// Four numbers from one key: the multipliers are the powers of a congruential generator's.
uvec4 randomBits(uint key) {
  return scramble(key) * uvec4(1u, 0xac564b05u, 0x3557ee19u, 0x95def97du);
}

// From sample to sample, the lens and the first bounce move by irrational steps, which leave fewer gaps than chance.
const uvec4 LENS_STEPS = uvec4(0x9e3779b9u, 0x6a09e667u, 0xd1b54a33u, 0xabc98389u);
const uvec4 BOUNCE_STEPS = uvec4(0xc13fa9a9u, 0x91e10da5u, 0xaead08f3u, 0x772fac9du);

// A path's name is a 1 followed by a bit per bounce from the eye: 0 for diffuse, 1 for specular.
float isKept(int name) {
  return FILTERS ? texelFetch(keptPaths, ivec2(name & 127, name >> 7), 0).r : 1.0;
}

// The irradiance from one point on one lamp, over the density with which that point was chosen.
vec3 directLight(vec3 point, vec3 N, vec2 u) {
  Lamp lamp = sampleLamps(u);
  vec3 toLamp = lamp.point - point;
  float distanceSquared = dot(toLamp, toLamp);
  float reach = sqrt(distanceSquared);
  vec3 L = toLamp / reach;
  float lampCosine = lamp.normal == vec3(0.0) ? 1.0 : max(-dot(lamp.normal, L), 0.0);
  float geometry = max(dot(N, L), 0.0) * lampCosine / distanceSquared;
  return lamp.strength * (isBlocked(point, L, reach - lamp.margin - OFFSET) ? 0.0 : geometry);
}

// One path's estimate of L = Le + integral of f * Li * cos.
vec3 radiance(vec3 origin, vec3 direction, uint pixelKey, uint index) {
  vec3 sum = vec3(0.0);
  vec3 throughput = vec3(1.0);
  int name = 1;
  bool wasDiffuse = false;
  uvec4 bits = randomBits(pixelKey + 1u) + index * BOUNCE_STEPS;
  uint key = scramble(pixelKey + 2u + index);

  for (int bounce = 0; ; bounce++) {
    Hit hit = nearestHit(origin, direction);
    vec3 point = origin + hit.distance * direction;
    Surface s = surfaceAt(hit.surface, point);
    bool isOutside = dot(s.normal, direction) < 0.0;
    vec3 N = isOutside ? s.normal : -s.normal;

    // A lamp that the last shadow ray aimed at must not count twice.
    float emits = float(isOutside) * (AIMS_AT_AREAS ? float(!wasDiffuse) : 1.0);
    sum += throughput * isKept(name) * (hit.surface < 0 ? background : s.emission * emits);
    if (hit.surface < 0 || bounce == maxBounces || (!FOLLOWS_DIFFUSE && wasDiffuse)) break;

    vec4 u = fractionsOf(bits);
    bits = randomBits(key + uint(bounce));
    if (HAS_LAMPS) sum += throughput * isKept(2 * name) * s.diffuse / PI * directLight(point + OFFSET * N, N, u.xy);

    // One of the diffuse, mirrored and refracted rays goes on, chosen in proportion to kd, kr and kt.
    float total = s.shares.x + s.shares.y + s.shares.z;
    float choice = FOLLOWS_SPECULAR ? u.z * total : 0.0;
    wasDiffuse = !FOLLOWS_SPECULAR || choice < s.shares.x || total == 0.0;
    float height = FOLLOWS_SPECULAR ? choice / max(s.shares.x, 1e-9) : u.z;
    float cosine = IS_COSINE_WEIGHTED ? sqrt(1.0 - min(height, 1.0)) : 1.0 - height;
    vec3 weight = s.diffuse * (IS_COSINE_WEIGHTED ? 1.0 : 2.0 * cosine); // f * cos / density
    if (FOLLOWS_SPECULAR) weight *= total / max(s.shares.x, 1e-9);
    vec3 next = aboutAxis(N, cosine, u.w);
    if (FOLLOWS_SPECULAR && !wasDiffuse) {
      next = specularDirection(direction, N, isOutside ? 1.0 / s.ior : s.ior, choice >= s.shares.x + s.shares.y);
      if (IS_GLOSSY) {
        vec3 blurred = normalize(next + gloss * onUnitSphere(u.xy));
        if (dot(blurred, N) * dot(next, N) > 0.0) next = blurred;
      }
      weight = vec3(total);
    }

    throughput *= weight;
    name = 2 * name + int(!wasDiffuse);
    direction = next;
    origin = point + N * (FOLLOWS_SPECULAR && dot(next, N) < 0.0 ? -OFFSET : OFFSET);
    bool isLastRay = !FOLLOWS_DIFFUSE || bounce + 1 == maxBounces;
    if ((!DIFFUSE_RAY_FINDS_LIGHT && wasDiffuse && isLastRay) || throughput == vec3(0.0)) break;
  }
  return sum;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uint pixelKey = scramble(scramble(uint(seed)) + uint(pixel.x + 4096 * pixel.y));
  vec4 sum = firstSample > 0 ? texelFetch(sumSoFar, pixel, 0) : vec4(0.0);
  for (int index = firstSample; index < firstSample + sampleCount; index++) {
    vec4 u = fractionsOf(randomBits(pixelKey) + uint(index) * LENS_STEPS);
    vec3 inFocus = focusDistance * towards(vec2(pixel) + u.xy);
    vec3 onLens = HAS_LENS ? aperture * sqrt(u.z) * aboutAxis(forward, 0.0, u.w) : vec3(0.0);
    sum += vec4(radiance(eye + onLens, normalize(inFocus - onLens), pixelKey, uint(index)), 1.0);
  }
  fragColor = sum;
}
