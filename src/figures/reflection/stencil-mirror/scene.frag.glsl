precision highp float;

uniform vec3 lightPosition;
uniform float opacity;

in float clipDistance;
out vec4 fragColor;

#include "#stage/surface.glsl"

void main() {
  // What desktop OpenGL does with gl_ClipDistance.
  if (clipDistance < 0.0) discard;
  fragColor = vec4(toSrgb(shade(normalize(lightPosition - pointWorld), 1.0)), opacity);
}
