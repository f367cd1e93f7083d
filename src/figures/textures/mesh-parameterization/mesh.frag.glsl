precision highp float;

uniform int display; // 0 the texture, 1 the change of angles, 2 the change of areas
uniform bool isHead;
uniform bool isLayout;
uniform bool hasMap;
uniform sampler2D baseMap;
uniform vec3 scaleColors[3]; // for too small, unchanged, and too large or skewed
uniform vec3 flippedColor;
uniform float tint; // how strongly each chart shows its own colour

in vec3 onSurface;
in vec3 normalEye;
in vec2 st;
in vec3 barycentric;
flat in vec3 distortion; // the angles' change in degrees, the ratio of areas, and 1 if flipped
flat in vec3 chartColor;
out vec4 fragColor;

#include "paint.glsl"

#include "#stage/srgb.glsl"

// 0 or 1 in alternate squares, and in between where a pixel covers both.
float checker(vec2 cell) {
  vec2 wave = clamp((abs(fract(cell / 2.0 + 0.25) - 0.5) - 0.25) * 4.0 / max(fwidth(cell), 1e-6), -1.0, 1.0);
  return 0.5 + 0.5 * wave.x * wave.y;
}

void main() {
  vec3 own = isHead ? paint(onSurface) : vec3(0.88, 0.84, 0.74);
  vec3 color;
  if (display == 0 && hasMap) {
    color = texture(baseMap, st).rgb;
  } else if (display == 0) {
    color = mix(own, chartColor, tint) * mix(vec3(1.0), 0.3 + 0.9 * chartColor, 0.85 * checker(16.0 * st));
  } else {
    float amount = display == 1 ? distortion.x / 20.0 : log2(max(distortion.y, 1e-6)) / 2.0;
    color = mix(scaleColors[1], scaleColors[amount < 0.0 ? 0 : 2], min(abs(amount), 1.0));
    color *= color; // near enough from sRGB, in which the scale is even
    // The eyes and lips stay, as landmarks.
    if (isHead) color *= own.g < 0.22 && onSurface.z > 0.5 && onSurface.y < 0.45 ? 0.35 : 1.0;
  }
  if (distortion.z > 0.5) color = flippedColor;

  // Both sides are lit alike, and the layout keeps the shading of the surface.
  vec3 N = normalize(normalEye);
  N = N.z >= 0.0 ? N : isLayout ? N * vec3(1.0, 1.0, -1.0) : -N;
  float light = 0.3 + 0.14 * N.z + 0.72 * max(dot(N, vec3(-0.48, 0.52, 0.71)), 0.0);
  color *= mix(light, 1.08, isLayout ? 0.65 : display == 0 ? 0.05 : 0.3);

  // Edges fade where the triangles are too small to show them.
  vec3 perPixel = max(fwidth(barycentric), 1e-9);
  vec3 edge = (1.0 - smoothstep(0.1, 1.0, barycentric / perPixel)) * (0.7 - 0.6 * smoothstep(0.0, 0.06, perPixel));
  fragColor = vec4(toSrgb(color) * (1.0 - max(edge.x, max(edge.y, edge.z)) * (isLayout ? 1.0 : 0.5)), 1.0);
}
