// The gathered light is kept in bytes. The root gives dim light most of them.
vec3 packLight(vec3 light) {
  return sqrt(light / 2.0);
}

vec3 unpackLight(vec3 bytes) {
  return 2.0 * bytes * bytes;
}

// From 0 to 1 across the model, which lies within 2 of the origin.
float packDistance(vec3 point, vec3 eye) {
  return 0.5 + 0.25 * dot(point, normalize(eye));
}
