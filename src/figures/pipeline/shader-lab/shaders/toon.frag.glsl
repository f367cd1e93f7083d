#version 330 core

in vec3 pointEye;
in vec3 normalEye;
out vec4 fragColor;

uniform vec4 lightPosition;
uniform vec4 matDiffuse;

// A new uniform gets a slider, with this range.
uniform int bands = 3;       // [1, 8]
uniform float outline = 0.3; // [0, 1]

void main() {
  vec3 N = normalize(normalEye);
  vec3 L = normalize(lightPosition.xyz - pointEye);
  float shade = ceil(max(0, dot(N, L)) * bands) / bands;
  fragColor = matDiffuse * (0.4 + 0.85 * shade);
  if (abs(dot(N, normalize(pointEye))) < outline)
    fragColor = vec4(0.15, 0.08, 0.08, 1);
}
