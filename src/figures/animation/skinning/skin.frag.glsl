precision highp float;

uniform vec3 lightPosition;
out vec4 fragColor;

#include "#stage/surface.glsl"

void main() {
  // Where the skin collapses, so does its normal, and the tiny term keeps it from being zero.
  vec3 N = normalize(normalWorld + vec3(0.0, 1e-6, 0.0));
  vec3 color = shade(N, normalize(lightPosition - pointWorld), 1.0);

  // A grid drawn on the skin at rest shows how it is stretched and twisted.
  vec2 cell = surfaceUv * vec2(4.0, 12.0);
  vec2 pixelsFromLine = abs(fract(cell + 0.5) - 0.5) / max(fwidth(cell), 1e-6);
  float ink = 1.0 - smoothstep(0.2, 1.3, min(pixelsFromLine.x, pixelsFromLine.y));
  fragColor = vec4(toSrgb(color * (1.0 - 0.5 * ink)), 1.0);
}
