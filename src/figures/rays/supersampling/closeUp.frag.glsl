precision highp float;

#include "scenes.glsl"

uniform vec2 centre;
uniform float halfSide;

in vec2 screenUv;
out vec4 fragColor;

// The scene itself under a few pixels, in greys on which both black and white samples show.
void main() {
  fragColor = vec4(vec3(mix(0.5, 0.86, scene(centre + (2.0 * screenUv - 1.0) * halfSide))), 1.0);
}
