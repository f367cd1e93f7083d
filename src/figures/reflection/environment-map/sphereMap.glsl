uniform sampler2D environment;

// The map shows a mirror ball from far along +z. Its normal is halfway between R and (0, 0, 1).
vec3 lookUp(vec3 R) {
  float m = 2.0 * length(R + vec3(0.0, 0.0, 1.0));
  return texture(environment, R.xy / max(m, 1e-9) + 0.5).rgb;
}

vec3 directionAt(vec2 st) {
  vec2 xy = 2.0 * st - 1.0;
  vec3 N = vec3(xy, sqrt(max(1.0 - dot(xy, xy), 0.0)));
  return 2.0 * N.z * N - vec3(0.0, 0.0, 1.0);
}
