// The blurred copies stand one above another. Copy i is for alpha = ((i + 1) / COPIES)².
const float COPIES = 4.0;

// A meadow at sunset, with dark trees along the horizon.
vec3 surroundings(vec3 d) {
  float heading = atan(d.x, d.z + 1e-6);
  vec3 sky = mix(vec3(1.5, 1.15, 0.85), vec3(0.3, 0.5, 1.0), sqrt(clamp(d.y, 0.0, 1.0)));
  sky += vec3(6.0, 4.8, 3.2) * smoothstep(0.93, 0.985, dot(d, vec3(0.56, 0.52, 0.645)));
  vec3 ground = mix(vec3(0.12, 0.15, 0.07), vec3(0.42, 0.33, 0.2), clamp(-d.y, 0.0, 1.0));
  float treeTops = 0.07 + 0.07 * abs(sin(5.0 * heading)) + 0.06 * sin(2.0 * heading + 1.0) * abs(sin(11.0 * heading));
  return mix(mix(ground, vec3(0.02, 0.04, 0.03), smoothstep(-0.08, 0.0, d.y)), sky, smoothstep(-0.008, 0.008, d.y - treeTops));
}

// Eight bits must hold far more than white.
vec3 squeezed(vec3 light) {
  return sqrt(light / (1.0 + light));
}

vec3 unsqueezed(vec3 stored) {
  return stored * stored / max(1.0 - stored * stored, 0.01);
}
