// A ray is origin + t * direction. It is no struct, since many phones keep a struct's members at half precision.

// The distance that a test returns when the ray meets nothing.
const float MISS = 1e9;

// Of a solid that the ray's line is inside from t = enter to t = leave. A ray that starts inside meets it on leaving.
float firstCrossing(float enter, float leave) {
  float t = enter > 0.0 ? enter : leave;
  return enter < leave && t > 0.0 ? t : MISS;
}

// The ray's line is nearest to the centre at t = along, and crosses the sphere half a chord before and after that.
float sphereDistance(vec3 origin, vec3 direction, vec3 centre, float radius) {
  vec3 toCentre = centre - origin;
  float along = dot(toCentre, direction);
  vec3 across = toCentre - along * direction;
  float halfChordSquared = radius * radius - dot(across, across);
  float halfChord = sqrt(max(halfChordSquared, 0.0)); // zero if the line passes by
  return firstCrossing(along - halfChord, along + halfChord);
}
