precision highp float;

// Where the table's far edge is on the sensor, and its blur, in mm.
uniform float edge;
uniform float blur;

in vec3 pointWorld;
out vec4 fragColor;

#include "overlap.glsl"

void main() {
  float glow = 1.0 / (1.0 + 0.004 * dot(pointWorld.xy, pointWorld.xy));
  vec3 wall = vec3(0.014, 0.018, 0.045) * (0.4 + glow);
  vec3 cloth = vec3(0.012, 0.17, 0.1) * (0.25 + glow) * (0.45 + 0.08 * min(abs(pointWorld.y), 12.0));
  fragColor = vec4(mix(wall, cloth, behindEdge((edge - pointWorld.y) / max(blur, 0.05))), 1.0);
}
