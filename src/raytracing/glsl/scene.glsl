#include "shapes.glsl"

#include "checker.glsl"

// New rays start this far off the surface, or rounding would let them hit it again.
const float OFFSET = 1e-3;
const int NOTHING = -1;

// These are written for each scene, at the end of the shader. Surfaces go by their index.
float nearestHit(vec3 origin, vec3 direction, out int surface);
bool isBlocked(vec3 origin, vec3 direction, float reach);
vec3 outwardNormal(int surface, vec3 p);
vec3 colorAt(int surface, vec3 p, vec3 outward);
vec3 emissionOf(int surface);
float kdOf(int surface); // the diffuse share
float krOf(int surface); // the mirrored share
float ktOf(int surface); // the refracted share
float iorOf(int surface);
float ksOf(int surface); // Phong's highlight
float shininessOf(int surface);

void keepNearer(inout float nearest, inout int surface, float t, int candidate) {
  surface = t < nearest ? candidate : surface;
  nearest = min(nearest, t);
}

// Where a ray starts that leaves a point of a surface in this direction.
vec3 justOff(vec3 point, vec3 normal, vec3 direction) {
  return point + (dot(direction, normal) < 0.0 ? -OFFSET : OFFSET) * normal;
}

// By Snell's law. It is zero past the critical angle.
vec3 refracted(vec3 direction, vec3 outward, float ior) {
  bool isEntering = dot(direction, outward) < 0.0;
  return refract(direction, isEntering ? outward : -outward, isEntering ? 1.0 / ior : ior);
}

// The mirrored or refracted direction. Past the critical angle, a refracted ray is mirrored too.
vec3 specularDirection(int surface, vec3 outward, vec3 direction, bool refracts) {
  vec3 mirrored = reflect(direction, outward);
  vec3 bent = refracted(direction, outward, iorOf(surface));
  return normalize(refracts && bent != vec3(0.0) ? bent : mirrored);
}
