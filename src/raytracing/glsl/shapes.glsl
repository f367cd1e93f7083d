#include "sampling.glsl"

const float FAR = 1e9;
// New rays start this far off the surface, or rounding would let them hit it again.
const float OFFSET = 1e-3;

struct Hit {
  float distance;
  float surface; // its index, or -1 if nothing was hit
};

struct Surface {
  vec3 normal; // outwards
  vec3 diffuse; // kd * colour
  vec3 emission;
  vec3 shares; // kd, kr and kt
  float ior;
};

// A point on one lamp. `strength` is radiance * area, or a point's intensity, over the chance of that lamp.
struct Lamp {
  vec3 point;
  vec3 normal; // zero for a point light
  vec3 strength;
  float margin; // shadow rays stop this short of it
};

// These four are written for each scene, at the end of the shader.
Hit nearestHit(vec3 o, vec3 d);
bool isBlocked(vec3 o, vec3 d, float limit);
Surface surfaceAt(float surface, vec3 p);
Lamp sampleLamps(vec2 u);

void keep(float t, float surface, inout Hit hit) {
  bool isNearer = all(lessThan(vec2(0.0, t), vec2(t, hit.distance)));
  hit = Hit(mix(hit.distance, t, isNearer), mix(hit.surface, surface, isNearer));
}

// Each test returns a distance that is not positive for a miss.
float sphereDistance(vec3 o, vec3 d, vec4 sphere) {
  vec3 toCentre = sphere.xyz - o;
  float along = dot(toCentre, d);
  float halfChordSquared = sphere.w * sphere.w - dot(toCentre, toCentre) + along * along;
  float halfChord = sqrt(max(halfChordSquared, 0.0));
  float t = along + mix(halfChord, -halfChord, along > halfChord);
  return mix(0.0, t, halfChordSquared > 0.0);
}

// The other shapes take the ray in their own space, where they span [-1, 1] and a flat one lies in z = 0.
float squareDistance(vec3 o, vec3 d) {
  float t = -o.z / d.z;
  vec2 p = abs(o.xy + t * d.xy);
  return mix(0.0, t, max(p.x, p.y) <= 1.0);
}

float triangleDistance(vec3 o, vec3 d) {
  float t = -o.z / d.z;
  vec2 p = o.xy + t * d.xy;
  return mix(0.0, t, min(min(p.x, p.y), 1.0 - p.x - p.y) >= 0.0);
}

float boxDistance(vec3 o, vec3 d) {
  vec3 pace = 1.0 / (d + 1e-20);
  vec3 enters = -o * pace - abs(pace);
  vec3 leaves = -o * pace + abs(pace);
  float enter = max(max(enters.x, enters.y), enters.z);
  float leave = min(min(leaves.x, leaves.y), leaves.z);
  float t = mix(leave, enter, enter > 0.0);
  return mix(0.0, t, enter <= leave);
}

vec3 boxFace(vec3 p) {
  vec3 size = abs(p);
  float onX = step(max(size.y, size.z), size.x);
  float onY = (1.0 - onX) * step(size.z, size.y);
  return p * vec3(onX, onY, 1.0 - onX - onY);
}

// A little inside the surface, since a floor at y = 0 lies exactly between two layers of cubes.
float isOddCube(vec3 p, vec3 normal, float size) {
  vec3 cube = floor((p - 0.002 * normal) / size);
  return step(0.5, mod(cube.x + cube.y + cube.z, 2.0));
}

// Past the critical angle refract() returns zero, and the ray is mirrored instead.
vec3 specularDirection(vec3 d, vec3 N, float eta, bool refracts) {
  vec3 bent = refract(d, N, eta);
  return normalize(mix(reflect(d, N), bent, bvec3(float(refracts) * dot(bent, bent) > 0.0)));
}

Lamp parallelogramLamp(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV, vec3 normal, vec3 strength) {
  return Lamp(origin + u.x * edgeU + u.y * edgeV, normal, strength, 0.0);
}

Lamp triangleLamp(vec2 u, vec3 origin, vec3 edgeU, vec3 edgeV, vec3 normal, vec3 strength) {
  return parallelogramLamp(u.x + u.y > 1.0 ? 1.0 - u : u, origin, edgeU, edgeV, normal, strength);
}

Lamp sphereLamp(vec2 u, vec3 centre, float radius, vec3 strength) {
  vec3 normal = onUnitSphere(u);
  return Lamp(centre + radius * normal, normal, strength, 0.0);
}

Lamp pointLamp(vec2 u, vec3 point, float radius, vec3 strength) {
  return Lamp(point, vec3(0.0), strength, radius);
}

// The camera. `right` and `up` reach from the image's centre to its edges.
uniform vec3 eye;
uniform vec3 right;
uniform vec3 up;
uniform vec3 forward;
uniform vec2 viewportSize;

vec3 towards(vec2 inPixels) {
  vec2 onImage = 2.0 * inPixels / viewportSize - 1.0;
  return forward + onImage.x * right + onImage.y * up;
}
