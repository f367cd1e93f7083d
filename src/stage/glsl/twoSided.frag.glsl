precision highp float;

uniform vec3 lightPosition;
out vec4 fragColor;

#include "surface.glsl"

void main() {
  // A sheet has no inside: whichever side shows is lit. The tiny term keeps a pinched corner's normal from being zero.
  vec3 N = normalize(normalWorld + vec3(0.0, 1e-6, 0.0)) * (gl_FrontFacing ? 1.0 : -1.0);
  fragColor = vec4(toSrgb(shade(N, normalize(lightPosition - pointWorld), 1.0)), 1.0);
}
