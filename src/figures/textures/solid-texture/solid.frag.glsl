precision highp float;
precision highp int;

uniform sampler2D ramp; // one texel high: WebGL has no 1D textures
uniform vec4 cutPlane;
uniform bool lighting;
out vec4 fragColor;

#include "pattern.glsl"

#include "#stage/surface.glsl"

void main() {
  if (dot(cutPlane, vec4(pointWorld, 1.0)) > 0.0) discard;
  float texels = float(textureSize(ramp, 0).x);
  vec3 color = texture(ramp, vec2((patternAt(pointWorld) * (texels - 1.0) + 0.5) / texels, 0.5)).rgb;
  if (lighting) color *= toSrgb(0.85 * shade(normalize(vec3(0.55, 0.75, 0.4)), gl_FrontFacing ? 1.0 : 0.0));
  fragColor = vec4(color, 1.0);
}
