#include "sphere.glsl"

// The other shapes take the ray in their own space. Its direction is not normalised there, so t means the same.

// The square [-1, 1] in the plane z = 0.
float squareDistance(vec3 origin, vec3 direction) {
  float t = -origin.z / direction.z;
  vec2 p = origin.xy + t * direction.xy;
  bool isInside = max(abs(p.x), abs(p.y)) <= 1.0;
  return t > 0.0 && isInside ? t : MISS;
}

// The triangle (0, 0), (1, 0), (0, 1) in the plane z = 0.
float triangleDistance(vec3 origin, vec3 direction) {
  float t = -origin.z / direction.z;
  vec2 p = origin.xy + t * direction.xy;
  bool isInside = p.x >= 0.0 && p.y >= 0.0 && p.x + p.y <= 1.0;
  return t > 0.0 && isInside ? t : MISS;
}

// The cube [-1, 1]. The ray is inside it while it is inside the slabs of all three axes.
float boxDistance(vec3 origin, vec3 direction) {
  vec3 halfCrossing = 1.0 / (direction + 1e-20); // never infinite, even along a slab
  vec3 middles = -origin * halfCrossing;
  vec3 enters = middles - abs(halfCrossing);
  vec3 leaves = middles + abs(halfCrossing);
  float enter = max(max(enters.x, enters.y), enters.z);
  float leave = min(min(leaves.x, leaves.y), leaves.z);
  return firstCrossing(enter, leave);
}

// A point of that cube is on the face of its largest coordinate.
vec3 boxNormal(vec3 p) {
  vec3 size = abs(p);
  vec3 axis = vec3(0.0, 0.0, 1.0);
  axis = size.y >= size.z ? vec3(0.0, 1.0, 0.0) : axis;
  axis = size.x >= max(size.y, size.z) ? vec3(1.0, 0.0, 0.0) : axis;
  return axis * sign(p);
}
