uniform samplerCube environment;
uniform mat3 faceAxes; // columns: where s grows, where t grows, and the face's own axis

// The texture unit picks the face by the largest component, and divides the other two by it.
vec3 lookUp(vec3 R) {
  return texture(environment, R).rgb;
}

vec3 directionAt(vec2 st) {
  return normalize(faceAxes * vec3(2.0 * st - 1.0, 1.0));
}
