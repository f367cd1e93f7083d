precision highp float;

uniform float gain;
uniform float gridOpacity;

in vec2 surfaceUv;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// No light is worked out here: the colours are the solution, and hold from wherever they are seen.
void main() {
  vec2 pixelsFromEdge = min(surfaceUv, 1.0 - surfaceUv) / fwidth(surfaceUv);
  float onGrid = 1.0 - smoothstep(0.2, 1.0, min(pixelsFromEdge.x, pixelsFromEdge.y));
  vec3 color = toSrgb(gain * surfaceColor);
  vec3 line = color + (color.g + color.r > 0.6 ? -0.4 : 0.4);
  fragColor = vec4(mix(color, line, gridOpacity * onGrid), 1.0);
}
