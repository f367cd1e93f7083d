precision highp float;

uniform sampler2D image;
uniform bool isCorrect;

// Both arrive interpolated linearly on the screen.
in vec2 st;
in vec3 overW; // s/w, t/w, 1/w
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  vec2 coordinates = isCorrect ? overW.st / overW.z : st;
  fragColor = vec4(toSrgb(texture(image, coordinates).rgb), 1.0);
}
