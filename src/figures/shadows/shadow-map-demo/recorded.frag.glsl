precision highp float;

uniform vec4 light;
uniform vec3 lightAxis;
uniform vec2 distanceRange; // along the axis, from the world's origin

in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "shadowTest.glsl"

// Paints the surfaces that the map holds in the map's own greys, and all others blue.
void main() {
  vec3 N = normalize(normalWorld);
  float share = (dot(pointWorld, lightAxis) - distanceRange.x) / (distanceRange.y - distanceRange.x);
  vec4 stpq = shadowMatrix * vec4(pointWorld, 1.0);
  bool isInMap = stpq.q > 0.0 && stpq.st == clamp(stpq.st, 0.0, stpq.q);
  float isRecorded = isInMap && dot(N, light.xyz - pointWorld * light.w) > 0.0 ? visibility(stpq) : 0.0;
  vec3 unseen = vec3(0.55, 0.68, 0.92) * (0.85 + 0.15 * N.y);
  fragColor = vec4(mix(unseen, vec3(mix(0.06, 0.88, clamp(share, 0.0, 1.0))), isRecorded), 1.0);
}
