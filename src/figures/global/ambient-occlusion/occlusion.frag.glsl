precision highp float;
precision highp int;

const int MOST_SPHERES = 16;
const int MOST_RAYS = 512;

uniform vec4 spheres[MOST_SPHERES]; // centre and radius
uniform int sphereCount;
uniform vec4 own; // the sphere being drawn, or zero for the floor
uniform int rayCount; // 0 for no rays
uniform bool sumsFormFactors;
uniform bool isCosineWeighted;
uniform float reach; // nothing farther occludes
uniform float fading; // 1 / reach for a linear falloff, or else 0
uniform int seed;

in vec3 pointWorld;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#raytracing/sampling.glsl"
#include "#raytracing/sphere.glsl"
#include "#stage/srgb.glsl"

// How much something at this distance occludes.
float nearness(float t) {
  return t < reach ? 1.0 - t * fading : 0.0;
}

// To the floor or the nearest sphere.
float distanceAlong(vec3 origin, vec3 direction) {
  float nearest = direction.y < 0.0 ? -origin.y / direction.y : MISS;
  for (int i = 0; i < min(sphereCount, MOST_SPHERES); i++) {
    nearest = min(nearest, sphereDistance(origin, direction, spheres[i].xyz, spheres[i].w));
  }
  return nearest;
}

// Rays on a spiral, one in each ring of equal probability. Each pixel shifts and turns the spiral at random.
float occlusionByRays(vec3 point, vec3 N) {
  uint key = scramble(scramble(uint(seed)) + uint(gl_FragCoord.x) + 4096u * uint(gl_FragCoord.y));
  vec4 u = fractionsOf(uvec4(key, scramble(key), 0u, 0u));
  float blocked = 0.0;
  float total = 1e-9;
  for (int i = 0; i < min(rayCount, MOST_RAYS); i++) {
    float height = 1.0 - (float(i) + u.x) / float(rayCount);
    float cosine = isCosineWeighted ? sqrt(height) : height;
    // Uniform rays must be weighted by the cosine that the others have in their density.
    float weight = isCosineWeighted ? 1.0 : cosine;
    vec3 direction = aboutAxis(N, cosine, fract(u.y + float(i) * 0.618034));
    blocked += weight * nearness(distanceAlong(point, direction));
    total += weight;
  }
  return blocked / total;
}

// cos * (r/d)^2 while the whole sphere is above the horizon, and the exact share of the part that is otherwise.
float formFactor(vec3 toCentre, float radius, vec3 N) {
  float cosine = dot(normalize(toCentre), N);
  float sine = min(radius / length(toCentre), 0.9999);
  if (abs(cosine) >= sine) return max(cosine, 0.0) * sine * sine;
  float cotangent = sqrt(1.0 / (sine * sine) - 1.0);
  float across = sqrt(1.0 - cosine * cosine);
  float cut = clamp(-cotangent * cosine / across, -1.0, 1.0);
  float chord = across * sqrt(1.0 - cut * cut);
  return ((cosine * acos(cut) - cotangent * chord) * sine * sine + atan(chord / cotangent)) / PI;
}

// Each occluder is taken alone, so whatever two of them both hide is counted twice.
float occlusionBySum(vec3 point, vec3 N) {
  float sum = (1.0 - N.y) / 2.0 * nearness(point.y);
  for (int i = 0; i < min(sphereCount, MOST_SPHERES); i++) {
    vec3 toCentre = spheres[i].xyz - point;
    sum += formFactor(toCentre, spheres[i].w, N) * nearness(max(length(toCentre) - spheres[i].w, 0.0));
  }
  return sum;
}

void main() {
  // The true sphere, rather than the triangles that stand for it.
  vec3 N = own.w > 0.0 ? normalize(pointWorld - own.xyz) : vec3(0.0, 1.0, 0.0);
  vec3 point = (own.w > 0.0 ? own.xyz + own.w * N : vec3(pointWorld.x, 0.0, pointWorld.z)) + 1e-4 * N;
  float occlusion = sumsFormFactors ? occlusionBySum(point, N) : occlusionByRays(point, N);
  fragColor = vec4(toSrgb(surfaceColor * (1.0 - occlusion)), 1.0);
}
