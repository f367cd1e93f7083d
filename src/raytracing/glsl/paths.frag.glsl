precision highp float;
precision highp int;

#include "shapes.glsl"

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
  if (!FILTERS) return 1.0;
  return texelFetch(keptPaths, ivec2(name & 127, name >> 7), 0).r;
}

// The irradiance from one point on one lamp, over the density with which that point was chosen.
vec3 directLight(vec3 point, vec3 N, vec2 u) {
  Lamp lamp = sampleLamps(u);
  vec3 toLamp = lamp.point - point;
  float distanceSquared = dot(toLamp, toLamp);
  float reach = sqrt(distanceSquared);
  vec3 L = toLamp / reach;
  float lampCosine = max(-dot(lamp.normal, L), float(lamp.normal == vec3(0.0)));
  float visibility = float(!isBlocked(point, L, reach - lamp.margin - OFFSET));
  return lamp.strength * (visibility * max(dot(N, L), 0.0) * lampCosine / distanceSquared);
}

// One path's estimate of L = Le + integral of f * Li * cos. Neighbouring pixels run in step and pay for both sides
// of a branch, so choices are made with mix() and with factors of 0 and 1. Names in capitals are constants.
vec3 radiance(vec3 origin, vec3 direction, uint pixelKey, uint index) {
  vec3 sum = vec3(0.0);
  vec3 throughput = vec3(1.0);
  int name = 1;
  float wasDiffuse = 0.0;
  uvec4 bits = randomBits(pixelKey + 1u) + index * BOUNCE_STEPS;
  uint key = scramble(pixelKey + 2u + index);

  for (int bounce = 0; ; bounce++) {
    // A miss finds a black surface, which ends the path.
    Hit hit = nearestHit(origin, direction);
    vec3 point = origin + hit.distance * direction;
    Surface s = surfaceAt(hit.surface, point);
    bool isOutside = dot(s.normal, direction) < 0.0;
    vec3 N = s.normal * mix(-1.0, 1.0, isOutside);

    // A lamp that the last shadow ray aimed at must not count twice.
    float emits = float(isOutside) * (AIMS_AT_AREAS ? 1.0 - wasDiffuse : 1.0);
    sum += throughput * isKept(name) * s.emission * emits;
    if (HAS_BACKGROUND) sum += throughput * isKept(name) * background * float(hit.surface < 0.0);
    throughput *= float(bounce < maxBounces) * (FOLLOWS_DIFFUSE ? 1.0 : 1.0 - wasDiffuse);

    vec4 u = fractionsOf(bits);
    bits = randomBits(key + uint(bounce));
    if (HAS_LAMPS) sum += throughput * isKept(2 * name) * s.diffuse / PI * directLight(point + OFFSET * N, N, u.xy);

    // One of the diffuse, mirrored and refracted rays goes on, chosen in proportion to kd, kr and kt.
    float total = s.shares.x + s.shares.y + s.shares.z;
    float oneInDiffuse = FOLLOWS_SPECULAR ? total / max(s.shares.x, 1e-9) : 1.0;
    float height = min(u.z * oneInDiffuse, 1.0);
    float cosine = IS_COSINE_WEIGHTED ? sqrt(1.0 - height) : 1.0 - height;
    vec3 weight = s.diffuse * oneInDiffuse * (IS_COSINE_WEIGHTED ? 1.0 : 2.0 * cosine); // f * cos / density
    vec3 next = aboutAxis(N, cosine, u.w);
    wasDiffuse = 1.0;
    if (FOLLOWS_SPECULAR) {
      bool refracts = u.z * total >= s.shares.x + s.shares.y;
      vec3 specular = specularDirection(direction, N, mix(s.ior, 1.0 / s.ior, isOutside), refracts);
      if (IS_GLOSSY) {
        vec3 blurred = normalize(specular + gloss * onUnitSphere(u.xy));
        specular = mix(specular, blurred, bvec3(dot(blurred, N) * dot(specular, N) > 0.0));
      }
      wasDiffuse = float(height < 1.0);
      next = mix(specular, next, bvec3(height < 1.0));
      weight = mix(vec3(total), weight, bvec3(height < 1.0));
    }

    throughput *= weight;
    if (!DIFFUSE_RAY_FINDS_LIGHT) throughput *= 1.0 - wasDiffuse * (FOLLOWS_DIFFUSE ? float(bounce + 1 == maxBounces) : 1.0);
    name = 2 * name + 1 - int(wasDiffuse);
    direction = next;
    origin = point + N * (FOLLOWS_SPECULAR ? mix(OFFSET, -OFFSET, dot(next, N) < 0.0) : OFFSET);
    if (throughput == vec3(0.0)) break;
  }
  return sum;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uint pixelKey = scramble(scramble(uint(seed)) + uint(pixel.x + 4096 * pixel.y));
  vec4 sum = firstSample > 0 ? texelFetch(sumSoFar, pixel, 0) : vec4(0.0);
  int index = firstSample;
  do {
    vec4 u = fractionsOf(randomBits(pixelKey) + uint(index) * LENS_STEPS);
    vec3 inFocus = focusDistance * towards(vec2(pixel) + u.xy);
    vec3 onLens = HAS_LENS ? aperture * sqrt(u.z) * aboutAxis(forward, 0.0, u.w) : vec3(0.0);
    sum += vec4(radiance(eye + onLens, normalize(inFocus - onLens), pixelKey, uint(index)), 1.0);
  } while (++index < firstSample + sampleCount);
  fragColor = sum;
}
