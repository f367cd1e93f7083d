precision highp float;

uniform float sliceZ;
uniform float spacing; // between contours
uniform float strength;
uniform float opacity;
uniform vec3 paper;
uniform vec3 ink;
uniform vec3 inside;
uniform vec3 outside;

in vec3 pointWorld;
out vec4 fragColor;

#include "field.glsl"

void main() {
  float d = field(vec3(pointWorld.xy, sliceZ));
  float pixel = max(fwidth(d), 1e-9);
  float bands = abs(d) / spacing;
  vec3 tint = d < 0.0 ? inside : outside;
  float amount = d < 0.0 ? 0.75 - 0.4 * exp(-0.4 * floor(bands)) : 0.36 * exp(-0.3 * floor(bands));
  float contour = 1.0 - smoothstep(0.2, 1.0, abs(bands - round(bands)) * spacing / pixel);
  float surface = 1.0 - smoothstep(0.9, 1.9, abs(d) / pixel);
  vec3 color = mix(paper, tint, strength * (amount + 0.22 * contour));
  fragColor = vec4(mix(color, ink, strength * surface), opacity);
}
