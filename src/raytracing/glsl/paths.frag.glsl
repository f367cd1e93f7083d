precision highp float;
precision highp int;

#include "sampling.glsl"

#include "scene.glsl"

#include "lamps.glsl"

#include "camera.glsl"

#include "refinement.glsl"

const int MOST_BOUNCES = 64;

uniform int seed;
uniform int maxBounces;
uniform float gloss;
uniform float aperture;
uniform float focusDistance;
uniform vec3 background;
uniform sampler2D keptPaths;

// Four numbers from one key: the multipliers are the powers of a congruential generator's.
uvec4 randomBits(uint key) {
  return scramble(key) * uvec4(1u, 0xac564b05u, 0x3557ee19u, 0x95def97du);
}

// From sample to sample, the lens and the first bounce move by irrational steps, which leave fewer gaps than chance.
const uvec4 LENS_STEPS = uvec4(0x9e3779b9u, 0x6a09e667u, 0xd1b54a33u, 0xabc98389u);
const uvec4 BOUNCE_STEPS = uvec4(0xc13fa9a9u, 0x91e10da5u, 0xaead08f3u, 0x772fac9du);

// A camera ray starts at a random point of the lens, given here from its centre.
vec3 onLens(vec2 u) {
  return HAS_LENS ? aperture * sqrt(u.x) * aboutAxis(forward, 0.0, u.y) : vec3(0.0);
}

// The irradiance from one point on one lamp, over the density with which that point was chosen.
vec3 directLight(vec3 point, vec3 N, vec2 u) {
  vec3 lampNormal, strength;
  float margin;
  vec3 onLamp = sampleLamps(u, lampNormal, strength, margin);
  vec3 origin = point + OFFSET * N;
  float reach = distance(origin, onLamp);
  vec3 toLamp = (onLamp - origin) / reach;

  float visibility = isBlocked(origin, toLamp, reach - margin - OFFSET) ? 0.0 : 1.0;
  float cosineHere = max(dot(N, toLamp), 0.0);
  float cosineAtLamp = lampNormal == vec3(0.0) ? 1.0 : max(-dot(lampNormal, toLamp), 0.0);
  return strength * (visibility * cosineHere * cosineAtLamp / (reach * reach));
}

// Returns the next direction, and scales the throughput by f * cos / density. Here f = color / pi. A density of
// cos / pi cancels all but the colour, and one of 1 / (2 pi) leaves 2 cos as well.
vec3 diffuseBounce(vec3 N, vec3 color, float height, float turn, inout vec3 throughput) {
  float cosine = IS_COSINE_WEIGHTED ? sqrt(max(1.0 - height, 0.0)) : 1.0 - height;
  throughput *= IS_COSINE_WEIGHTED ? color : 2.0 * cosine * color;
  return aboutAxis(N, cosine, turn);
}

vec3 specularBounce(int surface, vec3 outward, vec3 incoming, bool refracts, vec2 u) {
  vec3 sharp = specularDirection(surface, outward, incoming, refracts);
  if (!IS_GLOSSY) return sharp;
  vec3 blurred = normalize(sharp + gloss * onUnitSphere(u));
  bool staysOnItsSide = dot(blurred, outward) * dot(sharp, outward) > 0.0;
  return staysOnItsSide ? blurred : sharp;
}

// A path's name is a 1 followed by a bit per bounce from the eye: 0 for diffuse, 1 for specular.
int extended(int name, bool isDiffuse) {
  return 2 * name + (isDiffuse ? 0 : 1);
}

// The light, if the path filter keeps paths of this name.
vec3 ifKept(int name, vec3 light) {
  if (FILTERS) light *= texelFetch(keptPaths, ivec2(name & 127, name >> 7), 0).r;
  return light;
}

// One path's estimate of L = Le + integral of f * Li * cos. GLSL has no recursion, so `throughput` carries the
// product of the weights so far, by which any light found farther on reaches the eye.
vec3 radiance(vec3 origin, vec3 direction, uint pixelKey, uint index) {
  vec3 sum = vec3(0.0);
  vec3 throughput = vec3(1.0);
  int name = 1;
  bool isDiffuse = false; // the last bounce
  vec4 u = fractionsOf(randomBits(pixelKey + 1u) + index * BOUNCE_STEPS);
  uint pathKey = scramble(pixelKey + 2u + index);

  for (int bounce = 0; bounce <= MOST_BOUNCES; bounce++) {
    int surface;
    vec3 point = origin + nearestHit(origin, direction, surface) * direction;
    if (surface == NOTHING) {
      if (HAS_BACKGROUND) sum += throughput * ifKept(name, background);
      break;
    }
    vec3 outward = outwardNormal(surface, point);
    bool isOutside = dot(outward, direction) < 0.0;
    vec3 N = isOutside ? outward : -outward;

    // Le, unless the last shadow ray has counted it already.
    bool isNew = isOutside && !(isDiffuse && AIMS_AT_AREAS);
    vec3 emitted = ifKept(name, emissionOf(surface));
    sum += isNew ? throughput * emitted : vec3(0.0);
    if (bounce == maxBounces || (isDiffuse && !FOLLOWS_DIFFUSE)) break;

    // The part of the integral that comes straight from the lamps, by a shadow ray.
    vec3 color = colorAt(surface, point, outward);
    float kd = kdOf(surface);
    if (HAS_LAMPS) sum += throughput * ifKept(extended(name, true), kd * color / PI * directLight(point, N, u.xy));

    // The rest of it, by one more ray: diffuse, mirrored or refracted, chosen in proportion to kd, kr and kt.
    float total = FOLLOWS_SPECULAR ? kd + krOf(surface) + ktOf(surface) : kd;
    float choice = u.z * total;
    throughput *= total; // the ray's share k, over its chance k / total
    isDiffuse = !FOLLOWS_SPECULAR || choice < kd;
    if (!FOLLOWS_SPECULAR) direction = diffuseBounce(N, color, u.z, u.w, throughput);
    else if (isDiffuse) direction = diffuseBounce(N, color, choice / kd, u.w, throughput);
    else direction = specularBounce(surface, outward, direction, choice >= kd + krOf(surface), u.xy);
    origin = justOff(point, N, direction);
    name = extended(name, isDiffuse);
    u = fractionsOf(randomBits(pathKey + uint(bounce)));

    // That ray is not traced if it can bring nothing.
    bool isLastRay = !FOLLOWS_DIFFUSE || bounce + 1 == maxBounces;
    bool findsNothingNew = isLastRay && isDiffuse && !DIFFUSE_RAY_FINDS_LIGHT;
    if (findsNothingNew || throughput == vec3(0.0)) break;
  }
  return sum;
}

// Adds some more samples to the pixel's sum, and counts them in alpha.
void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uint pixelKey = scramble(scramble(uint(seed)) + uint(pixel.x + 4096 * pixel.y));
  vec4 sum = sumBefore();
  int added = 0;
  do { // not `for`, which costs a software renderer one idle round more
    uint index = uint(firstSample + added);
    vec4 u = fractionsOf(randomBits(pixelKey) + index * LENS_STEPS);
    vec3 inFocus = focusDistance * towards(vec2(pixel) + u.xy);
    vec3 start = onLens(u.zw);
    sum += vec4(radiance(eye + start, normalize(inFocus - start), pixelKey, index), 1.0);
  } while (++added < min(sampleCount, MOST_SAMPLES));
  storeSum(sum);
}
