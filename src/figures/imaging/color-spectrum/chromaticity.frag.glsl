precision highp float;

uniform mat3 xyzToRgb;

in vec3 pointWorld;
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  vec3 rgb = xyzToRgb * vec3(pointWorld.xy, 1.0 - pointWorld.x - pointWorld.y);
  // A negative amount means that no screen like this can show the colour. Those are paled, and only hint at their hue.
  float lacking = max(-min(rgb.r, min(rgb.g, rgb.b)), 0.0);
  rgb += lacking;
  fragColor = vec4(toSrgb(rgb / max(rgb.r, max(rgb.g, rgb.b))), 1.0);
}
