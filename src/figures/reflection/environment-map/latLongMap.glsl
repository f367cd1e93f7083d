uniform sampler2D environment;

const float PI = 3.14159265;

// Longitude is measured from -z, and latitude from the horizon.
vec3 lookUp(vec3 R) {
  return texture(environment, vec2(atan(R.x, -R.z) / (2.0 * PI), asin(clamp(R.y, -1.0, 1.0)) / PI) + 0.5).rgb;
}

vec3 directionAt(vec2 st) {
  vec2 angles = (st - 0.5) * vec2(2.0 * PI, PI);
  return vec3(sin(angles.x) * cos(angles.y), sin(angles.y), -cos(angles.x) * cos(angles.y));
}
