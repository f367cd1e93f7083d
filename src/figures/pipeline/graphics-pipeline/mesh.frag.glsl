precision highp float;

// A uniform: the same for every fragment.
uniform vec3 toLight;

// Inputs: the vertex shader's outputs, interpolated to this pixel's centre.
in vec3 normalEye;
in vec3 surfaceColor;

out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  // A wrong stride can bring a normal of no length.
  vec3 N = normalEye / max(length(normalEye), 1e-9);
  float cosine = max(dot(N, toLight), 0.0);
  fragColor = vec4(toSrgb(surfaceColor * (0.2 + 1.05 * cosine)), 1.0);
}
