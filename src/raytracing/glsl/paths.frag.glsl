precision highp float;
precision highp int;

#include "sampling.glsl"

#include "scene.glsl"

#include "lamps.glsl"

#include "camera.glsl"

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

// A ray from a random point of the lens, through a random point of the pixel where the image is in focus.
Ray cameraRay(vec2 pixel, vec4 u) {
  vec3 inFocus = focusDistance * towards(pixel + u.xy);
  vec3 onLens = vec3(0.0);
  if (HAS_LENS) onLens = aperture * sqrt(u.z) * aboutAxis(forward, 0.0, u.w);
  return Ray(eye + onLens, normalize(inFocus - onLens));
}

// The irradiance from one point on one lamp, over the density with which that point was chosen.
vec3 directLight(Contact contact, vec2 u) {
  LampSample lamp = sampleLamps(u);
  vec3 origin = contact.point + OFFSET * contact.normal;
  float reach = distance(origin, lamp.point);
  vec3 toLamp = (lamp.point - origin) / reach;
  if (isBlocked(Ray(origin, toLamp), reach - lamp.margin - OFFSET)) return vec3(0.0);

  float cosineHere = max(dot(contact.normal, toLamp), 0.0);
  float cosineAtLamp = lamp.normal == vec3(0.0) ? 1.0 : max(-dot(lamp.normal, toLamp), 0.0);
  return lamp.strength * (cosineHere * cosineAtLamp / (reach * reach));
}

// Where a path goes next.
struct Bounce {
  vec3 direction;
  vec3 weight; // f * cos / density
  bool isDiffuse;
};

// Here f = color / pi. A density of cos / pi cancels all but the colour, and one of 1 / (2 pi) leaves 2 cos as well.
Bounce diffuseBounce(Contact contact, float height, float turn) {
  float cosine = IS_COSINE_WEIGHTED ? sqrt(1.0 - height) : 1.0 - height;
  vec3 weight = contact.material.color;
  if (!IS_COSINE_WEIGHTED) weight *= 2.0 * cosine;
  return Bounce(aboutAxis(contact.normal, cosine, turn), weight, true);
}

Bounce specularBounce(Contact contact, vec3 incoming, bool refracts, vec2 u) {
  vec3 direction = specularDirection(contact, incoming, refracts);
  if (IS_GLOSSY) {
    vec3 blurred = normalize(direction + gloss * onUnitSphere(u));
    bool staysOnItsSide = dot(blurred, contact.normal) * dot(direction, contact.normal) > 0.0;
    if (staysOnItsSide) direction = blurred;
  }
  return Bounce(direction, vec3(1.0), false);
}

// One of the diffuse, mirrored and refracted rays goes on, chosen in proportion to kd, kr and kt.
Bounce scatter(Contact contact, vec3 incoming, vec4 u) {
  Material m = contact.material;
  float total = FOLLOWS_SPECULAR ? m.kd + m.kr + m.kt : m.kd;
  float choice = u.z * total;
  Bounce next;
  if (!FOLLOWS_SPECULAR) next = diffuseBounce(contact, u.z, u.w);
  else if (choice < m.kd) next = diffuseBounce(contact, choice / m.kd, u.w);
  else next = specularBounce(contact, incoming, choice >= m.kd + m.kr, u.xy);
  next.weight *= total; // the ray's share k, over its chance k / total
  return next;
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
vec3 radiance(Ray ray, uint pixelKey, uint index) {
  vec3 sum = vec3(0.0);
  vec3 throughput = vec3(1.0);
  int name = 1;
  bool wasDiffuse = false;
  vec4 u = fractionsOf(randomBits(pixelKey + 1u) + index * BOUNCE_STEPS);
  uint pathKey = scramble(pixelKey + 2u + index);

  for (int bounce = 0; bounce <= maxBounces; bounce++) {
    Hit hit = nearestHit(ray);
    if (hit.surface == NOTHING) {
      if (HAS_BACKGROUND) sum += throughput * ifKept(name, background);
      break;
    }
    Contact contact = contactAt(ray, hit);

    // Le, unless the last shadow ray has counted it already.
    bool isCounted = wasDiffuse && AIMS_AT_AREAS;
    if (contact.isOutside && !isCounted) sum += throughput * ifKept(name, contact.material.emission);
    if (bounce == maxBounces || (wasDiffuse && !FOLLOWS_DIFFUSE)) break;

    // The part of the integral that comes straight from the lamps, by a shadow ray.
    if (HAS_LAMPS) {
      vec3 f = contact.material.kd * contact.material.color / PI;
      sum += throughput * ifKept(extended(name, true), f * directLight(contact, u.xy));
    }

    // The rest of it, by one more ray.
    Bounce next = scatter(contact, ray.direction, u);
    ray = leaving(contact, next.direction);
    throughput *= next.weight;
    name = extended(name, next.isDiffuse);
    wasDiffuse = next.isDiffuse;
    u = fractionsOf(randomBits(pathKey + uint(bounce)));

    // That ray is not traced if it can bring nothing.
    bool isLastRay = !FOLLOWS_DIFFUSE || bounce + 1 == maxBounces;
    bool findsNothingNew = isLastRay && wasDiffuse && !DIFFUSE_RAY_FINDS_LIGHT;
    if (findsNothingNew || throughput == vec3(0.0)) break;
  }
  return sum;
}

// Adds some more samples to the pixel's sum, and counts them in alpha.
void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uint pixelKey = scramble(scramble(uint(seed)) + uint(pixel.x + 4096 * pixel.y));
  vec4 sum = vec4(0.0);
  if (firstSample > 0) sum = texelFetch(sumSoFar, pixel, 0);
  int index = firstSample;
  do { // not `for`, which costs a software renderer one idle round more
    vec4 u = fractionsOf(randomBits(pixelKey) + uint(index) * LENS_STEPS);
    sum += vec4(radiance(cameraRay(vec2(pixel), u), pixelKey, uint(index)), 1.0);
  } while (++index < firstSample + sampleCount);
  fragColor = sum;
}
