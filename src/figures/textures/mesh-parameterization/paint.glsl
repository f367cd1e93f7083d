// 1 inside a shape and 0 outside, with a soft edge. `beyond` is negative inside.
float within(float beyond, float softness) {
  return clamp(0.5 - beyond / softness, 0.0, 1.0);
}

// The colours of the built-in head, from the point of its surface.
vec3 paint(vec3 point) {
  float x = abs(point.x), y = point.y;
  vec3 skin = mix(vec3(0.86, 0.6, 0.43), vec3(0.86, 0.45, 0.34), within(length(vec2(x - 0.38, y + 0.16)) - 0.08, 0.3));

  vec3 face = skin;
  vec2 eye = vec2(x - 0.275, y - 0.16);
  float lids = abs(eye.y) - 0.052 + 3.6 * eye.x * eye.x;
  vec3 ball = mix(vec3(0.92), vec3(0.05, 0.14, 0.12), within(length(eye - vec2(0.0, 0.008)) - 0.052, 0.008));
  ball = mix(ball, vec3(0.005), within(length(eye - vec2(0.0, 0.008)) - 0.024, 0.008));
  face = mix(face, vec3(0.07, 0.035, 0.02), within(lids - (eye.y > 0.0 ? 0.016 : 0.004), 0.008));
  face = mix(face, ball, within(lids, 0.006));
  float arch = (x - 0.29) * (x - 0.29);
  face = mix(face, vec3(0.1, 0.05, 0.025), within(abs(y - 0.335 + 1.5 * arch) - 0.023 + 0.75 * arch, 0.01));
  float mouth = y + 0.445 - 0.9 * x * x;
  float bow = mouth > 0.0 ? 0.018 * within(x - 0.02, 0.05) + 0.008 : 0.0;
  face = mix(face, vec3(0.6, 0.2, 0.17), within(abs(mouth) - 0.066 + bow + 1.6 * x * x, 0.012));
  face = mix(face, vec3(0.17, 0.04, 0.03), within(abs(mouth) - 0.006, 0.008) * within(x - 0.205, 0.02));

  float hairline = point.z > 0.1 ? 0.7 - 0.75 * x * x : 0.3 + 2.4 * min(point.z + 0.1, 0.0);
  return mix(point.z > 0.3 ? face : skin, vec3(0.25, 0.13, 0.07), within(max(hairline, -0.5) - y, 0.02));
}
