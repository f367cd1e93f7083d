precision highp float;

uniform highp sampler2D depthMap;
uniform mat4 inverseProjection;
uniform vec2 distanceRange; // shown from dark to light

in vec2 screenUv;
out vec4 fragColor;

void main() {
  float depth = texture(depthMap, screenUv).r;
  // Window depth crowds towards 1, so the grey shows the distance that it stands for.
  vec4 pointEye = inverseProjection * vec4(0.0, 0.0, 2.0 * depth - 1.0, 1.0);
  float share = (-pointEye.z / pointEye.w - distanceRange.x) / (distanceRange.y - distanceRange.x);
  fragColor = vec4(vec3(depth == 1.0 ? 0.97 : mix(0.06, 0.88, clamp(share, 0.0, 1.0))), 1.0);
}
