// The distance that a test returns when the ray meets nothing.
const float MISS = 1e9;

struct Ray {
  vec3 origin;
  vec3 direction; // of unit length in the world
};

vec3 pointAlong(Ray ray, float t) {
  return ray.origin + t * ray.direction;
}

// The ray's line is nearest to the centre at t = along, and crosses the sphere half a chord before and after that.
float sphereDistance(Ray ray, vec3 centre, float radius) {
  vec3 toCentre = centre - ray.origin;
  float along = dot(toCentre, ray.direction);
  vec3 across = toCentre - along * ray.direction;
  float halfChordSquared = radius * radius - dot(across, across);
  if (halfChordSquared <= 0.0) return MISS;

  float halfChord = sqrt(halfChordSquared);
  float enter = along - halfChord;
  float leave = along + halfChord;
  if (leave <= 0.0) return MISS;
  return enter > 0.0 ? enter : leave;
}
