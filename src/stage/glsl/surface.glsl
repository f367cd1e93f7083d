uniform vec3 cameraPosition;
uniform sampler2D baseMap;
uniform bool hasMap;

in vec3 pointWorld;
in vec3 normalWorld;
in vec2 surfaceUv;
in vec3 surfaceColor;

#include "srgb.glsl"

// Sky light, plus Lambert and Blinn terms for the share of the light that is visible. Linear colour.
vec3 shade(vec3 N, vec3 toLight, float visibility) {
  vec3 albedo = surfaceColor;
  if (hasMap) albedo *= texture(baseMap, surfaceUv).rgb;
  vec3 H = normalize(toLight + normalize(cameraPosition - pointWorld));
  float cosine = max(dot(N, toLight), 0.0);
  vec3 sky = mix(vec3(0.20, 0.18, 0.18), vec3(0.30, 0.33, 0.41), N.y * 0.5 + 0.5);
  vec3 sun = vec3(0.98, 0.93, 0.82) * cosine * visibility;
  return albedo * (sky + sun) + sun * 0.16 * pow(max(dot(N, H), 0.0), 48.0);
}

vec3 shade(vec3 toLight, float visibility) {
  return shade(normalize(normalWorld), toLight, visibility);
}
